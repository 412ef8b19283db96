#pragma once

#include "ui/actions/action_table.h"
#include "ui/files/level_files.h"
#include "ui/window/window_layout.h"

#include <QMainWindow>

namespace mortise::ui {

class OptionsBar;
class StatusBar;
class ToolPalette;

/// Puts the parts of the window together. The session must outlive it.
class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit MainWindow(Session& session);
    ~MainWindow() override;

    /// Shows the window, with the layout of the last run.
    void start(Workspace workspace = Workspace::Build);
    void switchTo(Workspace workspace);
    /// Opens what the user should see first: recovered work, the file, or the example with a card of hints.
    void openFirstLevel(const QString& path);
    void openExampleOfWorkspace();
    void showWelcome();
    /// Whether the level is built and every viewport shows its final picture.
    [[nodiscard]] bool settled() const;

    [[nodiscard]] Session& session() const { return session_; }
    [[nodiscard]] ActionTable& actionTable() { return actions_; }
    [[nodiscard]] LevelFiles& files() { return files_; }
    [[nodiscard]] WindowLayout& docks() { return layout_; }

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void connectViewports();
    void addWorkspaceTabs();
    void offerToolsOfWorkspace();
    void giveInspectorsASubject();
    void showContextMenu(const QPoint& globalPosition);
    void refresh();
    void showHint();

    Session& session_;
    ActionTable actions_;
    LevelFiles files_;
    WindowLayout layout_;
    StatusBar* status_;
    OptionsBar* options_ = nullptr;
    ToolPalette* palette_ = nullptr;
};

} // namespace mortise::ui
