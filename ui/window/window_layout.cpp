#include "ui/window/window_layout.h"

#include "ui/browsers/entity_browser.h"
#include "ui/browsers/material_browser.h"
#include "ui/browsers/prefab_browser.h"
#include "ui/inspectors/bsp_inspector.h"
#include "ui/inspectors/contacts_inspector.h"
#include "ui/inspectors/methods_inspector.h"
#include "ui/inspectors/problems_inspector.h"
#include "ui/inspectors/routing_inspector.h"
#include "ui/panels/history_panel.h"
#include "ui/panels/outliner_panel.h"
#include "ui/panels/properties_panel.h"
#include "ui/planet/planet_panel.h"
#include "ui/planet/planet_view.h"
#include "ui/terrain/sculpt_panel.h"
#include "ui/terrain/volume_panel.h"
#include "ui/viewport/view_area.h"
#include "ui/viewport/view_dock.h"
#include "ui/viewport/viewport.h"

#include <QDockWidget>
#include <QLayout>
#include <QScreen>
#include <QSettings>
#include <QTabBar>

namespace mortise::ui {
namespace {

constexpr auto geometrySetting = "geometry";
/// It rises when a workspace gets new panels, which an older arrangement would hide.
constexpr int layoutVersion = 1;
constexpr QSize roomForFrame{4, 32};

} // namespace

WindowLayout::WindowLayout(QMainWindow& window, Session& session) : window_(window), views_(new ViewArea(session)) {
    window.setCentralWidget(views_);
    window.setDockOptions(QMainWindow::AllowNestedDocks | QMainWindow::AllowTabbedDocks);
    window.setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);

    auto* outliner = new OutlinerPanel(session);
    outliner_ = &outliner->view();
    addPanel(tr("Outliner"), "outliner", outliner);
    addPanel(tr("Properties"), "properties", makePropertiesPanel(session));
    addPanel(tr("History"), "history", new HistoryPanel(session));
    addPanel(tr("Materials"), "materials", new MaterialBrowser(session));
    addPanel(tr("Prefabs"), "prefabs", new PrefabBrowser(session, *views_));
    addPanel(tr("Entities"), "entities", new EntityBrowser(session, *views_));

    auto* problems = new ProblemsInspector(session);
    QObject::connect(problems, &ProblemsInspector::framingWanted, views_, &ViewArea::frameSelection);
    addInspector(tr("Contacts"), "contacts", new ContactsInspector(session));
    addInspector(tr("Routing"), "routing", new RoutingInspector(session));
    addInspector(tr("BSP Tree"), "bsp", new BspInspector(session));
    addInspector(tr("Four Methods"), "methods", new MethodsInspector(session));
    addInspector(tr("Problems"), "findings", problems);

    addInspector(tr("Sculpt"), "sculpt", makeSculptPanel(session, views_->viewport(ViewKind::Perspective)));
    addPanel(tr("Volume"), "volume", makeVolumePanel(session));
    auto* planet = new PlanetView(session);
    addInspector(tr("Planet View"), "planetView", planet);
    addPanel(tr("Planet"), "planet", makePlanetPanel(session, planet->preview()));
}

void WindowLayout::showOutliner() {
    panel("outliner")->show();
    panel("outliner")->raise();
}

void WindowLayout::showWindow(Workspace workspace) {
    if (!window_.restoreGeometry(QSettings().value(geometrySetting).toByteArray()))
        window_.resize((window_.screen()->availableSize() - roomForFrame).boundedTo({1600, 940}));
    window_.show();
    workspace_ = workspace;
    restore();
}

void WindowLayout::switchTo(Workspace workspace) {
    remember();
    workspace_ = workspace;
    restore();
}

void WindowLayout::remember() const {
    QSettings settings;
    settings.setValue(geometrySetting, window_.saveGeometry());
    settings.setValue(setting("panels"), window_.saveState(layoutVersion));
    settings.setValue(setting("views"), views_->arrangement());
}

void WindowLayout::reset() {
    // Each keeps a place while it is hidden, for when the Window menu shows it.
    for (QDockWidget* each : panels_) {
        each->setFloating(false);
        window_.removeDockWidget(each);
        window_.addDockWidget(Qt::RightDockWidgetArea, each);
        each->hide();
    }
    // Qt 6.4 leaves the bar of a group that lost all its tabs on show. Those that are used again get a new size.
    for (QTabBar* bar : window_.findChildren<QTabBar*>(Qt::FindDirectChildrenOnly))
        bar->resize(0, 0);
    views_->setVisible(workspace_ != Workspace::Planet);
    const int height = window_.height();
    QDockWidget* outliner = place("outliner", Qt::LeftDockWidgetArea);
    if (workspace_ == Workspace::Build) {
        QDockWidget* properties = place("properties", Qt::RightDockWidgetArea);
        QDockWidget* materials = place("materials", Qt::RightDockWidgetArea);
        window_.tabifyDockWidget(materials, place("history", Qt::RightDockWidgetArea));
        materials->raise();
        QDockWidget* prefabs = place("prefabs", Qt::LeftDockWidgetArea);
        window_.tabifyDockWidget(prefabs, place("entities", Qt::LeftDockWidgetArea));
        prefabs->raise();
        window_.resizeDocks({properties, materials}, {height * 6 / 10, height * 4 / 10}, Qt::Vertical);
        window_.resizeDocks({outliner, prefabs}, {height * 6 / 10, height * 4 / 10}, Qt::Vertical);
        window_.resizeDocks({outliner, properties}, {222, 290}, Qt::Horizontal);
    } else if (workspace_ == Workspace::Terrain) {
        placeTerrainPanels(outliner);
    } else if (workspace_ == Workspace::Planet) {
        placePlanetPanels(outliner);
    } else {
        QDockWidget* bsp = place("bsp", Qt::BottomDockWidgetArea);
        window_.tabifyDockWidget(bsp, place("methods", Qt::BottomDockWidgetArea));
        window_.tabifyDockWidget(panel("methods"), place("contacts", Qt::BottomDockWidgetArea));
        bsp->raise();
        window_.resizeDocks({outliner, place("findings", Qt::LeftDockWidgetArea)}, {height * 6 / 10, height * 3 / 10},
                            Qt::Vertical);
        window_.resizeDocks({outliner, place("routing", Qt::RightDockWidgetArea)}, {215, 420}, Qt::Horizontal);
        window_.resizeDocks({bsp}, {height * 36 / 100}, Qt::Vertical);
    }
    window_.layout()->activate();
    views_->arrange(workspace_ == Workspace::Build ? ViewArea::Arrangement::OneOverThree : ViewArea::Arrangement::One);
}

void WindowLayout::placeTerrainPanels(QDockWidget* outliner) {
    QDockWidget* volume = place("volume", Qt::RightDockWidgetArea);
    window_.tabifyDockWidget(volume, place("properties", Qt::RightDockWidgetArea));
    window_.tabifyDockWidget(panel("properties"), place("history", Qt::RightDockWidgetArea));
    volume->raise();
    const int height = window_.height();
    window_.resizeDocks({outliner, place("sculpt", Qt::LeftDockWidgetArea)}, {height * 4 / 10, height * 5 / 10},
                        Qt::Vertical);
    window_.resizeDocks({outliner, volume}, {280, 310}, Qt::Horizontal);
}

/// With the level's views hidden, the docks share the whole window.
void WindowLayout::placePlanetPanels(QDockWidget* outliner) {
    QDockWidget* view = place("planetView", Qt::LeftDockWidgetArea);
    QDockWidget* settings = place("planet", Qt::LeftDockWidgetArea);
    window_.splitDockWidget(outliner, view, Qt::Horizontal);
    window_.splitDockWidget(view, settings, Qt::Horizontal);
    window_.splitDockWidget(outliner, place("properties", Qt::LeftDockWidgetArea), Qt::Vertical);
    window_.resizeDocks({outliner, view, settings}, {250, window_.width() - 610, 310}, Qt::Horizontal);
    window_.resizeDocks({outliner, panel("properties")}, {window_.height() * 3 / 10, window_.height() * 6 / 10},
                        Qt::Vertical);
}

QDockWidget* WindowLayout::addPanel(const QString& title, const char* name, QWidget* panel) {
    auto* dock = new QDockWidget(title, &window_);
    dock->setObjectName(name);
    dock->setWidget(panel);
    dock->hide();
    panels_.push_back(dock);
    return dock;
}

void WindowLayout::addInspector(const QString& title, const char* name, Inspector* inspector) {
    QObject::connect(addPanel(title, name, inspector), &QDockWidget::visibilityChanged, inspector,
                     &Inspector::setActive);
    inspectors_.push_back(inspector);
    for (const ViewDock* dock : views_->docks())
        dock->viewport().addLayer(*inspector);
}

QDockWidget* WindowLayout::panel(const char* name) const {
    return window_.findChild<QDockWidget*>(name, Qt::FindDirectChildrenOnly);
}

QDockWidget* WindowLayout::place(const char* name, Qt::DockWidgetArea area) {
    QDockWidget* dock = panel(name);
    window_.addDockWidget(area, dock);
    dock->show();
    return dock;
}

void WindowLayout::restore() {
    reset();
    const QSettings settings;
    window_.restoreState(settings.value(setting("panels")).toByteArray(), layoutVersion);
    window_.layout()->activate();
    views_->restoreState(settings.value(setting("views")).toByteArray());
    views_->layout()->activate();
}

QString WindowLayout::setting(const char* name) const {
    return QString("workspaces/%1/%2").arg(workspaceNames[static_cast<std::size_t>(workspace_)], name);
}

} // namespace mortise::ui
