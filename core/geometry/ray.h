#pragma once

#include "core/geometry/bounds.h"
#include "core/geometry/plane.h"

#include <cmath>
#include <limits>
#include <optional>

namespace mortise {

/// For pointing at things, in doubles. What decides a solid uses the exact rays of winding.h.
struct Ray {
    Vec3 origin{0};
    /// Of unit length.
    Vec3 direction{0, 0, -1};

    [[nodiscard]] Vec3 at(double distance) const { return origin + direction * distance; }

    /// Nothing if the plane is parallel or behind.
    [[nodiscard]] std::optional<double> distanceTo(const Plane& plane) const {
        const double distance = -plane.heightOf(origin) / glm::dot(plane.normal, direction);
        return std::isfinite(distance) && distance >= 0 ? std::optional(distance) : std::nullopt;
    }

    /// 0 from inside, and nothing for a miss.
    [[nodiscard]] std::optional<double> distanceTo(const Bounds& bounds) const {
        double enter = 0;
        double leave = std::numeric_limits<double>::infinity();
        for (int axis = 0; axis < 3; ++axis) {
            const double low = bounds.low[axis] - origin[axis];
            const double high = bounds.high[axis] - origin[axis];
            if (direction[axis] != 0) {
                enter = glm::max(enter, (direction[axis] > 0 ? low : high) / direction[axis]);
                leave = glm::min(leave, (direction[axis] > 0 ? high : low) / direction[axis]);
            } else if (low > 0 || high < 0) {
                return std::nullopt;
            }
        }
        return enter <= leave ? std::optional(enter) : std::nullopt;
    }

    /// Möller and Trumbore's test, of a triangle's front only. The triangle is wider by the share `slack` of its size,
    /// so that no ray slips between two.
    [[nodiscard]] std::optional<double> distanceToFront(const Vec3& a, const Vec3& b, const Vec3& c,
                                                        double slack) const {
        const Vec3 across = glm::cross(direction, c - a);
        const double size = glm::dot(b - a, across);
        if (size <= 1e-14)
            return std::nullopt;
        const Vec3 upward = glm::cross(origin - a, b - a);
        const double u = glm::dot(origin - a, across) / size;
        const double v = glm::dot(direction, upward) / size;
        const double distance = glm::dot(c - a, upward) / size;
        const bool hits = u >= -slack && v >= -slack && u + v <= 1 + slack && distance >= 0;
        return hits ? std::optional(distance) : std::nullopt;
    }
};

} // namespace mortise
