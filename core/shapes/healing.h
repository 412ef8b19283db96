#pragma once

#include "core/geometry/convex_shape.h"

namespace mortise {

/// How far a face may be moved to meet another, in metres.
inline constexpr double healingReach = 1e-4;

struct HealingBrush {
    std::vector<Plane>* planes = nullptr;
    /// What the planes bound.
    const ConvexShape* shape = nullptr;
};

/// Gives one plane to faces of touching brushes that lie within `healingReach` of it throughout, which closes the gaps
/// that planes written with few digits leave. Upright faces, and then large ones, keep theirs.
/// Returns how many faces were moved.
std::size_t healGaps(std::span<const HealingBrush> brushes);

} // namespace mortise
