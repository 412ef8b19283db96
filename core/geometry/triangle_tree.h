#pragma once

#include "core/geometry/bounds.h"

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace mortise {

/// The positions of a triangle's corners.
using TriangleCorners = std::array<Vec3, 3>;

[[nodiscard]] inline Bounds boundsOf(const TriangleCorners& t) {
    return {glm::min(t[0], glm::min(t[1], t[2])), glm::max(t[0], glm::max(t[1], t[2]))};
}

/// For corners on the grid. False only if the two triangles surely have no point in common.
[[nodiscard]] bool mayTouch(const TriangleCorners& a, const TriangleCorners& b);

/// A bounding volume hierarchy over triangles that never change. It sorts them along a Z-order curve, so each node
/// holds a run of them.
class TriangleTree {
public:
    using Index = std::uint32_t;
    static constexpr Index leafSize = 8;

    struct Node {
        Bounds bounds;
        Index first = 0;
        Index count = 0;
        /// 0 for a leaf. The left child is the next node.
        Index right = 0;
    };

    /// Reorders the triangles, and returns where each came from.
    std::vector<Index> build(std::span<const Vec3> vertices, const Bounds& bounds,
                             std::vector<std::array<Index, 3>>& triangles);

    [[nodiscard]] const Node& operator[](Index node) const { return nodes_[node]; }

    /// Calls `visit(const Node&)` for the topmost nodes of at most `most` triangles, or else leaves, that pass
    /// `test(const Bounds&)` with all above them.
    template <typename Test, typename Visit>
    void search(const Test& test, Index most, const Visit& visit, Index node = 0) const {
        for (; test(nodes_[node].bounds); node = nodes_[node].right) {
            if (nodes_[node].right == 0 || nodes_[node].count <= most) {
                visit(nodes_[node]);
                return;
            }
            search(test, most, visit, node + 1);
        }
    }

    /// Calls `visit(const Node&, const Node&)` once for each pair of leaves, one under each node, whose bounds overlap.
    /// A leaf is paired with itself too.
    template <typename Visit>
    void pairs(Index a, Index b, const Visit& visit) const {
        if (!nodes_[a].bounds.overlaps(nodes_[b].bounds))
            return;
        if (nodes_[a].count < nodes_[b].count)
            std::swap(a, b);
        const Index right = nodes_[a].right;
        if (right == 0) {
            visit(nodes_[a], nodes_[b]);
            return;
        }
        if (a == b) {
            pairs(a + 1, a + 1, visit);
            b = right;
        }
        pairs(a + 1, b, visit);
        pairs(right, b, visit);
    }

private:
    std::vector<Node> nodes_;
};

} // namespace mortise
