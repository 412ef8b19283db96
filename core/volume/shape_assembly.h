#pragma once

#include "core/shapes/mesh_shape.h"
#include "core/volume/meshers/block_faces.h"

namespace mortise::volume {

[[nodiscard]] Surface surfaceOf(const BlockMesh& blocks);

/// Welds the surfaces of chunks into one mesh, in metres, and holds it within a box, in voxels. `materials` are by
/// `Matter`.
[[nodiscard]] MeshShape shapeOf(std::span<const Surface* const> surfaces, const Grid& grid, const Bounds& box,
                                std::span<const std::string> materials);

} // namespace mortise::volume
