#include "ui/inspectors/inspector.h"

#include "ui/window/session.h"

#include <QPainter>

namespace mortise::ui {

Inspector::Inspector(Session& session, Follows follows, std::chrono::milliseconds delay) : session_(session) {
    setObjectName("panel");
    setAttribute(Qt::WA_StyledBackground);
    due_.setSingleShot(true);
    due_.setInterval(delay);
    connect(&due_, &QTimer::timeout, this, [this] {
        // Otherwise an update is on its way, and will ask again.
        if (active_ && session_.rebuilder().current()) {
            stale_ = false;
            refresh();
            repaintViews();
        }
    });
    connect(&session, &Session::replaced, this, [this] { stopWork(); });
    connect(&session, &Session::levelUpdated, this, &Inspector::invalidate);
    connect(&session, &Session::materialsChanged, this, &Inspector::invalidate);
    if (follows == Follows::LevelAndSelection)
        connect(&session, &Session::selectionChanged, this, &Inspector::invalidate);
}

void Inspector::setActive(bool active) {
    active_ = active;
    if (!active && stopWork())
        stale_ = true;
    if (active && stale_)
        due_.start();
    repaintViews();
}

void Inspector::paintOver(QPainter& painter, const View& view) const {
    if (!active_)
        return;
    painter.save();
    paintInView(painter, view);
    painter.restore();
}

void Inspector::invalidate() {
    stale_ = true;
    if (active_)
        due_.start();
}

void Inspector::repaintViews() const {
    Q_EMIT session_.toolsChanged();
}

} // namespace mortise::ui
