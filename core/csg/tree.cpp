#include "core/csg/tree.h"

#include <algorithm>

namespace mortise::csg {

NodeId Tree::insert(NodeId parent, NodeId before, Role role, Operation operation) {
    if (recycled_.empty()) {
        recycled_.push_back(static_cast<NodeId>(nodes_.size()));
        nodes_.emplace_back();
    }
    const NodeId id = recycled_.back();
    recycled_.pop_back();

    Node& above = at(parent);
    NodeId& linkBack = before == NodeId::None ? above.lastChild : at(before).previous;
    at(id) = {.parent = parent,
              .previous = linkBack,
              .next = before,
              .solid = above.role == Role::Solid ? parent : above.solid,
              .depth = static_cast<std::uint16_t>(above.depth + 1)};
    (linkBack == NodeId::None ? above.firstChild : at(linkBack).next) = id;
    linkBack = id;
    number(id);
    set(id, role, operation);
    return id;
}

void Tree::set(NodeId id, Role role, Operation operation) {
    at(id).role = role;
    at(id).operation = operation;
    listAsBarrier(id, isBarrier(id));
}

void Tree::detach(NodeId id) {
    listAsBarrier(id, false);
    const Node& node = at(id);
    (node.previous == NodeId::None ? at(node.parent).firstChild : at(node.previous).next) = node.next;
    (node.next == NodeId::None ? at(node.parent).lastChild : at(node.next).previous) = node.previous;
}

void Tree::recycle(NodeId id) {
    recycled_.push_back(id);
}

bool Tree::isBarrier(NodeId id) const {
    const Node& node = (*this)[id];
    if (node.role == Role::PassThrough)
        return !node.barriers.empty();
    return node.role != Role::Solid && node.operation == Operation::Intersect;
}

void Tree::number(NodeId id) {
    constexpr std::uint64_t gap = std::uint64_t{1} << 32;
    Node& node = at(id);
    const std::uint64_t low = node.previous == NodeId::None ? 0 : at(node.previous).order;
    const std::uint64_t high = node.next == NodeId::None ? low + 2 * gap : at(node.next).order;
    if (high > low && high - low > 1) {
        node.order = low + (high - low) / 2;
        return;
    }
    // No room: spread out the siblings that follow, until one is far enough ahead to leave each of them some.
    std::uint64_t count = 1;
    NodeId end = node.next;
    for (; end != NodeId::None && at(end).order - low <= count * count * 4; end = at(end).next)
        ++count;
    const std::uint64_t spacing = end == NodeId::None ? gap : (at(end).order - low) / (count + 1);
    std::uint64_t order = low;
    for (NodeId sibling = id; sibling != end; sibling = at(sibling).next)
        at(sibling).order = order += spacing;
}

void Tree::listAsBarrier(NodeId id, bool listed) {
    const NodeId parent = at(id).parent;
    std::vector<NodeId>& barriers = at(parent).barriers;
    const auto place = std::ranges::lower_bound(barriers, at(id).order, {}, [&](NodeId b) { return at(b).order; });
    if (listed == (place != barriers.end() && *place == id))
        return;
    if (listed)
        barriers.insert(place, id);
    else
        barriers.erase(place);
    if (at(parent).role == Role::PassThrough)
        listAsBarrier(parent, !barriers.empty());
}

} // namespace mortise::csg
