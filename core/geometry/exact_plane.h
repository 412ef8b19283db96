#pragma once

#include "core/geometry/bounds.h"
#include "core/geometry/limits.h"
#include "core/geometry/magnitudes.h"
#include "core/geometry/plane.h"

#include <cmath>
#include <cstdint>

namespace mortise {

/// Exact geometry counts in steps of 0.3125 µm. A step divides both 0.01 mm and 1/1024 m, so typed sizes and the
/// grids of `.map` files stay exact.
inline constexpr double stepsPerMetre = 3'200'000;

/// Adding 0 turns -0 into 0, so that equal positions are equal bytes.
[[nodiscard]] inline Vec3 inMetres(const Vec3& steps) {
    return steps / stepsPerMetre + 0.0;
}

/// Corners of a mesh that are this near, in steps, become one: 5 µm, half of the error that a surface may have.
inline constexpr double weldDistance = 16;

/// Whether bounds in steps lie within the world. A millimetre more lets a turned brush reach the limit, whatever
/// rounding does to its corners.
[[nodiscard]] inline bool withinLimits(const Bounds& bounds) {
    return largestComponent(glm::max(-bounds.low, bounds.high)) <= (limits::coordinate + 0.001) * stepsPerMetre;
}

/// Round numbers often fall exactly half-way between two steps, where noise would tip them either way.
/// This rounds at a place where no designer's number lies.
[[nodiscard]] inline double roundedOffCentre(double value) {
    constexpr double lean = 0.4871039;
    const auto size = static_cast<std::int64_t>(std::abs(value) + lean);
    return static_cast<double>(value < 0 ? -size : size);
}

/// A set of axes: bit 0 is X.
using AxisMask = std::uint8_t;
inline constexpr AxisMask allAxes = 7;

/// The half-space normal·p <= offset, in steps. All four numbers are whole, and are held in doubles without error.
///
/// A normal is either *short*, with components up to 2^13, or has 2^30 as its largest; then the offset is a multiple
/// of 2^30. Points stay under 2^38 steps, so a short normal times a point of the grid is exact in a double.
struct ExactPlane {
    static constexpr double shortNormal = 0x1p13;
    static constexpr double longNormal = 0x1p30;
    static constexpr AxisMask longBit = 8;
    /// This is a `WidePlane`, of which nothing above holds.
    static constexpr AxisMask wideBit = 16;

    Vec3 normal{0};
    double offset = 0;
    /// |x| + |y| + |z| of the normal, which scales every error bound.
    float weight = 0;
    /// The axes along which the normal is not zero, and the bits above.
    AxisMask axes = 0;
    /// Whether it merely divides a surface, so that an edge along it is not to be drawn.
    bool seam = false;

    ExactPlane() = default;
    ExactPlane(const Vec3& wholeNormal, double wholeOffset);

    /// The half-space p[axis] <= `steps`.
    [[nodiscard]] static ExactPlane below(int axis, double steps);

    /// A pure function of the plane, so that a scene has one mesh. Planes that differ by the noise of doubles give
    /// the same result, and a flipped plane gives the flipped result. The normal must be finite and not zero.
    [[nodiscard]] static ExactPlane nearest(const Plane& plane);

    [[nodiscard]] bool isShort() const { return axes <= allAxes; }
    [[nodiscard]] bool isWide() const { return (axes & wideBit) != 0; }
    [[nodiscard]] bool isAxial() const { return weight == 1; }
    /// Only for an axial plane.
    [[nodiscard]] int axis() const { return axes >> 1; }
};

} // namespace mortise
