#include "ui/window/window_layout.h"

#include "ui/panels/history_panel.h"
#include "ui/panels/outliner_panel.h"
#include "ui/panels/properties_panel.h"
#include "ui/viewport/view_area.h"

#include <QDockWidget>
#include <QLayout>
#include <QScreen>
#include <QSettings>

namespace mortise::ui {
namespace {

constexpr auto geometrySetting = "workspaces/build/geometry";
constexpr auto panelsSetting = "workspaces/build/panels";
constexpr auto viewsSetting = "workspaces/build/views";
constexpr QSize roomForFrame{4, 32};

} // namespace

WindowLayout::WindowLayout(QMainWindow& window, Session& session) : window_(window), views_(new ViewArea(session)) {
    const auto dockOf = [&](const QString& title, const char* name, QWidget* panel) {
        auto* dock = new QDockWidget(title, &window);
        dock->setObjectName(name);
        dock->setWidget(panel);
        return dock;
    };
    auto* outliner = new OutlinerPanel(session);
    outliner_ = &outliner->view();
    panels_ = {dockOf(tr("Outliner"), "outliner", outliner),
               dockOf(tr("Properties"), "properties", new PropertiesPanel(session)),
               dockOf(tr("History"), "history", new HistoryPanel(session))};
    window.setCentralWidget(views_);
    window.setDockOptions(QMainWindow::AllowNestedDocks | QMainWindow::AllowTabbedDocks);
    for (QDockWidget* panel : panels_)
        window.addDockWidget(Qt::RightDockWidgetArea, panel);
}

void WindowLayout::showOutliner() {
    panels_[0]->show();
    panels_[0]->raise();
}

void WindowLayout::showWindow() {
    const QSettings settings;
    if (!window_.restoreGeometry(settings.value(geometrySetting).toByteArray()))
        window_.resize((window_.screen()->availableSize() - roomForFrame).boundedTo({1600, 940}));
    window_.show();
    reset();
    window_.restoreState(settings.value(panelsSetting).toByteArray());
    window_.layout()->activate();
    views_->restoreState(settings.value(viewsSetting).toByteArray());
    views_->layout()->activate();
}

void WindowLayout::remember() const {
    QSettings settings;
    settings.setValue(geometrySetting, window_.saveGeometry());
    settings.setValue(panelsSetting, window_.saveState());
    settings.setValue(viewsSetting, views_->arrangement());
}

void WindowLayout::reset() {
    const auto [outliner, properties, history] = panels_;
    for (QDockWidget* panel : panels_) {
        panel->setFloating(false);
        window_.removeDockWidget(panel);
        window_.addDockWidget(panel == outliner ? Qt::LeftDockWidgetArea : Qt::RightDockWidgetArea, panel);
        panel->show();
    }
    window_.resizeDocks({outliner, properties}, {215, 285}, Qt::Horizontal);
    window_.resizeDocks({properties, history}, {window_.height() * 7 / 10, window_.height() * 3 / 10}, Qt::Vertical);
    window_.layout()->activate();
    views_->arrange(ViewArea::Arrangement::OneOverThree);
}

} // namespace mortise::ui
