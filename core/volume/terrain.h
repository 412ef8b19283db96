#pragma once

#include "core/geometry/progress.h"
#include "core/shapes/mesh_shape.h"
#include "core/volume/meshers/block_faces.h"
#include "core/volume/octree.h"
#include "core/volume/recipe.h"

namespace mortise::volume {

/// A volume as it is being worked on: its chunks and their meshes. Given one recipe after another, it redoes only what
/// the steps that differ touch. The mesh depends on the last recipe alone.
class Terrain {
public:
    static constexpr std::size_t defaultBudget = std::size_t{256} << 20;

    explicit Terrain(std::size_t budgetBytes = defaultBudget) : budget_(budgetBytes) {}

    /// The recipe must be within `limits`, but for those on chunks and triangles.
    void follow(const Recipe& recipe);

    /// A closed mesh, in metres. Without a viewer it has the finest detail throughout. Nothing if it would pass the
    /// limit on triangles or chunks, which is mostly known in a moment; or if it was cancelled.
    [[nodiscard]] std::optional<MeshShape> mesh(const std::optional<Viewer>& viewer = {}, Progress* progress = nullptr);

    /// After `follow`.
    [[nodiscard]] const ChunkStore& store() const { return *store_; }
    /// Those with some of the last mesh.
    [[nodiscard]] std::vector<Octant> octants() const;

private:
    struct Piece {
        Surface surface;
        std::vector<BlockFace> faces;
    };

    void restart(const Recipe& recipe);
    [[nodiscard]] Detail detailFor(const std::optional<Viewer>& viewer) const;
    [[nodiscard]] bool looksTooLarge(int level) const;
    [[nodiscard]] bool remesh(const Detail& detail, Progress* progress);
    [[nodiscard]] Piece pieceOf(const Octant& octant) const;
    [[nodiscard]] MeshShape assemble() const;

    std::size_t budget_;
    Recipe recipe_;
    Palette palette_;
    std::unique_ptr<ChunkStore> store_;
    std::map<Octant, Piece> pieces_;
    std::optional<Viewer> viewer_;
    /// Where the pieces are out of date.
    Bounds stale_;
};

} // namespace mortise::volume
