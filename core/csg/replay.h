#pragma once

#include "core/csg/cell_tools.h"

#include <functional>

namespace mortise::csg {

/// Cuts an evaluated operand again with the evaluator's own tools, for whoever wants to see the pieces.
/// The pool's face and the cutter's turns are those of the moment of each call.
struct Replay {
    std::function<void(const CellTools&)> onCell;
    /// With the number of the brush's plane or the mesh's triangle, and all its pieces, removed ones too.
    std::function<void(const CellTools&, std::uint32_t, std::span<const Piece>)> onFace;

    void run(const Tree& tree, const Operands& operands, NodeId id) const;
};

} // namespace mortise::csg
