#include "core/volume/hermite/packed_block.h"

#include <algorithm>

namespace mortise::volume {

PackedBlock::PackedBlock(const Block& block) : lattice_(block.lattice()), fill_(block.matter().front()) {
    if (block.uniform())
        return;
    constexpr std::ptrdiff_t longestRun = 255;
    const std::span<const Matter> matter = block.matter();
    for (auto start = matter.begin(); start != matter.end();) {
        const auto limit = start + std::min(longestRun, matter.end() - start);
        const auto end = std::find_if(start, limit, [first = *start](Matter next) { return next != first; });
        runs_.push_back({*start, static_cast<std::uint8_t>(end - start)});
        start = end;
    }
    block.forEachEdge([&](const Edge& edge) {
        crossings_.push_back({edge.point, static_cast<std::uint8_t>(edge.axis), block.crossing(edge)});
    });
    runs_.shrink_to_fit();
    crossings_.shrink_to_fit();
}

std::size_t PackedBlock::bytes() const {
    return runs_.capacity() * sizeof(Run) + crossings_.capacity() * sizeof(PlacedCrossing);
}

void PackedBlock::pasteInto(Block& target) const {
    std::vector<Matter> matter(lattice_.size(), fill_);
    auto next = matter.begin();
    for (const Run& run : runs_)
        next = std::fill_n(next, run.length, run.matter);
    copyMatter(lattice_, matter, target);

    const Lattice& to = target.lattice();
    const Int3 shift = (lattice_.first - to.first) / to.step;
    for (const PlacedCrossing& placed : crossings_)
        if (const Int3 point = Int3(placed.point) + shift; to.holds(point))
            target.setCrossing(to.indexOf(point), placed.axis, placed.crossing);
}

} // namespace mortise::volume
