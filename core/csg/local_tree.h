#pragma once

#include "core/csg/tree.h"

namespace mortise::csg {

/// A brush's place among the few that touch one another, in the order of the tree.
using Stage = std::uint32_t;

/// The part of the tree that one brush can see, compiled as a compiler does `a && (b || c)`: for a point, ask each
/// brush whether it holds it, and jump on to the next brush that can still matter.
struct LocalTree {
    /// Where a jump may end, besides at a later stage.
    static constexpr Stage air = ~Stage{0} - 1;
    static constexpr Stage solid = ~Stage{0};

    struct Jump {
        Stage ifInside = air;
        Stage ifOutside = air;
        bool operator==(const Jump&) const = default;
    };

    /// By stage.
    std::vector<Jump> jumps;
    Stage start = air;
    /// The brush whose faces are routed.
    Stage self = 0;

    /// `brushes` are of one solid and in the order of the tree; all others count as empty space.
    /// It costs what they and the groups above them cost.
    void compile(const Tree& tree, std::span<const NodeId> brushes, Stage selfStage);

    bool operator==(const LocalTree&) const = default;
};

} // namespace mortise::csg
