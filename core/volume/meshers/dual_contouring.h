#pragma once

#include "core/volume/meshers/surface.h"

namespace mortise::volume {

/// Ju, Losasso, Schaefer and Warren's mesher: a vertex in each cell, where its tangent planes meet, and a quad round
/// each edge. It meshes the edges that start at the block's inner points, so blocks must overlap by two points.
[[nodiscard]] Surface dualContouring(const Block& block);

} // namespace mortise::volume
