#include "ui/viewport/view_area.h"

#include "ui/viewport/first_view.h"
#include "ui/viewport/view_dock.h"
#include "ui/viewport/viewport.h"
#include "ui/window/session.h"

#include <QLayout>

namespace mortise::ui {

ViewArea::ViewArea(Session& session) : session_(session) {
    setWindowFlags(Qt::Widget);
    setDockOptions(AllowNestedDocks | AllowTabbedDocks);
    setContextMenuPolicy(Qt::NoContextMenu);
    const std::array titles{tr("Perspective"), tr("Top"), tr("Front"), tr("Side")};
    const std::array names{"perspective", "top", "front", "side"};
    for (std::size_t i = 0; i < docks_.size(); ++i) {
        auto* view = new Viewport(session, static_cast<ViewKind>(i));
        view->setAccessibleName(titles[i]);
        auto* dock = docks_[i] = new ViewDock(view, titles[i], this);
        dock->setObjectName(names[i]);
        connect(view, &Viewport::entered, this, [this, dock] { setCurrent(dock); });
        connect(dock, &ViewDock::maximiseWanted, this, [this, dock] {
            setCurrent(dock);
            toggleMaximised();
        });
    }
    setCurrent(docks_[0]);
    arrange(Arrangement::OneOverThree);
    connect(&session, &Session::firstBuilt, this, &ViewArea::placeFirstCameras);
}

Viewport& ViewArea::viewport(ViewKind kind) const {
    return docks_[static_cast<std::size_t>(kind)]->viewport();
}

Viewport& ViewArea::current() const {
    return current_->viewport();
}

void ViewArea::arrange(Arrangement arrangement) {
    beforeMaximising_.clear();
    const auto [perspective, top, front, side] = docks_;
    for (ViewDock* dock : docks_) {
        dock->setFloating(false);
        removeDockWidget(dock);
    }
    addDockWidget(Qt::LeftDockWidgetArea, perspective);
    perspective->show();
    const auto split = [this](QDockWidget* first, QDockWidget* second, Qt::Orientation orientation) {
        splitDockWidget(first, second, orientation);
        second->show();
    };
    const auto share = [this](const QList<QDockWidget*>& docks, QList<int> percent, Qt::Orientation orientation) {
        for (int& size : percent)
            size = size * (orientation == Qt::Horizontal ? width() : height()) / 100;
        resizeDocks(docks, percent, orientation);
    };
    if (arrangement == Arrangement::Four) {
        split(perspective, front, Qt::Vertical);
        split(perspective, top, Qt::Horizontal);
        split(front, side, Qt::Horizontal);
        share({perspective, front}, {50, 50}, Qt::Vertical);
        share({perspective, top, front, side}, {50, 50, 50, 50}, Qt::Horizontal);
    } else {
        split(perspective, top, Qt::Vertical);
        split(top, front, Qt::Horizontal);
        split(front, side, Qt::Horizontal);
        share({perspective, top}, {70, 30}, Qt::Vertical);
        share({top, front, side}, {33, 33, 33}, Qt::Horizontal);
    }
    if (arrangement == Arrangement::One)
        for (ViewDock* dock : {top, front, side})
            dock->hide();
    layout()->activate();
    setCurrent(perspective);
}

void ViewArea::toggleMaximised() {
    if (maximised()) {
        restoreState(std::exchange(beforeMaximising_, {}));
    } else {
        beforeMaximising_ = saveState();
        for (ViewDock* dock : docks_)
            dock->setVisible(dock == current_);
    }
    current().setFocus();
}

void ViewArea::frameSelection() {
    const Bounds bounds = session_.editor().selectionBounds();
    if (bounds.empty()) {
        frameLevel();
        return;
    }
    for (const ViewDock* dock : docks_)
        dock->viewport().centreOn(bounds);
}

void ViewArea::frameLevel() {
    const std::vector<Bounds> boxes = shownBounds(session_.level());
    for (const ViewDock* dock : docks_)
        dock->viewport().fit(boxes);
}

void ViewArea::placeFirstCameras() {
    Viewport& perspective = viewport(ViewKind::Perspective);
    Camera camera(ViewKind::Perspective);
    perspective.setCamera(camera);
    frameLevel();
    if (const std::optional<Standpoint> start = indoorStart(session_.level())) {
        camera.standAt(start->eye, start->direction);
        perspective.setCamera(camera);
    }
}

void ViewArea::setCurrent(ViewDock* dock) {
    if (std::exchange(current_, dock) == dock)
        return;
    for (ViewDock* each : docks_)
        each->setCurrent(each == dock);
    Q_EMIT currentChanged();
}

} // namespace mortise::ui
