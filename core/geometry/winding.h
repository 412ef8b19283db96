#pragma once

#include "core/geometry/exact_mesh.h"

namespace mortise {

/// How often a mesh winds round the points just behind and just in front of a piece of face.
struct Winding {
    int behind = 0;
    int inFront = 0;
    /// The last of the mesh's triangles that lie in the piece and face the same way.
    std::optional<ExactMesh::Index> lastAligned;
};

/// Counts the triangles that a ray from the piece passes. No triangle may cut through the piece.
[[nodiscard]] Winding windingAt(const ExactMesh& mesh, const PolygonCorner& corners, const ExactPlane& plane);

} // namespace mortise
