#pragma once

#include "core/geometry/plane.h"

#include <glm/mat3x3.hpp>

namespace mortise {

/// Whole quarter-turns are taken out first, so that 90° is exact and 120° is exactly 30° turned by it.
[[nodiscard]] Vec2 cosineAndSine(double degrees);

/// An affine map.
struct Transform {
    glm::dmat3 linear{1};
    Vec3 translation{0};

    [[nodiscard]] Vec3 point(const Vec3& p) const { return linear * p + translation; }
    [[nodiscard]] Vec3 direction(const Vec3& d) const { return linear * d; }
    /// The image of the half-space. Its normal points outward under a mirror too, and is not normalised.
    [[nodiscard]] Plane plane(const Plane& p) const;
    [[nodiscard]] bool mirrors() const;
    [[nodiscard]] Transform inverse() const;

    /// Applies `inner` first.
    [[nodiscard]] Transform operator*(const Transform& inner) const {
        return {linear * inner.linear, point(inner.translation)};
    }
    bool operator==(const Transform&) const = default;
};

/// A transform as people write it: scale, then turn about X, Y and Z in degrees, then move.
struct Placement {
    Vec3 position{0};
    Vec3 rotation{0};
    Vec3 scale{1};

    /// Quarter-turns are exact.
    [[nodiscard]] Transform transform() const;
    bool operator==(const Placement&) const = default;
};

} // namespace mortise
