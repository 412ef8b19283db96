#pragma once

#include "core/document/node.h"
#include "core/geometry/bounds.h"
#include "core/geometry/convex_shape.h"

#include <array>

namespace mortise {

class Document;
struct Part;

/// A brush as it stands in the world.
struct PlacedBrush {
    NodeKey key = NodeKey::None;
    SharedNode node;
    Transform toWorld;
    /// In the brush's own space, by face index.
    std::vector<Plane> planes;
    /// In world space.
    ConvexShape shape;

    /// With a unit normal.
    [[nodiscard]] Plane worldPlane(std::size_t face) const { return toWorld.plane(planes[face]).normalised(); }
    [[nodiscard]] std::vector<Plane> worldPlanes() const;
    /// None if the plane bounds nothing.
    [[nodiscard]] std::vector<Vec3> cornersOf(std::size_t face) const;

    struct Edge {
        std::array<Vec3, 2> ends;
        std::array<std::uint32_t, 2> faces;
    };
    [[nodiscard]] std::vector<Edge> edges() const;
};

/// Nothing for a node that is no brush, or is a faulty one.
[[nodiscard]] std::optional<PlacedBrush> placeBrush(NodeKey key, const SharedNode& node, const Transform& toWorld);
/// As the level has it.
[[nodiscard]] std::optional<PlacedBrush> placeBrush(const Part& part);

/// The brushes at and under some nodes, in order, but not those that are locked or lie in prefabs.
[[nodiscard]] std::vector<PlacedBrush> brushesUnder(const Document& document, std::span<const NodeKey> keys,
                                                    std::size_t most = ~std::size_t{0});

/// Of all brushes and entity markers at and under some nodes, after `fromWorld`.
[[nodiscard]] Bounds boundsOf(const Document& document, std::span<const NodeKey> keys, const Transform& fromWorld = {});

[[nodiscard]] std::array<Vec3, 8> cornersOf(const Bounds& bounds);

/// Corners that the tools take to be one.
[[nodiscard]] inline bool samePlace(const Vec3& a, const Vec3& b) {
    return largestComponent(glm::abs(a - b)) < 1e-6;
}

[[nodiscard]] bool samePlane(const Plane& a, const Plane& b);

} // namespace mortise
