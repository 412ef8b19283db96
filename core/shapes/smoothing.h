#pragma once

#include "core/shapes/mesh_shape.h"

namespace mortise {

/// Marks as creases the edges that bend by more than 35 degrees or do not have two sides. Gives each corner that has
/// no normal that of the faces around it, as far as the creases, and makes all normals of unit length.
void smooth(MeshShape& shape);

} // namespace mortise
