#pragma once

#include "core/geometry/bounds.h"

#include <cstdint>
#include <span>
#include <vector>

namespace mortise {

/// A bounding volume hierarchy over numbered items, which may come, go and differ in size by any factor.
class BoundsTree {
public:
    using Item = std::uint32_t;
    struct Entry {
        Item item = 0;
        /// Empty bounds take the item out.
        Bounds bounds;
    };

    /// Adds, moves or removes items, each named at most once. Item numbers should be dense.
    void update(std::span<const Entry> entries);

    /// Calls `visit(Item)` for each item whose bounds, and all bounds around them, pass `test(const Bounds&)`.
    template <typename Test, typename Visit>
    void search(const Test& test, const Visit& visit) const {
        if (root_ != none && test(nodes_[root_].bounds))
            searchBelow(root_, test, visit);
    }

    template <typename Visit>
    void overlapping(const Bounds& bounds, const Visit& visit) const {
        search([&](const Bounds& other) { return bounds.overlaps(other); }, visit);
    }

private:
    using Index = std::uint32_t;
    static constexpr Index none = ~Index{0};

    struct Node {
        Bounds bounds;
        Index parent = none;
        /// A leaf has no left child, and its item on the right.
        Index left = none;
        Index right = none;
        std::uint32_t leaves = 1;
        std::uint32_t height = 0;
        /// The height that the subtree had when it was last built in one go.
        std::uint32_t builtHeight = 0;
    };

    template <typename Test, typename Visit>
    void searchBelow(Index index, const Test& test, const Visit& visit) const {
        while (nodes_[index].left != none) {
            const Node& node = nodes_[index];
            const bool left = test(nodes_[node.left].bounds);
            const bool right = test(nodes_[node.right].bounds);
            if (!left && !right)
                return;
            if (left && right)
                searchBelow(node.left, test, visit);
            index = right ? node.right : node.left;
        }
        visit(nodes_[index].right);
    }

    void insert(const Entry& entry);
    void rebalanceAbove(Index leaf);
    void remove(Item item);
    void rebuild(Index top, std::vector<Entry> entries);
    void build(std::span<Entry> entries, std::span<const Index> places, Index parent);
    void release(Index index, std::vector<Entry>& entries);
    void replaceChild(Index parent, Index before, Index after);
    void sumChildren(Node& node) const;
    void refit(Index index);
    [[nodiscard]] Index allocate();

    std::vector<Node> nodes_;
    std::vector<Index> free_;
    std::vector<Index> leafOf_;
    Index root_ = none;
};

} // namespace mortise
