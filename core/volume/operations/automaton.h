#pragma once

#include "core/volume/operations/stage.h"
#include "core/volume/recipe.h"

namespace mortise::volume {

/// One generation of a cellular automaton: each point takes the first rule that fits it, all at once. Where a rule
/// grows or wears away a layer, the new surface is the old one moved by a voxel, and so is as smooth.
[[nodiscard]] SharedStage automatonStage(std::span<const Rule> rules, Palette& palette);

} // namespace mortise::volume
