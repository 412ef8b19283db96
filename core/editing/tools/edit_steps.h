#pragma once

#include "core/editing/workbench.h"

/// The steps that tools and commands share.
namespace mortise {

/// The nodes that a drag adds and then goes on changing. They are selected.
class ProvisionalNodes {
public:
    explicit ProvisionalNodes(Workbench& bench) : bench_(bench) {}

    /// Replaces those of the last call. The places are as in the document before the drag, in its order.
    void show(const std::vector<AddNode>& additions);

private:
    Workbench& bench_;
    std::vector<NodeKey> keys_;
};

/// Adds nodes whose places are all given as in the document before, in its order, and returns their keys.
std::vector<NodeKey> addAll(Document& document, const QString& label, std::vector<AddNode> additions);

/// An addition right after a node, where it meets the same operations.
[[nodiscard]] AddNode besides(const Document& document, NodeKey key, NodeTree tree);

/// Copies nodes, each to right after itself, and selects the copies.
std::vector<NodeKey> duplicateNodes(Workbench& bench, std::span<const NodeKey> keys);

/// Throws `Error` if the bounds pass the limit on coordinates.
void checkRange(const Bounds& bounds, const Transform& transform);

/// Notes a motion of the selection for `repeatLast`.
void rememberMotion(Workbench& bench, const Transform& motion);

} // namespace mortise
