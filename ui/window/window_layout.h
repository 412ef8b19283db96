#pragma once

#include <QCoreApplication>

#include <array>

class QDockWidget;
class QMainWindow;

namespace mortise::ui {

class OutlinerView;
class ViewArea;
class Session;

/// The docks of the window, and their arrangement from one run to the next.
class WindowLayout {
    Q_DECLARE_TR_FUNCTIONS(mortise::ui::WindowLayout)

public:
    WindowLayout(QMainWindow& window, Session& session);

    [[nodiscard]] ViewArea& views() const { return *views_; }
    [[nodiscard]] OutlinerView& outliner() const { return *outliner_; }
    [[nodiscard]] const std::array<QDockWidget*, 3>& panels() const { return panels_; }
    void showOutliner();

    /// Shows the window as it was left, or else as `reset` has it.
    void showWindow();
    void remember() const;
    void reset();

private:
    QMainWindow& window_;
    ViewArea* views_;
    OutlinerView* outliner_ = nullptr;
    std::array<QDockWidget*, 3> panels_{};
};

} // namespace mortise::ui
