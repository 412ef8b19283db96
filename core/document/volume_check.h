#pragma once

#include "core/document/error.h"
#include "core/volume/expression/parser.h"
#include "core/volume/recipe.h"

namespace mortise {

/// In words, with its column.
[[nodiscard]] Error errorOf(const volume::SyntaxError& error);
/// Throws that.
[[nodiscard]] volume::Expression readExpression(std::string_view text, std::uint32_t seed);

/// Parses a step's text, or notes its failure.
void compileStep(volume::Step& step);

/// The first reason why a recipe cannot be meshed, with the operation that it is in. Empty if there is none.
[[nodiscard]] QString faultIn(const volume::Recipe& recipe);
[[nodiscard]] QString tooLargeMessage(const volume::Recipe& recipe);

} // namespace mortise
