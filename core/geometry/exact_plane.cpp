#include "core/geometry/exact_plane.h"

#include <algorithm>
#include <cmath>
#include <optional>

namespace mortise {
namespace {

/// The least factor up to `limit` that makes `ratio` whole to within `tolerance` times it, by continued fractions.
std::optional<double> denominatorOf(double ratio, double tolerance, double limit) {
    double previous = 0;
    double denominator = 1;
    double rest = std::abs(ratio);
    while (denominator <= limit) {
        if (std::abs(ratio * denominator - roundedOffCentre(ratio * denominator)) <= tolerance * denominator)
            return denominator;
        rest = 1 / (rest - static_cast<double>(static_cast<std::int64_t>(rest)));
        if (rest > limit)
            break;
        const double next = static_cast<double>(static_cast<std::int64_t>(rest)) * denominator + previous;
        previous = denominator;
        denominator = next;
    }
    return std::nullopt;
}

/// What to multiply a normal by, whose largest component is ±1, to make it whole. Keeping a 1:2 ramp at exactly 1:2
/// lets planes that meet in a point of the grid still do so.
double wholeScaleOf(const Vec3& direction) {
    // Far above the noise of doubles, and so tight that a normal seldom passes by chance.
    constexpr double tolerance = 0x1p-38;
    double scale = 1;
    for (int axis = 0; axis < 3; ++axis) {
        const auto factor = denominatorOf(direction[axis] * scale, tolerance * scale, ExactPlane::shortNormal / scale);
        if (!factor)
            return ExactPlane::longNormal;
        scale *= *factor;
    }
    return scale;
}

} // namespace

ExactPlane::ExactPlane(const Vec3& wholeNormal, double wholeOffset) : normal(wholeNormal), offset(wholeOffset) {
    const Vec3 size = magnitudes(normal);
    weight = static_cast<float>(size.x + size.y + size.z);
    axes = (size.x != 0 ? 1 : 0) | (size.y != 0 ? 2 : 0) | (size.z != 0 ? 4 : 0) |
           (largestComponent(size) > shortNormal ? longBit : 0);
}

ExactPlane ExactPlane::below(int axis, double steps) {
    Vec3 normal{0};
    normal[axis] = 1;
    return {normal, steps};
}

ExactPlane ExactPlane::nearest(const Plane& plane) {
    // A plane this many metres out misses all of the world, so it need not be further.
    constexpr double farthest = 0x1p18;
    const double largest = largestComponent(magnitudes(plane.normal));
    const Vec3 direction = plane.normal / largest;
    const double steps = std::clamp(plane.offset / largest, -farthest, farthest) * stepsPerMetre;

    const Vec3 size = magnitudes(direction);
    const bool axial = size.x + size.y + size.z < 1 + 0.5 / longNormal;
    const double scale = axial ? 1 : wholeScaleOf(direction);
    const Vec3 normal{roundedOffCentre(direction.x * scale), roundedOffCentre(direction.y * scale),
                      roundedOffCentre(direction.z * scale)};
    return {normal, scale == longNormal ? roundedOffCentre(steps) * scale : roundedOffCentre(steps * scale)};
}

} // namespace mortise
