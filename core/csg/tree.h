#pragma once

#include "core/csg/operation.h"

#include <span>
#include <vector>

namespace mortise::csg {

/// Small and dense. The root is a solid.
enum class NodeId : std::uint32_t { Root = 0, None = ~std::uint32_t{0} };

[[nodiscard]] constexpr std::size_t indexOf(NodeId id) {
    return static_cast<std::size_t>(id);
}

enum class Role : std::uint8_t {
    Brush,
    /// Its list is evaluated alone, and the result combined by its operation.
    Group,
    /// Its children stand in its parent's list.
    PassThrough,
    /// Its list is a solid of its own, and no part of its parent's.
    Solid,
};

/// The CSG tree. Nothing here walks a list of siblings to find a node's place in it.
class Tree {
public:
    struct Node {
        NodeId parent = NodeId::None;
        NodeId previous = NodeId::None;
        NodeId next = NodeId::None;
        NodeId firstChild = NodeId::None;
        NodeId lastChild = NodeId::None;
        /// The nearest solid above the node.
        NodeId solid = NodeId::None;
        /// Rises along a list of siblings, with gaps for newcomers.
        std::uint64_t order = 0;
        std::uint16_t depth = 0;
        Role role = Role::Solid;
        Operation operation = Operation::Add;
        /// The children that are barriers, in order.
        std::vector<NodeId> barriers;
    };

    [[nodiscard]] const Node& operator[](NodeId id) const { return nodes_[indexOf(id)]; }
    /// All ids are below this.
    [[nodiscard]] std::size_t idLimit() const { return nodes_.size(); }

    /// With no `before`, at the end of the list.
    NodeId insert(NodeId parent, NodeId before, Role role, Operation operation);
    /// A brush stays a brush, and a solid a solid.
    void set(NodeId id, Role role, Operation operation);
    /// Takes a subtree out. Its ids stay taken until each is recycled.
    void detach(NodeId id);
    void recycle(NodeId id);

    /// A barrier empties all that comes before it in its list, wherever it has no solid itself: it intersects, or
    /// passes through a child that does. It therefore matters to brushes that it does not touch.
    [[nodiscard]] bool isBarrier(NodeId id) const;
    /// Whether `a` is evaluated before `b`. Neither may be above the other.
    [[nodiscard]] bool precedes(NodeId a, NodeId b) const {
        while ((*this)[a].parent != (*this)[b].parent) {
            NodeId& deeper = (*this)[a].depth >= (*this)[b].depth ? a : b;
            deeper = (*this)[deeper].parent;
        }
        return (*this)[a].order < (*this)[b].order;
    }

    /// Calls `visit(NodeId)` for a node and all under it, in order, each before its children.
    template <typename Visit>
    void walk(NodeId top, const Visit& visit) const {
        visit(top);
        for (NodeId child = (*this)[top].firstChild; child != NodeId::None; child = (*this)[child].next)
            walk(child, visit);
    }

private:
    Node& at(NodeId id) { return nodes_[indexOf(id)]; }
    void number(NodeId id);
    void listAsBarrier(NodeId id, bool listed);

    std::vector<Node> nodes_{1};
    std::vector<NodeId> recycled_;
};

} // namespace mortise::csg
