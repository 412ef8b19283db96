#include "core/csg/cell_tools.h"

namespace mortise::csg {

CellTools& CellTools::ofThisThread() {
    thread_local CellTools tools;
    return tools;
}

bool CellTools::beginCutting(const Tree& tree, const Operands& operands, NodeId self,
                             std::span<const NodeId> neighbours) {
    inOrder_.assign(neighbours.begin(), neighbours.end());
    inOrder_.push_back(self);
    std::ranges::sort(inOrder_, [&](NodeId a, NodeId b) { return tree.precedes(a, b); });

    Stage ownStage = 0;
    neighbours_.clear();
    for (Stage stage = 0; stage < inOrder_.size(); ++stage) {
        const Operand& operand = operands[indexOf(inOrder_[stage])];
        if (inOrder_[stage] == self)
            ownStage = stage;
        else
            neighbours_.push_back(
                {operand.bounds, operand.shape.get(), operand.mesh ? operand.mesh->shape.get() : nullptr, stage});
    }
    localTree_.compile(tree, inOrder_, ownStage);
    const RoutingTable& table = RoutingTable::cached(localTree_);
    cutter.begin(neighbours_, table);
    return table.start() != Row::Removed;
}

void CellTools::stitch(const Operands& operands, const Operand& owner, Cell& cell, std::span<const NodeId> neighbours) {
    if (cell.outlines.faces.empty()) {
        cell.patch.reset();
        return;
    }
    around_.clear();
    const Bounds reach = cell.outlines.bounds.grown(contactMargin);
    const auto consider = [&](const Cell& other) {
        if (&other != &cell && other.outlines.bounds.overlaps(reach))
            around_.push_back(&other.outlines);
    };
    owner.forEachCellIn(reach, consider);
    for (const NodeId neighbour : neighbours)
        operands[indexOf(neighbour)].forEachCellIn(reach, consider);
    renew(cell.patch, stitcher_.stitch(cell.outlines, around_));
    cell.outlines.edges = std::vector<Outlines::Edge>();
    cell.outlines.faces = std::vector<Outlines::Face>();
}

void renew(std::shared_ptr<const Patch>& slot, const Patch& patch) {
    if (patch.triangles.empty())
        slot.reset();
    else if (!slot || *slot != patch)
        slot = std::make_shared<const Patch>(patch);
}

} // namespace mortise::csg
