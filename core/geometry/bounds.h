#pragma once

#include "core/geometry/vector.h"

#include <limits>

namespace mortise {

/// An axis-aligned box that includes its surface. It starts empty.
struct Bounds {
    Vec3 low{std::numeric_limits<double>::infinity()};
    Vec3 high{-std::numeric_limits<double>::infinity()};

    [[nodiscard]] bool empty() const { return low.x > high.x || low.y > high.y || low.z > high.z; }
    [[nodiscard]] Vec3 size() const { return high - low; }
    [[nodiscard]] Vec3 centre() const { return (low + high) * 0.5; }
    [[nodiscard]] Bounds grown(double margin) const { return {low - margin, high + margin}; }
    [[nodiscard]] Bounds within(const Bounds& other) const {
        return {glm::max(low, other.low), glm::min(high, other.high)};
    }

    // One test of the widest gap, not six branches that cannot be predicted.
    [[nodiscard]] bool overlaps(const Bounds& other) const {
        return largestComponent(glm::max(low - other.high, other.low - high)) <= 0;
    }
    [[nodiscard]] bool contains(const Vec3& point) const { return overlaps({point, point}); }

    void include(const Vec3& point) { include(Bounds{point, point}); }
    void include(const Bounds& other) {
        low = glm::min(low, other.low);
        high = glm::max(high, other.high);
    }

    bool operator==(const Bounds&) const = default;
};

} // namespace mortise
