#include "core/volume/chunk_store.h"

#include <algorithm>

namespace mortise::volume {
namespace {

/// Of packing and unpacking a chunk, in the units of `Footprint::cost`. A chunk that is cheaper is not stored.
constexpr double storingCost = 2;
/// In voxels: what a packed block can hold.
constexpr double widestPatch = 250;

std::size_t bytesInStore(const PackedBlock& chunk) {
    constexpr std::size_t bookkeeping = 96;
    return chunk.bytes() + sizeof(PackedBlock) + bookkeeping;
}

Int3 chunkHolding(const Int3& place) {
    return glm::floor(Vec3(place) / static_cast<double>(chunkCells));
}

Block cropped(const Block& block, const Lattice& lattice) {
    Block result(lattice);
    result.paste(block);
    return result;
}

} // namespace

ChunkStore::ChunkStore(const Grid& grid, const Bounds& box, std::size_t budgetBytes)
    : grid_(grid), box_(box), budget_(budgetBytes) {}

Bounds ChunkStore::append(SharedStage stage) {
    const Footprint footprint = stage->footprint();
    const bool finestOnly = footprint.reach > 0 || (!queue_.empty() && queue_.back().finestOnly);
    const bool patch = footprint.reach > 0 && largestComponent(footprint.bounds.size()) < widestPatch * grid_.voxel;
    if (patch)
        stage = runOnce(*stage);
    queue_.push_back({stage, reach() + stage->footprint().reach, finestOnly, patch});
    return stage->footprint().bounds;
}

/// Each edit that looks at its neighbours would make every chunk look further. So what it gives is queued instead.
SharedStage ChunkStore::runOnce(const Stage& stage) const {
    const Footprint& footprint = stage.footprint();
    const Bounds places{glm::floor(grid_.toGrid(footprint.bounds.low)), glm::ceil(grid_.toGrid(footprint.bounds.high))};
    if (!places.overlaps(box_))
        return sequenceOf({});
    const Lattice patch{grid_, places.low, places.size() + 1.0};
    Block block = gather(patch.grown(footprint.reach));
    stage.apply(block);
    return patchOf(cropped(block, patch));
}

Bounds ChunkStore::truncate(std::size_t length) {
    Bounds changed;
    if (length == queue_.size())
        return changed;
    const double spread = reach() * grid_.voxel;
    for (; queue_.size() > length; queue_.pop_back())
        changed.include(queue_.back().stage->footprint().bounds.grown(spread));
    std::erase_if(chunks_, [&](const auto& entry) { return entry.second.needs > length; });
    counts_.bytes = 0;
    for (auto& [key, stored] : chunks_) {
        stored.seen = std::min(stored.seen, length);
        counts_.bytes += bytesInStore(*stored.data);
    }
    return changed;
}

Block ChunkStore::read(const Lattice& lattice) const {
    if (lattice.step > 1)
        return !queue_.empty() && queue_.back().finestOnly ? thin(lattice) : sketch(lattice);
    Block block = gather(lattice);
    clip(block, box_);
    return block;
}

Block ChunkStore::sketch(const Lattice& lattice) const {
    Block block(lattice.grown(reach()));
    for (const Queued& queued : queue_)
        if (!queued.patch || lattice.step == 1)
            if (queued.stage->footprint().bounds.overlaps(block.lattice().bounds()))
                queued.stage->apply(block);
    if (reach() > 0)
        block = cropped(block, lattice);
    clip(block, box_);
    return block;
}

Occupancy ChunkStore::occupancyOf(const Lattice& lattice) const {
    const Bounds places{lattice.first, lattice.placeOf(lattice.count - 1)};
    if (!places.overlaps(box_))
        return Occupancy::Air;
    const Bounds inside = places.within(box_.grown(1)).grown(reach());
    const Bounds region{grid_.toSpace(inside.low), grid_.toSpace(inside.high)};
    Occupancy occupancy = Occupancy::Air;
    for (const Queued& queued : queue_)
        if (queued.stage->footprint().bounds.overlaps(region))
            occupancy = queued.stage->after(occupancy, region);
    return occupancy == Occupancy::Solid && places.within(box_) != places ? Occupancy::Mixed : occupancy;
}

ChunkStore::Counts ChunkStore::counts() const {
    const std::scoped_lock lock(mutex_);
    counts_.stored = chunks_.size();
    return counts_;
}

Block ChunkStore::gather(const Lattice& lattice) const {
    Block block(lattice);
    const Int3 low = chunkHolding(lattice.first);
    const Int3 high = glm::max(low, chunkHolding(lattice.first + lattice.count - 2));
    forEachPoint(low, high + 1, [&](const Int3& at) { chunk({at.x, at.y, at.z})->pasteInto(block); });
    return block;
}

Block ChunkStore::thin(const Lattice& lattice) const {
    constexpr int cellsAtOnce = chunkCells / 2;
    Block block(lattice);
    const Int3 cells = lattice.count - 1;
    forEachPoint(Int3(0), glm::max((cells + cellsAtOnce - 1) / cellsAtOnce, 1), [&](const Int3& part) {
        const Int3 first = part * cellsAtOnce;
        const Lattice fine{grid_, lattice.placeOf(first), 2 * glm::min(cells - first, cellsAtOnce) + 1,
                           lattice.step / 2};
        const Occupancy occupancy = occupancyOf(fine);
        if (occupancy != Occupancy::Air)
            pasteThinned(occupancy == Occupancy::Solid ? Block(fine, 1) : read(fine), block);
    });
    return block;
}

std::shared_ptr<const PackedBlock> ChunkStore::chunk(const Key& key) const {
    Stored stored;
    {
        const std::scoped_lock lock(mutex_);
        if (const auto found = chunks_.find(key); found != chunks_.end())
            stored = found->second;
    }
    if (stored.data && stored.seen == queue_.size())
        return stored.data;
    catchUp({grid_, Int3(key[0], key[1], key[2]) * chunkCells, Int3(chunkCells + 1)}, stored);
    keep(key, stored);
    return stored.data;
}

void ChunkStore::catchUp(const Lattice& lattice, Stored& stored) const {
    // A chunk in store has lost the points round it, which a stage with a reach needs.
    if (stored.seen == 0 || queue_[stored.seen - 1].reach < reach())
        stored = {};
    const bool fromAir = !stored.data;
    const Lattice working = fromAir ? lattice.grown(reach()) : lattice;
    const Bounds bounds = working.bounds();
    std::optional<Block> block;
    std::size_t applied = 0;
    for (; stored.seen < queue_.size(); ++stored.seen) {
        const Stage& stage = *queue_[stored.seen].stage;
        if (!stage.footprint().bounds.overlaps(bounds))
            continue;
        if (!block) {
            block.emplace(working);
            if (!fromAir)
                stored.data->pasteInto(*block);
        }
        stage.apply(*block);
        // Intervals decide a uniform chunk at next to no cost.
        stored.cost += block->uniform() ? 1 : stage.footprint().cost;
        stored.needs = stored.seen + 1;
        ++applied;
    }
    if (block && working.count != lattice.count)
        block = cropped(*block, lattice);
    if (block || fromAir)
        stored.data = std::make_shared<const PackedBlock>(block ? std::move(*block) : Block(lattice));
    const std::scoped_lock lock(mutex_);
    counts_.generated += fromAir ? 1 : 0;
    counts_.applied += applied;
}

void ChunkStore::keep(const Key& key, const Stored& stored) const {
    const std::scoped_lock lock(mutex_);
    if (const auto old = chunks_.extract(key))
        counts_.bytes -= bytesInStore(*old.mapped().data);
    if (stored.cost <= storingCost)
        return;
    chunks_.emplace(key, stored);
    counts_.bytes += bytesInStore(*stored.data);
    if (counts_.bytes > budget_)
        evict();
}

/// Drops the chunks that save the least work for their bytes, and a quarter more, so that this is seldom needed.
void ChunkStore::evict() const {
    std::vector<std::pair<double, Key>> byWorth;
    byWorth.reserve(chunks_.size());
    for (const auto& [key, stored] : chunks_)
        byWorth.emplace_back(stored.cost / static_cast<double>(bytesInStore(*stored.data)), key);
    std::ranges::sort(byWorth);
    for (auto next = byWorth.begin(); counts_.bytes > budget_ / 4 * 3; ++next)
        counts_.bytes -= bytesInStore(*chunks_.extract(next->second).mapped().data);
}

} // namespace mortise::volume
