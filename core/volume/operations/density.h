#pragma once

#include "core/volume/expression/expression.h"
#include "core/volume/operations/stage.h"

namespace mortise::volume {

/// Solid where the expression is negative, which it is nowhere outside the bounds.
[[nodiscard]] SharedSource densitySource(Expression density, Matter matter, const Bounds& bounds = everywhere);

/// The two halves of its work. The first samples only the boxes whose interval holds 0.
void fillMatter(Block& block, const Expression& density, Matter matter);
void findCrossings(Block& block, const Expression& density);

} // namespace mortise::volume
