#include "ui/inspectors/methods_inspector.h"

#include "core/inspect/solids.h"
#include "ui/inspectors/patch_picture.h"
#include "ui/render/colours.h"
#include "ui/render/qt_vectors.h"
#include "ui/window/session.h"

#include <QMouseEvent>
#include <QPainter>

namespace mortise::ui {

MethodsInspector::MethodsInspector(Session& session)
    : Inspector(session, Follows::LevelAndSelection, std::chrono::milliseconds(150)),
      job_([this](auto comparison, const QString& failure) { showResult(std::move(comparison), failure); }) {
    setMinimumSize(240, 120);
}

void MethodsInspector::refresh() {
    const Document& document = session().document();
    const std::vector<NodeKey> keys = session().selection().tops();
    if (keys.size() != 2) {
        job_.cancel();
        showResult(nullptr, tr("Select two nodes. The later is added to, subtracted from or intersected with the "
                               "earlier, by routing tables and by three BSP methods."));
        return;
    }
    showResult(comparison_, tr("Working…"));
    job_.start([first = inspect::sceneOf(document, keys[0]), second = inspect::sceneOf(document, keys[1]),
                operation = document.node(keys[1]).operation](Progress& progress) {
        return std::make_shared<const MethodComparison>(compareMethods(first, second, operation, progress));
    });
}

void MethodsInspector::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    const QRect inner = rect().adjusted(9, 2, -9, -6);
    if (!comparison_) {
        painter.setPen(colours::dimText);
        painter.drawText(inner, Qt::TextWordWrap, message_);
        return;
    }
    const int columns = inner.width() > 2 * inner.height() ? 4 : 2;
    const QSize size((inner.width() + 4) / columns, (inner.height() + 4) / (4 / columns));
    for (int i = 0; i < 4; ++i) {
        const QPoint offset(i % columns * size.width(), i / columns * size.height());
        paintPane(painter, QRect(inner.topLeft() + offset, size - QSize(4, 4)), i);
    }
}

void MethodsInspector::mousePressEvent(QMouseEvent* event) {
    lastMouse_ = event->position();
}

void MethodsInspector::mouseMoveEvent(QMouseEvent* event) {
    camera_.turn(fromQt(event->position() - std::exchange(lastMouse_, event->position())) * 0.5);
    update();
}

void MethodsInspector::wheelEvent(QWheelEvent* event) {
    zoom_ = std::clamp(zoom_ * std::pow(1.2, event->angleDelta().y() / 120.0), 0.5, 20.0);
    update();
}

void MethodsInspector::showResult(std::shared_ptr<const MethodComparison> comparison, const QString& message) {
    const bool empty = comparison && comparison->bounds.empty();
    comparison_ = empty ? nullptr : std::move(comparison);
    message_ = empty ? tr("The result is empty.") : message;
    update();
}

void MethodsInspector::paintPane(QPainter& painter, const QRect& pane, std::size_t method) const {
    const MethodComparison::Result& result = comparison_->results[method];
    const std::array names{tr("Routing tables"), tr("BSP"), tr("BSP, shared bounds"), tr("BSP, only touching")};
    QString figures = tr("%Ln triangles", nullptr, static_cast<int>(result.triangles)) + '\n';
    if (result.splits)
        figures += tr("%Ln splits", nullptr, static_cast<int>(*result.splits)) + " · ";
    figures += tr("%L1 ms").arg(result.milliseconds, 0, 'f', 1);

    const int line = fontMetrics().height();
    const QRect picture = pane.adjusted(0, line + 6, 0, -2 * line - 6);
    painter.fillRect(pane, colours::drawingBoard);
    if (!picture.isEmpty()) {
        View view = camera_.view({picture.width(), picture.height()});
        view.orthographic = true;
        view.eye = comparison_->bounds.centre();
        view.metresPerPixel = glm::length(comparison_->bounds.size()) / std::min(view.size.x, view.size.y) / zoom_;
        painter.drawImage(picture.topLeft(), pictureOf(result.patches, view, devicePixelRatio()));
    }
    painter.setPen(colours::text);
    painter.drawText(pane.adjusted(0, 4, 0, 0), Qt::AlignHCenter | Qt::AlignTop, names[method]);
    painter.setPen(colours::dimText);
    painter.drawText(pane.adjusted(0, 0, 0, -4), Qt::AlignHCenter | Qt::AlignBottom, figures);
}

} // namespace mortise::ui
