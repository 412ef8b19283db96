#pragma once

#include "core/csg/operand.h"
#include "core/csg/stage_times.h"
#include "core/geometry/bounds_tree.h"
#include "core/geometry/progress.h"

namespace mortise::csg {

/// Per-brush CSG, as in Chisel: each brush works out which pieces of its own faces belong to the
/// result, from the brushes that touch it alone. So brushes are evaluated in parallel, and an edit costs what it
/// touches. The patches of a solid's brushes form a closed mesh, which depends only on the tree.
class Evaluator {
public:
    /// With no `before`, at the end of the list. A new brush is empty space until it has a shape.
    NodeId add(NodeId parent, NodeId before, Role role, Operation operation);
    /// A brush stays a brush, and a solid a solid.
    void set(NodeId id, Role role, Operation operation);
    void setShape(NodeId brush, std::shared_ptr<const Polyhedron> shape);
    /// A mesh is a brush like any other.
    void setMesh(NodeId brush, std::shared_ptr<const ExactMesh> mesh);
    /// Removes the node and all under it. Their ids are not given out again before `takeEvaluated`.
    void remove(NodeId id);

    /// Frees all but the tree, and leaves every brush empty space. Not between `evaluate` and `takeEvaluated`.
    void clearShapes();

    /// How many brushes have changed since the last evaluation, or wait for the rest of a cancelled one.
    [[nodiscard]] std::size_t backlog() const { return changed_.size() + jobs_.size(); }
    /// Brings the patches up to date. False if it was cancelled; the next call does the rest.
    bool evaluate(Progress* progress = nullptr);
    /// Of the last call to `evaluate`.
    [[nodiscard]] const StageTimes& times() const { return times_; }

    /// Call it straight after each evaluation that was not cancelled, to close it. Returns the brushes whose patches
    /// may have changed, removed ones too.
    std::vector<NodeId> takeEvaluated();
    /// A patch that came out the same keeps its address.
    [[nodiscard]] std::vector<std::shared_ptr<const Patch>> patchesOf(NodeId brush) const;
    [[nodiscard]] const Operand& operand(NodeId brush) const { return operands_[indexOf(brush)]; }
    [[nodiscard]] const Operands& operands() const { return operands_; }
    [[nodiscard]] const Tree& tree() const { return tree_; }

private:
    static constexpr std::uint32_t noJob = ~std::uint32_t{0};

    /// What is waiting to be done about a node.
    struct Pending {
        std::uint32_t job = noJob;
        /// The brush is in `changed_`.
        bool changed = false;
        /// So are all brushes before the node in its list.
        bool allBeforeChanged = false;
    };
    /// The part of a brush that is out of date.
    struct Job {
        NodeId brush;
        Bounds region;
    };
    /// Cells of a brush that are now divided in another way.
    using Redivision = Job;

    void markChanged(NodeId brush);
    void markSubtree(NodeId top);
    void markAllBefore(NodeId id);
    Job& jobFor(NodeId brush);
    void dropOldContacts();
    void findNewContacts();
    [[nodiscard]] std::vector<NodeId> contactsOf(NodeId id) const;
    [[nodiscard]] bool cutAll(Progress* progress);
    Bounds cut(const Job& job);
    [[nodiscard]] std::vector<std::uint32_t> widenJobs(std::span<const Redivision> redivisions);
    [[nodiscard]] bool stitchAll(Progress* progress);

    Tree tree_;
    Operands operands_{1};
    BoundsTree index_;

    std::vector<Pending> pending_{1};
    /// Brushes that were added, removed or reshaped, or whose meaning in the tree changed.
    std::vector<NodeId> changed_;
    std::vector<NodeId> walkedBack_;
    std::vector<NodeId> removed_;
    std::vector<Job> jobs_;
    StageTimes times_;
};

} // namespace mortise::csg
