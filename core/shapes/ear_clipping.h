#pragma once

#include "core/geometry/triangle_mesh.h"
#include "core/shapes/polygon_mesh.h"

namespace mortise {

/// Appends triangles of the face's corners, as indices into `PolygonMesh::corners`. A convex face becomes a fan.
/// Whatever its shape, even if it crosses itself, the triangles have exactly the face's sides as their boundary.
void triangulate(const PolygonMesh& mesh, const PolygonMesh::Face& face, std::vector<TriangleMesh::Triangle>& out);

} // namespace mortise
