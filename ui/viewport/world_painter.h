#pragma once

#include "core/editing/view.h"
#include "core/geometry/convex_shape.h"

#include <QPen>
#include <QPolygonF>

class QPainter;

namespace mortise::ui {

/// Paints things of world space over a view, with no depth test.
class WorldPainter {
public:
    WorldPainter(QPainter& painter, const View& view) : painter_(painter), view_(view) {}

    void line(Vec3 from, Vec3 to, const QPen& pen) const;
    void polygon(std::span<const Vec3> corners, const QColor& fill, const QPen& pen = Qt::NoPen) const;
    void outline(const ConvexShape& shape, const QPen& pen) const;
    void dot(const Vec3& point, double radius, const QColor& fill, const QPen& pen = Qt::NoPen) const;
    void label(const Vec3& point, const QString& text, const QColor& colour) const;

private:
    QPainter& painter_;
    const View& view_;
};

/// Without what is behind the eye.
[[nodiscard]] QPolygonF onScreen(const View& view, std::span<const Vec3> corners);
[[nodiscard]] QColor withOpacity(QColor colour, double opacity);
/// Colours that are easy to tell apart, for things that only have numbers.
[[nodiscard]] QColor numberedColour(std::size_t number);
[[nodiscard]] std::vector<Plane> planesAround(const Bounds& bounds);
[[nodiscard]] Vec3 middleOf(std::span<const Vec3> corners);

} // namespace mortise::ui
