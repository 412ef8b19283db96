#pragma once

#include "core/planet/ground.h"

namespace mortise::planet {

/// Cuts digs into the chunks of a heightfield, each alone, with the level's exact evaluator.
///
/// A chunk becomes a solid by walls that run down to one floor, and is moved to the origin by whole steps of the
/// evaluator's grid. Brushes go in as meshes on that grid. So two neighbours hold the same wall and the same brush,
/// whatever their frames, and are cut in the same points along it. The walls are then dropped.
class Carver {
public:
    /// The ground must outlive it.
    explicit Carver(const Ground& ground);

    /// That fits within the evaluator's range together with any dig.
    [[nodiscard]] double widestChunk() const;
    void carve(Chunk& chunk, std::span<const std::uint32_t> digs) const;

private:
    const Ground& ground_;
    /// From the planet's centre, below and above all.
    double floor_ = 0;
    double ceiling_ = 0;
    /// The metres that the evaluator takes for one: a power of two, and 1 unless digs or mountains are vast.
    double unit_ = 1;
};

} // namespace mortise::planet
