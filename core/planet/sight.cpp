#include "core/planet/sight.h"

#include <cmath>

namespace mortise::planet {
namespace {

/// A line of sight that clears the core is no longer than the tangents to it from its two ends. So a peak is never
/// hidden, however far past the horizon its foot is.
bool belowHorizon(const Extent& extent, const Vec3& eye, double core) {
    const auto tangent = [core](double radius) { return std::sqrt(std::max(0.0, (radius - core) * (radius + core))); };
    const double eyeRadius = glm::length(eye);
    return eyeRadius > core && extent.distanceTo(eye) > tangent(eyeRadius) + tangent(extent.highest);
}

bool outsideFrustum(const Extent& extent, const Vec3& eye, const Frustum& frustum) {
    const Vec3 centre = extent.origin - eye + extent.axes * extent.box.centre();
    const auto outside = [&](const Vec3& inward) {
        return glm::dot(inward, centre) + glm::dot(glm::abs(inward * extent.axes), extent.box.size() / 2.0) < 0;
    };
    for (int side = 0; side < 4; ++side)
        if (outside(frustum.axes[2] * frustum.tangents[side / 2] + frustum.axes[side / 2] * (side % 2 * 2.0 - 1)))
            return true;
    return outside(frustum.axes[2]);
}

} // namespace

Frustum Frustum::towards(const Vec3& forward, const Vec3& above) {
    const Vec3 ahead = glm::normalize(forward);
    const Vec3 across = glm::cross(ahead, above);
    const Vec3 right = glm::length(across) > 1e-9 * glm::length(above) ? glm::normalize(across) : uprightAt(-ahead)[0];
    const double tangent = 1920 / 2.0 / Viewer{}.pixelsPerRadian;
    return {{right, glm::cross(right, ahead), ahead}, {tangent, tangent * 9 / 16}};
}

Visibility visibilityOf(const Extent& extent, const Sight& sight, double core) {
    if (!sight.frustum)
        return Visibility::Drawn;
    if (belowHorizon(extent, sight.viewer.position, core))
        return Visibility::BelowHorizon;
    return outsideFrustum(extent, sight.viewer.position, *sight.frustum) ? Visibility::OutsideFrustum
                                                                         : Visibility::Drawn;
}

} // namespace mortise::planet
