#pragma once

#include "core/volume/meshers/surface.h"

#include <functional>

namespace mortise::volume {

/// Bit 2 × axis is a block's lower face along that axis, and the next bit its upper.
using FaceSet = std::uint8_t;

/// Gives the Hermite data of a lattice. It must agree with the block about the points that they share.
using BlockReader = std::function<Block(const Lattice&)>;

/// A vertex on each crossing, shared by all its triangles.
[[nodiscard]] Surface marchingCubes(const Block& block);

/// Lengyel's Transvoxel: the same, but along the faces whose neighbours have half the step, the cells make room for
/// transition cells that join the two.
[[nodiscard]] Surface transvoxel(const Block& block, FaceSet finerNeighbours, const BlockReader& read);

} // namespace mortise::volume
