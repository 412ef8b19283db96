#pragma once

#include "core/shapes/mesh_shape.h"

namespace mortise {

/// What `MeshShape::planes` holds. A brush is rounded by its planes and a mesh by its vertices, so only as a brush
/// does a box stay flush with its neighbours when they are turned together.
[[nodiscard]] std::vector<Plane> brushPlanesOf(const MeshShape& shape);

} // namespace mortise
