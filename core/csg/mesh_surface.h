#pragma once

#include "core/csg/operand.h"

namespace mortise::csg {

/// Makes anew the mesh's clusters that reach into `region`. Only the triangles that something touches are cut; the
/// rest go whole, a connected stretch at a time, where one of them is routed.
void cutMesh(const Tree& tree, Operands& operands, NodeId id, const Bounds& region);

/// Makes anew the patches of the cut triangles in the clusters that `cutMesh` has just cut for `region`.
void stitchMesh(Operands& operands, NodeId id, const Bounds& region);

} // namespace mortise::csg
