#pragma once

#include <cstdint>
#include <span>

namespace mortise {

/// One corner of a convex polygon, with the plane that bounds the edge from it to the next corner.
/// Every new corner is made from such planes, never from other corners, so errors cannot pile up.
template <typename Index, typename PlaneName>
struct RimStep {
    Index corner;
    PlaneName edge;
};

/// Passes to `keep` the steps of the part of a polygon that lies behind the plane `cut`. Some of it must.
/// `sideOf(i)` is the side that step i's corner is on, and `crossing(i)` the corner where its edge meets the plane.
template <typename Step, typename PlaneName, typename SideOf, typename Crossing, typename Keep>
void clipRim(std::span<const Step> rim, PlaneName cut, const SideOf& sideOf, const Crossing& crossing,
             const Keep& keep) {
    int here = sideOf(0);
    for (std::size_t i = 0; i < rim.size(); ++i) {
        const int there = sideOf(i + 1 < rim.size() ? i + 1 : 0);
        if (here <= 0)
            keep(Step{rim[i].corner, here == 0 && there >= 0 ? cut : rim[i].edge});
        if (here * there < 0)
            keep(Step{crossing(i), here < 0 ? cut : rim[i].edge});
        here = there;
    }
}

} // namespace mortise
