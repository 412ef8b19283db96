#pragma once

#include "core/csg/face_cutter.h"
#include "core/csg/operand.h"
#include "core/csg/outline_tracer.h"
#include "core/csg/stitcher.h"

namespace mortise::csg {

/// The tools that turn one cell into triangles. Each thread has its own, so that their buffers are made only once.
/// Whoever uses them must not wait for other tasks meanwhile, since the thread would take those on.
class CellTools {
public:
    [[nodiscard]] static CellTools& ofThisThread();

    /// Sets the cutter up for a cell of `self` with these neighbours. False if no piece of it can be kept.
    [[nodiscard]] bool beginCutting(const Tree& tree, const Operands& operands, NodeId self,
                                    std::span<const NodeId> neighbours);
    /// Makes the patch of a cell that has just been cut, from its outlines and those around it.
    void stitch(const Operands& operands, const Operand& owner, Cell& cell, std::span<const NodeId> neighbours);

    /// Of the cell that was begun last.
    [[nodiscard]] std::span<const NodeId> stages() const { return inOrder_; }
    [[nodiscard]] const LocalTree& localTree() const { return localTree_; }

    PiecePool pool;
    FaceCutter cutter{pool};
    OutlineTracer tracer{pool};

private:
    std::vector<NodeId> inOrder_;
    std::vector<Neighbour> neighbours_;
    std::vector<const Outlines*> around_;
    LocalTree localTree_;
    Stitcher stitcher_;
};

/// Leaves the old patch in place if the new one is the same, so that whoever draws it can tell.
void renew(std::shared_ptr<const Patch>& slot, const Patch& patch);

} // namespace mortise::csg
