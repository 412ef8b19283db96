#pragma once

#include "core/geometry/vector.h"

namespace mortise {

/// The half-space normal·p <= offset, in metres. The normal points out of the solid and may have any length.
struct Plane {
    Vec3 normal{0};
    double offset = 0;

    [[nodiscard]] static Plane through(const Vec3& point, const Vec3& normal) {
        return {normal, glm::dot(normal, point)};
    }

    /// Positive in front. A distance only if the normal has unit length.
    [[nodiscard]] double heightOf(const Vec3& point) const { return glm::dot(normal, point) - offset; }
    [[nodiscard]] Plane flipped() const { return {-normal, -offset}; }
    [[nodiscard]] Plane normalised() const {
        const double length = glm::length(normal);
        return {normal / length, offset / length};
    }

    bool operator==(const Plane&) const = default;
};

} // namespace mortise
