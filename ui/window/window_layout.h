#pragma once

#include <QCoreApplication>

#include <array>
#include <vector>

class QDockWidget;
class QMainWindow;

namespace mortise::ui {

class Inspector;
class OutlinerView;
class Session;
class ViewArea;

/// A saved arrangement of the docks.
enum class Workspace : std::uint8_t { Build, Inspect, Terrain, Planet };
/// As the command line and the settings file spell them.
inline constexpr std::array workspaceNames{"build", "inspect", "terrain", "planet"};

/// The docks of the window, and each workspace's arrangement of them from one run to the next.
class WindowLayout {
    Q_DECLARE_TR_FUNCTIONS(mortise::ui::WindowLayout)

public:
    WindowLayout(QMainWindow& window, Session& session);

    [[nodiscard]] ViewArea& views() const { return *views_; }
    [[nodiscard]] OutlinerView& outliner() const { return *outliner_; }
    [[nodiscard]] const std::vector<QDockWidget*>& panels() const { return panels_; }
    [[nodiscard]] const std::vector<Inspector*>& inspectors() const { return inspectors_; }
    void showOutliner();

    /// Shows the window as the workspace was left, or else as `reset` has it.
    void showWindow(Workspace workspace);
    [[nodiscard]] Workspace workspace() const { return workspace_; }
    void switchTo(Workspace workspace);
    void remember() const;
    void reset();

private:
    QDockWidget* addPanel(const QString& title, const char* name, QWidget* panel);
    void addInspector(const QString& title, const char* name, Inspector* inspector);
    [[nodiscard]] QDockWidget* panel(const char* name) const;
    QDockWidget* place(const char* name, Qt::DockWidgetArea area);
    void placeTerrainPanels(QDockWidget* outliner);
    void placePlanetPanels(QDockWidget* outliner);
    void restore();
    [[nodiscard]] QString setting(const char* name) const;

    QMainWindow& window_;
    ViewArea* views_;
    OutlinerView* outliner_ = nullptr;
    std::vector<QDockWidget*> panels_;
    std::vector<Inspector*> inspectors_;
    Workspace workspace_ = Workspace::Build;
};

} // namespace mortise::ui
