#pragma once

#include "core/csg/operation.h"
#include "core/geometry/vector.h"

#include <optional>
#include <vector>

namespace mortise::benchmark {

/// The world solid as the peers take it: a list of operands, or one brush as its corners in world space.
struct PeerNode {
    Operation operation = Operation::Add;
    std::vector<Vec3> corners;
    std::vector<PeerNode> children;
};

struct PeerResult {
    double milliseconds = 0;
    double volume = 0;
};

/// Times CGAL's corefinement with exact constructions, without the making of the operands. Nothing if CGAL gives up,
/// as it must where a result is not a manifold.
[[nodiscard]] std::optional<PeerResult> corefine(const PeerNode& world);

} // namespace mortise::benchmark
