#pragma once

#include "core/csg/operand.h"

namespace mortise::csg {

/// Makes anew the outlines of the brush's cells that reach into `region`, and divides the cells as their neighbours
/// now call for. Returns the bounds of the cells whose division changed, since that moves corners anywhere in them.
[[nodiscard]] Bounds cutBrush(const Tree& tree, Operands& operands, NodeId id, const Bounds& region);

/// Makes anew the patches of the cells that `cutBrush` has just cut for the same `region`.
void stitchBrush(Operands& operands, NodeId id, const Bounds& region);

} // namespace mortise::csg
