#pragma once

#include "core/volume/chunk_store.h"
#include "core/volume/meshers/marching_cubes.h"
#include "core/volume/viewer.h"

namespace mortise::volume {

/// A chunk at some level of detail: `chunkCells` cells of 2^level voxels each way.
struct Octant {
    int level = 0;
    std::array<int, 3> first{};
    FaceSet finerNeighbours = 0;

    [[nodiscard]] Lattice lattice(const Grid& grid) const {
        return {grid, {first[0], first[1], first[2]}, Int3(chunkCells + 1), 1 << level};
    }
    auto operator<=>(const Octant&) const = default;
};

/// How an octree is divided.
struct Detail {
    /// None: all is at `finestLevel`.
    std::optional<Viewer> viewer;
    int finestLevel = 0;
};

/// The leaves that may hold some of the surface and that come within a cell of a region. Those that share a face are
/// at most one level apart. Nothing if there are more than `most`.
[[nodiscard]] std::optional<std::vector<Octant>> surfaceOctants(const ChunkStore& store, const Detail& detail,
                                                                const Bounds& region, std::size_t most);

/// The coarsest level that is fine enough for the nearest part of the volume.
[[nodiscard]] int levelFor(const ChunkStore& store, const Viewer& viewer);

/// Of the octant that holds the whole volume.
[[nodiscard]] int rootLevel(const ChunkStore& store);

} // namespace mortise::volume
