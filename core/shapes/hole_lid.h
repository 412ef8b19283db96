#pragma once

#include "core/geometry/triangle_mesh.h"

#include <span>

namespace mortise {

/// The triangles over a loop in space that fold least, and then have least area. They run the way of the loop.
/// None if they cannot all have area.
[[nodiscard]] std::vector<TriangleMesh::Triangle> lidOver(std::span<const Vec3> loop);

} // namespace mortise
