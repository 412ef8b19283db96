#pragma once

#include "core/geometry/transform.h"
#include "core/geometry/triangle_mesh.h"
#include "core/volume/operations/stage.h"

namespace mortise::volume {

/// Solid where a closed mesh's winding number is above 0, found by rays along the grid's lines through a tree of
/// bounds. Normals are the triangles' own, so dual contouring brings the mesh's sharp edges back.
[[nodiscard]] SharedSource meshSource(const TriangleMesh& mesh, const Transform& placing, Matter matter);

} // namespace mortise::volume
