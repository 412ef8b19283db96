#pragma once

#include "core/bsp/polygon.h"
#include "core/geometry/progress.h"

#include <optional>

namespace mortise::bsp {

enum class Splitters : std::uint8_t {
    /// The first polygon left in each cell.
    InOrder,
    /// The best of a few, for an even tree with few splits.
    Balanced
};

/// A solid-leaf BSP tree. Each node's plane is that of a polygon, and the leaf behind a plane is solid and the one in
/// front empty. Nothing here recurses, since the tree of a convex solid is as deep as it has faces.
class Tree {
public:
    /// A node, numbered in the order of construction, or a leaf.
    enum class Link : std::uint32_t { Root = 0, Solid = ~std::uint32_t{0} - 1, Empty = ~std::uint32_t{0} };

    struct Node {
        /// All that lie in its plane and its cell. The first gave the plane.
        std::vector<Polygon> polygons;
        Link behind = Link::Solid;
        Link inFront = Link::Empty;
        /// The root is its own parent.
        Link parent = Link::Root;
        std::uint32_t depth = 0;

        [[nodiscard]] const ExactPlane& plane() const { return *polygons.front().plane; }
    };

    /// The polygons' planes must outlive the tree. If it is cancelled, the tree is left unfinished.
    Tree(std::vector<Polygon> polygons, Splitters splitters, Progress* progress = nullptr);

    [[nodiscard]] static bool isLeaf(Link link) { return link >= Link::Solid; }
    /// The empty leaf if there are no polygons.
    [[nodiscard]] Link root() const { return nodes_.empty() ? Link::Empty : Link::Root; }
    [[nodiscard]] const Node& operator[](Link node) const { return nodes_[static_cast<std::size_t>(node)]; }
    [[nodiscard]] std::span<const Node> nodes() const { return nodes_; }
    /// How many times a polygon was split to build it.
    [[nodiscard]] std::size_t splits() const { return splits_; }

    /// The nodes that a point in metres passes, and last its leaf. A point in a plane counts as behind it.
    [[nodiscard]] std::vector<Link> pathOf(const Vec3& point) const;
    /// Half-spaces in metres whose intersection is the node's cell, the nearest first.
    [[nodiscard]] std::vector<Plane> cellOf(Link node) const;

    /// The leaf that holds all of the polygon, if it comes to one without touching a plane.
    [[nodiscard]] std::optional<Link> clearLeafOf(const Polygon& polygon) const;
    /// For a polygon that the tree's surface does not cut through.
    [[nodiscard]] csg::Category categoryOf(const Polygon& polygon) const;

private:
    std::vector<Node> nodes_;
    std::size_t splits_ = 0;
};

} // namespace mortise::bsp
