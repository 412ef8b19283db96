#pragma once

#include "core/volume/hermite/block.h"

#include <functional>

namespace mortise::volume {

/// A density over batches of points. It is asked for gradients unless that span is empty.
using Field = std::function<void(std::span<const Vec3> points, std::span<double> values, std::span<Vec3> gradients)>;

inline constexpr int mostRootSteps = 5;

/// Gives a crossing to each edge of a block that is solid exactly where the field is negative. All edges step
/// together, so that the field sees batches. A near-linear field takes two steps.
void findCrossings(Block& block, const Field& field);

} // namespace mortise::volume
