#include "ui/viewport/axis_widget.h"

#include "ui/render/colours.h"
#include "ui/viewport/camera.h"

#include <QPainter>

#include <algorithm>

namespace mortise::ui {

void paintAxisWidget(QPainter& painter, const QRect& picture, const Camera& camera) {
    constexpr double radius = 6.5;
    const double arm = camera.orthographic() ? 20 : 25;
    // In a flat view the arms never turn, and so need room only where they point.
    const auto insetFor = [&](const Vec3& inward) {
        return camera.orthographic() && inward[dominantAxis(inward)] > 0 ? 13 : arm + 13;
    };
    const QPointF origin(picture.left() + insetFor(camera.right()), picture.bottom() - insetFor(camera.up()));

    painter.save();
    QFont font = painter.font();
    font.setPixelSize(9);
    font.setBold(true);
    painter.setFont(font);

    std::array farthestFirst{0, 1, 2};
    std::ranges::sort(farthestFirst, std::greater(), [&](int axis) { return camera.forward()[axis]; });
    for (const int axis : farthestFirst) {
        if (camera.orthographic() && axis == dominantAxis(camera.forward()))
            continue;
        const QPointF tip = origin + arm * QPointF(camera.right()[axis], -camera.up()[axis]);
        painter.setPen(QPen(colours::axes[axis], 1.6, Qt::SolidLine, Qt::RoundCap));
        painter.setBrush(colours::axes[axis]);
        painter.drawLine(origin, tip);
        painter.drawEllipse(tip, radius - 1, radius - 1);
        painter.setPen(colours::drawingBoard);
        painter.drawText(QRectF(tip.x() - radius, tip.y() - radius, 2 * radius, 2 * radius), Qt::AlignCenter,
                         QChar('X' + axis));
    }
    painter.restore();
}

} // namespace mortise::ui
