#pragma once

#include "core/csg/outlines.h"
#include "core/csg/patch.h"
#include "core/csg/tree.h"
#include "core/geometry/polyhedron.h"

namespace mortise::csg {

/// A box-shaped part of a brush, and the unit of work. Most brushes are one cell. One with many neighbours is halved
/// again and again, so that a floor under a thousand pillars costs no more than a thousand small floors, and moving
/// one pillar redoes one cell.
struct Cell {
    struct Halves;

    /// If there are halves, they hold everything.
    std::unique_ptr<Halves> halves;
    Outlines outlines;
    /// Null if it has no triangles.
    std::shared_ptr<const Patch> patch;

    /// Calls `visit(const Cell&)` for each undivided cell that the box may reach.
    template <typename Visit>
    void forEachIn(const Bounds& box, const Visit& visit) const;
};

struct Cell::Halves {
    ExactPlane wall;
    Cell below;
    Cell above;
};

template <typename Visit>
void Cell::forEachIn(const Bounds& box, const Visit& visit) const {
    if (!halves) {
        visit(*this);
        return;
    }
    const int axis = halves->wall.axis();
    if (box.low[axis] <= halves->wall.offset)
        halves->below.forEachIn(box, visit);
    if (box.high[axis] >= halves->wall.offset)
        halves->above.forEachIn(box, visit);
}

/// All that is kept for one brush between evaluations. In steps.
struct BrushRecord {
    /// Those of the shape; empty without one.
    Bounds bounds;
    std::shared_ptr<const Polyhedron> shape;
    /// The brushes of the same solid that may come within `contactMargin`, in no order.
    std::vector<NodeId> contacts;
    Cell cell;
};

/// By node id. Different threads may work on different brushes at once, as long as all cut or all stitch.
using BrushRecords = std::vector<BrushRecord>;

/// Makes anew the outlines of the brush's cells that reach into `region`, and divides the cells as their neighbours
/// now call for. Returns the bounds of the cells whose division changed, since that moves corners anywhere in them.
[[nodiscard]] Bounds cutBrush(const Tree& tree, BrushRecords& brushes, NodeId id, const Bounds& region);

/// Makes anew the patches of the brush's cells that reach into `region`.
void stitchBrush(BrushRecords& brushes, NodeId id, const Bounds& region);

} // namespace mortise::csg
