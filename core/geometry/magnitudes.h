#pragma once

#include "core/geometry/vector.h"

#include <cmath>

namespace mortise {

/// For inner loops: `glm::abs` compiles to a branch for each component, which a processor cannot predict.
[[nodiscard]] inline Vec2 magnitudes(const Vec2& v) {
    return {std::abs(v.x), std::abs(v.y)};
}

[[nodiscard]] inline Vec3 magnitudes(const Vec3& v) {
    return {std::abs(v.x), std::abs(v.y), std::abs(v.z)};
}

} // namespace mortise
