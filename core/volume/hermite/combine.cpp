#include "core/volume/hermite/combine.h"

#include <algorithm>

namespace mortise::volume {
namespace {

void combineMatter(std::span<Matter> matter, std::span<const Matter> operand, Combination how) {
    const auto each = [&](const auto& rule) { std::ranges::transform(matter, operand, matter.begin(), rule); };
    switch (how) {
    case Combination::Union: return each([](Matter a, Matter b) { return b != air ? b : a; });
    case Combination::Fill: return each([](Matter a, Matter b) { return a != air ? a : b; });
    case Combination::Difference: return each([](Matter a, Matter b) { return b != air ? air : a; });
    case Combination::Intersection: return each([](Matter a, Matter b) { return b != air ? a : air; });
    case Combination::Paint: return each([](Matter a, Matter b) { return a != air && b != air ? b : a; });
    }
}

/// For an edge that the operand crosses, and that has ends that differ `now`.
bool takesOperandsCrossing(const Block& block, const Edge& before, const Edge& now, const Crossing& offered,
                           Combination how) {
    if (before.lower == before.upper)
        return true;
    if (!now.onSurface())
        return how != Combination::Intersection && how != Combination::Fill;
    if (how == Combination::Paint)
        return false;
    if (!before.onSurface())
        return true;
    const bool grows = how == Combination::Union || how == Combination::Fill;
    return grows ? now.fuller(offered, block.crossing(now)) : now.fuller(block.crossing(now), offered);
}

} // namespace

void combine(Block& block, const Block& operand, Combination how) {
    const std::vector<Matter> old(block.matter().begin(), block.matter().end());
    combineMatter(block.matter(), operand.matter(), how);
    const Int3 strides = block.lattice().strides();
    // Where the operand's ends are alike, an edge either keeps its crossing or has none.
    operand.forEachEdge([&](const Edge& theirs) {
        const Edge now = block.edge(theirs.point, theirs.axis);
        if (now.lower == now.upper)
            return;
        const Edge before{now.point, now.index, now.axis, old[now.index], old[now.index + strides[now.axis]]};
        Crossing offered = operand.crossing(theirs);
        if (how == Combination::Difference)
            offered.normal = -offered.normal;
        const bool liesInside = now.onSurface() && !theirs.onSurface();
        if (!liesInside && takesOperandsCrossing(block, before, now, offered, how))
            block.setCrossing(now, offered);
    });
}

void clip(Block& block, const Bounds& box) {
    const Lattice& lattice = block.lattice();
    const Vec3 from = (box.low - Vec3(lattice.first)) / static_cast<double>(lattice.step);
    const Vec3 to = (box.high - Vec3(lattice.first)) / static_cast<double>(lattice.step);
    const Int3 low = glm::max(Int3(glm::ceil(from)), 0);
    const Int3 end = glm::min(Int3(glm::floor(to)) + 1, lattice.count);
    if (low == Int3(0) && end == lattice.count)
        return;
    Block inside(lattice);
    forEachPoint(low, end, [&](const Int3& point) { inside.matter()[lattice.indexOf(point)] = 1; });
    inside.forEachEdge([&](const Edge& edge) {
        const double wall = edge.lower == air ? from[edge.axis] : to[edge.axis];
        inside.setCrossing(edge, Crossing::of(wall - edge.point[edge.axis], edge.outward(), edge.outward()));
    });
    combine(block, inside, Combination::Intersection);
}

void pasteThinned(const Block& fine, Block& coarse) {
    const Lattice& to = coarse.lattice();
    const Int3 shift = (fine.lattice().first - to.first) / to.step;
    const Int3 count = (fine.lattice().count + 1) / 2;
    forEachPoint(Int3(0), count,
                 [&](const Int3& point) { coarse.matter()[to.indexOf(point + shift)] = fine.at(point * 2); });
    fine.forEachEdge([&](const Edge& edge) {
        const bool onCoarseEdge = edge.point[(edge.axis + 1) % 3] % 2 == 0 && edge.point[(edge.axis + 2) % 3] % 2 == 0;
        if (!onCoarseEdge || !edge.onSurface())
            return;
        Crossing crossing = fine.crossing(edge);
        crossing.skin = fine.skinOf(edge);
        crossing.at = (crossing.at + static_cast<float>(edge.point[edge.axis] % 2)) / 2;
        coarse.setCrossing(to.indexOf(edge.point / 2 + shift), edge.axis, crossing);
    });
    // So that every edge whose ends differ has some crossing to read.
    forEachPoint(shift, shift + count, [&](const Int3& point) {
        for (int axis = 0; axis < 3; ++axis)
            if (to.holds(point + unitAlong(axis)))
                if (const Edge edge = coarse.edge(point, axis); !edge.onSurface() && edge.lower != edge.upper)
                    coarse.setCrossing(edge, Crossing::of(0.5, edge.outward(), edge.outward()));
    });
}

} // namespace mortise::volume
