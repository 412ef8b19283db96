#pragma once

#include "core/build/part_index.h"
#include "core/csg/patch.h"
#include "core/document/node.h"
#include "core/geometry/bounds.h"
#include "core/geometry/convex_shape.h"

#include <span>

namespace mortise {

struct Piece;

/// One enabled node as it stands in the world. A node in a prefab is one part for each instance. Under a generator's
/// own part stands one for each of its pieces or copies, with the same node.
struct Part {
    /// Null if the id is not in use.
    SharedNode node;
    NodeKey key = NodeKey::None;
    /// The parent of a prefab's child is the instance. None for the root.
    PartId parent = PartId::None;
    /// The model whose solid this belongs to. None for the world solid.
    PartId model = PartId::None;
    /// The outermost instance or repeating array above this, or else `key`: the node that stands for the part.
    NodeKey owner = NodeKey::None;
    /// Which piece or copy of its generator it is.
    std::optional<std::uint32_t> ordinal;
    Transform toWorld;
    /// The node's material, or the nearest one above it.
    std::string material;
    /// Likewise, in degrees. 0 shades every face flat.
    double smoothAngle = 0;
    /// The node's and those above it, in world space.
    std::optional<Transform> textureMotion;
    /// Whether it or any node above it is.
    bool hidden = false;
    bool locked = false;
    /// Whether it takes solid away, all subtractions above it counted.
    bool carves = false;

    /// The rest is for brushes and meshes. One with a fault counts as empty space.
    std::optional<ShapeFault> fault;
    /// Of the whole brush, in world space.
    Bounds bounds;
    /// Null for a brush, and for a mesh whose file cannot be read. Patches name its triangles as their faces.
    std::shared_ptr<const MeshShape> mesh;
    /// Whether the mesh is only shown, whole: it is a prop, or it adds and cannot be a solid.
    bool prop = false;
    /// A patch that an update did not change keeps its address.
    std::vector<std::shared_ptr<const Patch>> patches;

    /// Null unless it is a piece of a generated shape.
    [[nodiscard]] const Piece* piece() const;
};

/// These answer for a piece as they do for a brush.
[[nodiscard]] bool isBrush(const Part& part);
[[nodiscard]] bool hasShape(const Part& part);
[[nodiscard]] std::vector<Plane> planesOf(const Part& part);
/// The index into the node's face styles for a plane of a brush or a piece.
[[nodiscard]] std::uint32_t nodeFaceOf(const Part& part, std::uint32_t plane);

/// A document's geometry, as of the last update.
class Level {
public:
    [[nodiscard]] const Part& part(PartId id) const { return *parts_[static_cast<std::size_t>(id)]; }
    /// All ids are below this.
    [[nodiscard]] std::size_t idLimit() const { return parts_.size(); }
    /// None if the node is disabled or is in a prefab that is not placed.
    [[nodiscard]] std::span<const PartId> partsOf(NodeKey key) const { return partsByKey_.of(key); }
    /// The brushes that have a fault.
    [[nodiscard]] const std::vector<PartId>& faulty() const { return faulty_; }
    [[nodiscard]] std::size_t brushCount() const { return brushCount_; }
    [[nodiscard]] std::size_t triangleCount() const { return triangleCount_; }

private:
    friend class Builder;

    /// Keeps the patches that the id had. An empty part frees the id.
    void put(PartId id, std::unique_ptr<Part> part);
    void setPatches(PartId id, std::vector<std::shared_ptr<const Patch>>&& patches);

    /// Each on its own, so that a new part is taken over and not copied.
    std::vector<std::unique_ptr<Part>> parts_;
    PartIndex partsByKey_;
    std::vector<PartId> faulty_;
    std::size_t brushCount_ = 0;
    std::size_t triangleCount_ = 0;
};

} // namespace mortise
