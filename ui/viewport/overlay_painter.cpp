#include "ui/viewport/overlay_painter.h"

#include "ui/render/colours.h"
#include "ui/render/qt_vectors.h"

#include <QPainter>

namespace mortise::ui {
namespace {

constexpr QColor overlayShadow{0x10, 0x11, 0x15, 215};

QColor colourOf(Role role) {
    switch (role) {
    case Role::AxisX: return colours::axes[0];
    case Role::AxisY: return colours::axes[1];
    case Role::AxisZ: return colours::axes[2];
    case Role::Hover: return {0xff, 0xff, 0xff, 210};
    case Role::Active: return {0xff, 0xf0, 0x7a};
    case Role::Selected: return colours::accent;
    case Role::Handle: return {0xf2, 0xf4, 0xf8};
    case Role::Guide: return {0xdc, 0xdf, 0xe5, 140};
    case Role::Add: return colours::of(Operation::Add);
    case Role::Subtract: return colours::of(Operation::Subtract);
    case Role::Intersect: break;
    }
    return colours::of(Operation::Intersect);
}

void paintPolygon(QPainter& painter, const Overlay::Polygon& polygon) {
    QPolygonF corners;
    for (const Vec2& corner : polygon.corners)
        corners << toQt(corner);
    QColor colour = colourOf(polygon.role);
    colour.setAlphaF(static_cast<float>(polygon.opacity));
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(corners);
}

void paintDot(QPainter& painter, const Overlay::Dot& dot) {
    const QRectF box(toQt(dot.centre - dot.radius), toQt(dot.centre + dot.radius));
    painter.setPen(QPen(overlayShadow, 1));
    painter.setBrush(colourOf(dot.role));
    const double rounding = dot.square ? 1 : dot.radius;
    painter.drawRoundedRect(box, rounding, rounding);
}

void paintLabel(QPainter& painter, const QRect& picture, const Overlay::Label& label) {
    QRectF plate(toQt(label.anchor), painter.fontMetrics().size(0, label.text) + QSize(12, 6));
    if (label.centred)
        plate.moveCenter(toQt(label.anchor));
    plate.moveLeft(std::max(2.0, std::min(plate.left(), picture.width() - plate.width() - 2)));
    plate.moveTop(std::max(2.0, std::min(plate.top(), picture.height() - plate.height() - 2)));
    painter.setPen(Qt::NoPen);
    painter.setBrush(overlayShadow);
    painter.drawRoundedRect(plate, 4, 4);
    painter.setPen(colourOf(label.role));
    painter.drawText(plate, Qt::AlignCenter, label.text);
}

} // namespace

void paintOverlay(QPainter& painter, const QRect& picture, const Overlay& overlay) {
    painter.save();
    for (const Overlay::Polygon& polygon : overlay.polygons)
        paintPolygon(painter, polygon);
    for (const Overlay::Line& line : overlay.lines) {
        painter.setPen(QPen(colourOf(line.role), line.width, line.dashed ? Qt::DashLine : Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(toQt(line.from), toQt(line.to));
    }
    for (const Overlay::Dot& dot : overlay.dots)
        paintDot(painter, dot);
    for (const Overlay::Label& label : overlay.labels)
        paintLabel(painter, picture, label);
    painter.restore();
}

} // namespace mortise::ui
