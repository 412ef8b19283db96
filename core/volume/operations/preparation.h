#pragma once

#include "core/volume/operations/stage.h"
#include "core/volume/recipe.h"

namespace mortise::volume {

/// Makes a step of a recipe, and all under it, ready to run.
[[nodiscard]] SharedStage stageOf(const Step& step, const Recipe& recipe, Palette& palette);

} // namespace mortise::volume
