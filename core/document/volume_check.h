#pragma once

#include "core/document/error.h"
#include "core/volume/recipe.h"

namespace mortise {

/// Throws `Error`, which names the column.
[[nodiscard]] volume::Expression readExpression(std::string_view text, std::uint32_t seed);

/// Parses a step's text, or notes its failure.
void compileStep(volume::Step& step);

/// The first reason why a recipe cannot be meshed, with the operation that it is in. Empty if there is none.
[[nodiscard]] QString faultIn(const volume::Recipe& recipe);
[[nodiscard]] QString tooLargeMessage(const volume::Recipe& recipe);

} // namespace mortise
