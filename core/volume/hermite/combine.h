#pragma once

#include "core/volume/hermite/block.h"

/// CSG on Hermite data, after Trettner, "Terrain Engine Part 2". His union lets the second operand's crossings
/// overwrite the first's; here the outer of the two stays, so a union never shrinks, as a difference never grows.
namespace mortise::volume {

enum class Combination : std::uint8_t {
    /// The operand's material wins.
    Union,
    /// A union in which the material that was there wins.
    Fill,
    Difference,
    /// Keeps the material that was there.
    Intersection,
    /// What is solid in both gets the operand's material.
    Paint,
};

/// The two must have one lattice.
void combine(Block& block, const Block& operand, Combination how);

/// Makes air of all outside a box, which is given in voxels of the grid and includes its surface.
void clip(Block& block, const Bounds& box);

/// Takes every other point and edge of a block with half the step. Crossings on the surface stay exactly where they
/// were, so a coarse mesh does not shift against a fine one; those between two solids mean nothing afterwards.
void pasteThinned(const Block& fine, Block& coarse);

} // namespace mortise::volume
