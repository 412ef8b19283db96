#pragma once

#include "core/geometry/bounds.h"
#include "core/geometry/exact_plane.h"

#include <array>
#include <cmath>

namespace mortise {

/// The point where three planes meet. The planes define it, and must outlive it; the rest is an estimate with a
/// known error, which settles nearly every question without wide arithmetic.
struct ExactPoint {
    /// Points are ordered along this direction. No level is built square to it, so ties are rare.
    static constexpr Vec3 sortDirection{8191, 6183, 4668};

    /// In steps.
    Vec3 at{0};
    /// sortDirection·at.
    double key = 0;
    /// Bounds the error of each coordinate, with room for the rounding of one dot product. At most 1/64.
    float slack = 0;
    /// The axes along which `at` is whole and has no error. It may name fewer than it could.
    AxisMask exactAxes = 0;
    /// Welding never moves it. A mesh's vertices are, since the triangles that nothing cuts are not stitched.
    bool pinned = false;
    std::array<const ExactPlane*, 3> planes{};

    /// The planes must meet in one point, within the limits on coordinates.
    [[nodiscard]] static ExactPoint meet(const ExactPlane& a, const ExactPlane& b, const ExactPlane& c);

    /// For a point of the grid where the planes are known to meet. `side` alone can do without them.
    [[nodiscard]] static ExactPoint ofGrid(const Vec3& at, const std::array<const ExactPlane*, 3>& planes);

    [[nodiscard]] bool onGrid() const { return exactAxes == allAxes; }

    /// Holds the true point, and is flat along the exact axes.
    [[nodiscard]] Bounds reach() const {
        constexpr double e = 0x1p-5;
        static constexpr std::array<Vec3, 8> margins{
            {{e, e, e}, {0, e, e}, {e, 0, e}, {0, 0, e}, {e, e, 0}, {0, e, 0}, {e, 0, 0}, {0, 0, 0}}};
        return {at - margins[exactAxes], at + margins[exactAxes]};
    }

    /// The nearest point of the grid, in steps: the same whichever three planes name the point.
    [[nodiscard]] Vec3 rounded() const;
};

/// Two axes that show a plane face on, so that anticlockwise in them is anticlockwise from one side of it.
struct Projection {
    int u = 0;
    int v = 1;

    /// Seen from where the normal points.
    [[nodiscard]] static Projection facing(const Vec3& normal) {
        const int axis = dominantAxis(normal);
        const int first = (axis + 1) % 3;
        const int second = (axis + 2) % 3;
        return normal[axis] > 0 ? Projection{first, second} : Projection{second, first};
    }

    [[nodiscard]] Vec2 operator()(const Vec3& point) const { return {point[u], point[v]}; }
};

/// What the predicates below fall back on. Each needs its estimate to have failed.
namespace close_call {
[[nodiscard]] int side(const ExactPoint& point, const ExactPlane& plane);
[[nodiscard]] int compare(const ExactPoint& a, const ExactPoint& b);
[[nodiscard]] int turn(const ExactPoint& a, const ExactPoint& b, const ExactPoint& c, Projection projection);
} // namespace close_call

template <typename Number>
[[nodiscard]] int signOf(const Number& value) {
    return static_cast<int>(value > 0) - static_cast<int>(value < 0);
}

/// 1 in front of the plane, 0 on it, -1 behind it.
[[nodiscard]] inline int side(const ExactPoint& point, const ExactPlane& plane) {
    const double height = glm::dot(plane.normal, point.at) - plane.offset;
    const bool exact = (plane.axes & ~point.exactAxes) == 0;
    if (exact || std::abs(height) > static_cast<double>(plane.weight * point.slack)) [[likely]]
        return signOf(height);
    return close_call::side(point, plane);
}

/// A corner of a convex polygon, the next corner, and the one before.
using PolygonCorner = std::array<const ExactPoint*, 3>;

/// The side of a point next to the corner: a little towards the next, and far less towards the one before.
/// That point is inside the polygon, and on no plane but the polygon's own.
[[nodiscard]] inline int sideNearCorner(const PolygonCorner& corner, const ExactPlane& plane) {
    for (const ExactPoint* point : corner)
        if (const int found = side(*point, plane); found != 0)
            return found;
    return 0;
}

/// A total order of points, which runs one way along any line and sweeps any plane. 0 only for the same point.
[[nodiscard]] inline int compare(const ExactPoint& a, const ExactPoint& b) {
    constexpr Vec3 direction = ExactPoint::sortDirection;
    constexpr auto weight = static_cast<float>(direction.x + direction.y + direction.z);
    if (std::abs(a.key - b.key) > static_cast<double>(weight * (a.slack + b.slack)))
        return a.key < b.key ? -1 : 1;
    if ((a.exactAxes & b.exactAxes) == allAxes && a.at == b.at)
        return 0;
    return close_call::compare(a, b);
}

/// For three points of a plane that the projection faces: 1 if they run anticlockwise, 0 if they are in line.
[[nodiscard]] inline int turn(const ExactPoint& a, const ExactPoint& b, const ExactPoint& c, Projection projection) {
    const Vec2 first = projection(b.at) - projection(a.at);
    const Vec2 second = projection(c.at) - projection(a.at);
    const double area = first.x * second.y - first.y * second.x;
    const Vec2 lengths = magnitudes(first) + magnitudes(second);
    const double slack = a.slack + b.slack + c.slack;
    if (std::abs(area) > 2 * slack * (lengths.x + lengths.y + slack))
        return signOf(area);
    return close_call::turn(a, b, c, projection);
}

} // namespace mortise
