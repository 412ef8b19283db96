#pragma once

#include "core/volume/hermite/packed_block.h"
#include "core/volume/operations/stage.h"

#include <map>
#include <mutex>

namespace mortise::volume {

/// Along each side of a chunk, which has one more point.
inline constexpr int chunkCells = 16;

/// The Hermite data that a queue of stages makes. Chunks are generated when they are first read. One that is in
/// store takes later stages in place, so an edit costs the same however many came before it.
/// Any number of threads may read at once, but not while the queue changes.
class ChunkStore {
public:
    struct Counts {
        std::size_t stored = 0;
        std::size_t bytes = 0;
        /// Since the store was made: chunks that began as air, and stages that ran on a chunk.
        std::size_t generated = 0;
        std::size_t applied = 0;
    };

    /// All outside the box, which is in voxels, reads as air.
    ChunkStore(const Grid& grid, const Bounds& box, std::size_t budgetBytes);

    [[nodiscard]] const Grid& grid() const { return grid_; }
    [[nodiscard]] const Bounds& box() const { return box_; }

    /// Both return where the volume may have changed.
    Bounds append(SharedStage stage);
    Bounds truncate(std::size_t length);

    /// With any step that is a power of two. Points that lattices share are solid in both or in neither.
    [[nodiscard]] Block read(const Lattice& lattice) const;
    [[nodiscard]] Occupancy occupancyOf(const Lattice& lattice) const;
    /// The same points from the stages alone, each sampled at the lattice's own step. Automata and smoothing make
    /// that differ from `read`, unless the step is 1.
    [[nodiscard]] Block sketch(const Lattice& lattice) const;

    [[nodiscard]] Counts counts() const;

private:
    using Key = std::array<int, 3>;

    struct Queued {
        SharedStage stage;
        /// Of this stage and all before it.
        int reach = 0;
        /// Whether one of them only works on the finest grid.
        bool finestOnly = false;
        bool patch = false;
    };
    struct Stored {
        std::shared_ptr<const PackedBlock> data;
        /// The length of the queue that it is up to date with, and of the shortest that it depends on.
        std::size_t seen = 0;
        std::size_t needs = 0;
        /// Of generating it again, for each point.
        double cost = 0;
    };

    [[nodiscard]] int reach() const { return queue_.empty() ? 0 : queue_.back().reach; }
    [[nodiscard]] SharedStage runOnce(const Stage& stage) const;
    [[nodiscard]] Block gather(const Lattice& lattice) const;
    [[nodiscard]] Block thin(const Lattice& lattice) const;
    [[nodiscard]] std::shared_ptr<const PackedBlock> chunk(const Key& key) const;
    void catchUp(const Lattice& lattice, Stored& stored) const;
    void keep(const Key& key, const Stored& stored) const;
    void evict() const;

    Grid grid_;
    Bounds box_;
    std::size_t budget_;
    std::vector<Queued> queue_;

    mutable std::mutex mutex_;
    mutable std::map<Key, Stored> chunks_;
    mutable Counts counts_;
};

} // namespace mortise::volume
