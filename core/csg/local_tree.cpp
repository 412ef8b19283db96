#include "core/csg/local_tree.h"

#include <algorithm>
#include <limits>

namespace mortise::csg {
namespace {

using Jump = LocalTree::Jump;

/// A list being compiled from its end. `onward` is where to go if the nodes before `reached` come to solid
/// (`ifInside`) or to air (`ifOutside`).
struct OpenList {
    NodeId owner = NodeId::None;
    Jump onward;
    std::uint64_t reached = std::numeric_limits<std::uint64_t>::max();
};

class BackwardCompiler {
public:
    BackwardCompiler(const Tree& tree, NodeId solid, std::vector<OpenList>& open) : tree_(tree), open_(open) {
        open_.assign(1, {solid, {LocalTree::solid, LocalTree::air}});
    }

    Jump addBrush(NodeId brush, Stage stage) {
        openDownTo(tree_[brush].parent);
        const Jump jump = stepTo(brush);
        enterAt(brush, jump.ifInside == jump.ifOutside ? jump.ifInside : stage);
        return jump;
    }

    Stage finish() {
        while (open_.size() > 1)
            close();
        return open_.back().onward.ifOutside;
    }

private:
    void openDownTo(NodeId group) {
        const std::size_t level = tree_[group].depth - tree_[open_.front().owner].depth;
        if (level < open_.size() && open_[level].owner == group) {
            while (open_.size() > level + 1)
                close();
            return;
        }
        openDownTo(tree_[group].parent);
        open_.push_back({group, stepTo(group)});
    }

    /// Moves back to a child of the open list, and returns where to go from the child's own result.
    Jump stepTo(NodeId child) {
        const Tree::Node& node = tree_[child];
        passBarriersAfter(node.order);
        const Jump onward = open_.back().onward;
        const bool subtracts = node.role != Role::PassThrough && node.operation == Operation::Subtract;
        return subtracts ? Jump{onward.ifOutside, onward.ifInside} : onward;
    }

    /// A child is asked only where it can change the list's result: an addition in air, the others in solid.
    void enterAt(NodeId child, Stage entry) {
        Jump& onward = open_.back().onward;
        (tree_[child].operation == Operation::Add ? onward.ifOutside : onward.ifInside) = entry;
    }

    void close() {
        passBarriersAfter(0);
        const OpenList list = open_.back();
        open_.pop_back();
        if (tree_[list.owner].role == Role::PassThrough)
            open_.back().onward = list.onward;
        else
            enterAt(list.owner, list.onward.ifOutside);
    }

    /// The siblings that are stepped over hold no solid here. If one is a barrier, what came before counts as air.
    void passBarriersAfter(std::uint64_t order) {
        OpenList& list = open_.back();
        const std::vector<NodeId>& barriers = tree_[list.owner].barriers;
        const auto first = std::ranges::upper_bound(barriers, order, {}, [&](NodeId id) { return tree_[id].order; });
        if (first != barriers.end() && tree_[*first].order < list.reached)
            list.onward.ifInside = list.onward.ifOutside;
        list.reached = order;
    }

    const Tree& tree_;
    std::vector<OpenList>& open_;
};

} // namespace

void LocalTree::compile(const Tree& tree, std::span<const NodeId> brushes, Stage selfStage) {
    thread_local std::vector<OpenList> open;
    BackwardCompiler compiler(tree, tree[brushes.front()].solid, open);
    jumps.resize(brushes.size());
    for (auto stage = static_cast<Stage>(brushes.size()); stage-- > 0;)
        jumps[stage] = compiler.addBrush(brushes[stage], stage);
    start = compiler.finish();
    self = selfStage;
}

} // namespace mortise::csg
