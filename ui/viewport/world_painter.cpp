#include "ui/viewport/world_painter.h"

#include "ui/render/colours.h"
#include "ui/render/qt_vectors.h"

#include <QPainter>

#include <numeric>

namespace mortise::ui {

void WorldPainter::line(Vec3 from, Vec3 to, const QPen& pen) const {
    if (!view_.clip(from, to))
        return;
    painter_.setPen(pen);
    painter_.drawLine(toQt(view_.project(from).value()), toQt(view_.project(to).value()));
}

void WorldPainter::polygon(std::span<const Vec3> corners, const QColor& fill, const QPen& pen) const {
    painter_.setPen(pen);
    painter_.setBrush(fill);
    painter_.drawPolygon(onScreen(view_, corners));
}

void WorldPainter::outline(const ConvexShape& shape, const QPen& pen) const {
    for (const ConvexShape::Face& face : shape.faces) {
        std::uint32_t from = face.corners.back();
        for (const std::uint32_t to : face.corners) {
            if (from < to)
                line(shape.corners[from], shape.corners[to], pen);
            from = to;
        }
    }
}

void WorldPainter::dot(const Vec3& point, double radius, const QColor& fill, const QPen& pen) const {
    if (const std::optional<Vec2> pixel = view_.project(point)) {
        painter_.setPen(pen);
        painter_.setBrush(fill);
        painter_.drawEllipse(toQt(*pixel), radius, radius);
    }
}

void WorldPainter::label(const Vec3& point, const QString& text, const QColor& colour) const {
    const std::optional<Vec2> pixel = view_.project(point);
    if (!pixel)
        return;
    const QRectF plate(toQt(*pixel + 10.0), painter_.fontMetrics().size(Qt::TextSingleLine, text) + QSize(12, 6));
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(withOpacity(colours::drawingBoard, 0.9));
    painter_.drawRoundedRect(plate, 4, 4);
    painter_.setPen(colour);
    painter_.drawText(plate, Qt::AlignCenter | Qt::TextSingleLine, text);
}

QPolygonF onScreen(const View& view, std::span<const Vec3> corners) {
    QPolygonF polygon;
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Vec3& next = corners[(i + 1) % corners.size()];
        Vec3 from = corners[i];
        Vec3 to = next;
        if (!view.clip(from, to))
            continue;
        polygon << toQt(view.project(from).value());
        if (to != next)
            polygon << toQt(view.project(to).value());
    }
    return polygon;
}

QColor withOpacity(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

QColor numberedColour(std::size_t number) {
    constexpr std::size_t goldenAngle = 137;
    return QColor::fromHsv(static_cast<int>((200 + number * goldenAngle) % 360), 140, 245);
}

std::vector<Plane> planesAround(const Bounds& bounds) {
    std::vector<Plane> planes;
    for (int axis = 0; axis < 3; ++axis) {
        Vec3 normal{0};
        normal[axis] = 1;
        planes.push_back({normal, bounds.high[axis]});
        planes.push_back({-normal, -bounds.low[axis]});
    }
    return planes;
}

Vec3 middleOf(std::span<const Vec3> corners) {
    return std::accumulate(corners.begin(), corners.end(), Vec3(0)) / static_cast<double>(corners.size());
}

} // namespace mortise::ui
