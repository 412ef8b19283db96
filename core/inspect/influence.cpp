#include "core/inspect/influence.h"

#include <map>

namespace mortise::inspect {
namespace {

using csg::NodeId;

/// A brush and those that touch it, in a tree of their own that means the same within the brush.
class Neighbourhood {
public:
    Neighbourhood(const csg::Evaluator& whole, NodeId brush) : whole_(whole) {
        const csg::Tree& tree = whole.tree();
        const NodeId solid = tree[brush].solid;
        std::vector<NodeId> brushes = whole.operand(brush).contacts;
        brushes.push_back(brush);
        for (NodeId id : brushes)
            for (; id != solid && children_[tree[id].parent].emplace(tree[id].order, id).second; id = tree[id].parent) {
            }
        copyList(solid, NodeId::Root);
    }

    /// Of the result, from a point near it.
    double volume(const Vec3& origin) {
        part_.evaluate();
        part_.takeEvaluated();
        double sum = 0;
        for (const auto& [original, copy] : copies_)
            for (const auto& patch : part_.patchesOf(copy))
                for (const Patch::Triangle& triangle : patch->triangles) {
                    const auto at = [&](std::size_t i) { return patch->positions[triangle.corners[i]] - origin; };
                    sum += glm::dot(at(0), glm::cross(at(1) - at(0), at(2) - at(0))) / 6;
                }
        return sum;
    }

    void empty(NodeId brush) { part_.setShape(copies_.at(brush), nullptr); }

private:
    void copyList(NodeId list, NodeId into) {
        const csg::Tree& tree = whole_.tree();
        std::map<std::uint64_t, NodeId>& children = children_[list];
        // A barrier matters even where it touches nothing.
        for (const NodeId barrier : tree[list].barriers)
            children.emplace(tree[barrier].order, barrier);
        for (const auto& [order, id] : children) {
            const NodeId copy = part_.add(into, NodeId::None, tree[id].role, tree[id].operation);
            if (tree[id].role != csg::Role::Brush) {
                copyList(id, copy);
                continue;
            }
            const csg::Operand& operand = whole_.operand(id);
            operand.mesh ? part_.setMesh(copy, operand.mesh->shape) : part_.setShape(copy, operand.shape);
            copies_[id] = copy;
        }
    }

    const csg::Evaluator& whole_;
    csg::Evaluator part_;
    /// By parent, and then by order.
    std::map<NodeId, std::map<std::uint64_t, NodeId>> children_;
    std::map<NodeId, NodeId> copies_;
};

} // namespace

bool changesItsSolid(const csg::Evaluator& evaluator, NodeId brush) {
    const Bounds& bounds = evaluator.operand(brush).bounds;
    Neighbourhood neighbourhood(evaluator, brush);
    const double with = neighbourhood.volume(inMetres(bounds.centre()));
    neighbourhood.empty(brush);
    // Rounding and welding may move the surfaces in and around the brush by a few steps.
    const Vec3 size = inMetres(bounds.size());
    const double noise = 2 * (size.x * size.y + size.y * size.z + size.z * size.x) * weldDistance / stepsPerMetre;
    return std::abs(neighbourhood.volume(inMetres(bounds.centre())) - with) > noise;
}

} // namespace mortise::inspect
