#pragma once

#include "core/build/level.h"

namespace mortise {

/// How many faces of brushes and triangles of meshes were split: they reach the result with a corner that they did
/// not have.
[[nodiscard]] std::size_t countSplits(const Level& level);

} // namespace mortise
