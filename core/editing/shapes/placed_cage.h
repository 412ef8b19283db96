#pragma once

#include "core/document/edit.h"
#include "core/editing/shapes/placed_brush.h"
#include "core/shapes/polygon_mesh.h"

namespace mortise {

/// The cage of a subdivision surface as it stands in the world. An edit makes the scene hold the cage itself, and so
/// ends a link to a file.
struct PlacedCage {
    NodeKey key = NodeKey::None;
    SharedNode node;
    Transform toWorld;
    /// Welded, in the node's own space, without normals, UVs and materials.
    PolygonMesh polygons;
    std::vector<Subdivision::Crease> creases;

    [[nodiscard]] Vec3 corner(std::uint32_t vertex) const;
    [[nodiscard]] std::vector<Vec3> cornersOf(const PolygonMesh::Face& face) const;
    /// Each once, those that are no crease with a sharpness of 0.
    [[nodiscard]] std::vector<Subdivision::Crease> edges() const;
    /// By vertex: whether it is at one of these points of world space.
    [[nodiscard]] std::vector<bool> verticesAt(std::span<const Vec3> corners) const;

    /// The edit that gives the node the cage and the creases as they are now.
    [[nodiscard]] SetNode edit() const;
};

/// The cages at and under some nodes, but not those that are locked, or too dense to be edited by hand.
[[nodiscard]] std::vector<PlacedCage> cagesUnder(const Document& document, std::span<const NodeKey> keys);

/// Changes each cage that has one of the corners.
[[nodiscard]] std::vector<Edit> movingCageCorners(std::vector<PlacedCage> cages, std::span<const Vec3> corners,
                                                  const Vec3& offset);

} // namespace mortise
