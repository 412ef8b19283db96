#pragma once

#include "core/planet/ground.h"

namespace mortise::planet {

/// Grids of heights. Beside a coarser chunk, every other vertex of the edge is left out.
[[nodiscard]] std::shared_ptr<const Ground> heightfieldGround(const Recipe& recipe, std::span<const DigBrush> brushes);

/// Columns of blocks that taper towards the centre, 8,192 along each edge of the cube. Each chunk is a closed wedge.
[[nodiscard]] std::shared_ptr<const Ground> blockGround(const Recipe& recipe, std::span<const DigBrush> brushes);

/// One volume round the whole planet, in an octree of Transvoxel chunks.
[[nodiscard]] std::shared_ptr<const Ground> smoothGround(const Recipe& recipe, std::span<const DigBrush> brushes);

} // namespace mortise::planet
