#include "core/csg/replay.h"

#include <tuple>

namespace mortise::csg {
namespace {

class Replayer {
public:
    Replayer(const Replay& replay, const Tree& tree, const Operands& operands, NodeId id)
        : replay_(replay), tree_(tree), operands_(operands), id_(id), operand_(operands[indexOf(id)]) {}

    void replayBrush(const Cell& cell, const Bounds& box) {
        if (!cell.halves) {
            beginCell(box);
            for (const Polyhedron::Face& face : operand_.shape->faces())
                replay_.onFace(tools_, face.plane, tools_.cutter.cut(*operand_.shape, face, walls_));
            return;
        }
        for (const bool above : {false, true}) {
            walls_.push_back({&cell.halves->wall, above});
            replayBrush(above ? cell.halves->above : cell.halves->below, cell.halves->half(box, above));
            walls_.pop_back();
        }
    }

    void replayMesh() {
        const ExactMesh& mesh = *operand_.mesh->shape;
        for (const MeshOperand::Cluster& cluster : operand_.mesh->clusters) {
            beginCell(cluster.node->bounds);
            for (ExactMesh::Index i = cluster.node->first; i < cluster.node->first + cluster.node->count; ++i)
                if (mesh.standing(i) != Standing::Idle)
                    replay_.onFace(tools_, mesh.source(i), tools_.cutter.cut(mesh, i));
        }
    }

private:
    void beginCell(const Bounds& box) {
        // The pieces are wanted even where none can be kept.
        std::ignore = tools_.beginCutting(tree_, operands_, id_, thoseNear(operands_, operand_.contacts, box));
        tools_.pool.beginCell(operand_.shape.get());
        tools_.cutter.record();
        replay_.onCell(tools_);
    }

    const Replay& replay_;
    const Tree& tree_;
    const Operands& operands_;
    NodeId id_;
    const Operand& operand_;
    CellTools tools_;
    std::vector<Wall> walls_;
};

} // namespace

void Replay::run(const Tree& tree, const Operands& operands, NodeId id) const {
    const Operand& operand = operands[indexOf(id)];
    if (operand.mesh)
        Replayer(*this, tree, operands, id).replayMesh();
    else if (operand.shape)
        Replayer(*this, tree, operands, id).replayBrush(operand.cell, operand.bounds);
}

} // namespace mortise::csg
