#pragma once

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

namespace mortise {

using Vec2 = glm::dvec2;
using Vec3 = glm::dvec3;

[[nodiscard]] inline double largestComponent(const Vec3& v) {
    return glm::max(v.x, glm::max(v.y, v.z));
}

/// The axis along which the vector is longest; the first of them in a tie.
[[nodiscard]] inline int dominantAxis(const Vec3& v) {
    const Vec3 size = glm::abs(v);
    if (size.x >= size.y && size.x >= size.z)
        return 0;
    return size.y >= size.z ? 1 : 2;
}

} // namespace mortise
