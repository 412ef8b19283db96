#pragma once

#include "core/geometry/vector.h"

#include <cmath>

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
        // A power of two changes no digit, and keeps the squares of a tiny or a huge normal in range.
        const double size = std::abs(normal.x) + std::abs(normal.y) + std::abs(normal.z);
        const double scale = size < 0x1p-400 ? 0x1p600 : (size > 0x1p400 ? 0x1p-600 : 1);
        const double length = glm::length(normal * scale);
        return {normal * scale / length, offset * scale / length};
    }

    bool operator==(const Plane&) const = default;
};

} // namespace mortise
