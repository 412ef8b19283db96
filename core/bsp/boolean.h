#pragma once

#include "core/bsp/surface.h"
#include "core/bsp/tree.h"
#include "core/csg/patch.h"

namespace mortise::bsp {

/// Each adds one saving to the one before.
enum class Method : std::uint8_t {
    /// All of the second solid is merged into the first one's tree, and splits whatever lies in a plane that it meets.
    Plain,
    /// Polygons outside the shared bounds, or clear of every plane of the other tree, stay out of the merge.
    Bounds,
    /// A polygon of the first solid is split only by those that really cut into it.
    Touching
};

struct BooleanResult {
    /// Closed, with every edge of every fragment as an outline. A triangle's `face` counts through the polygons of
    /// the first surface and then those of the second.
    Patch mesh;
    /// How many times a polygon was split in two on the way to the result.
    std::size_t splits = 0;
};

/// Merges the two solids' polygons in one tree, which splits them wherever the surfaces cross, and then asks each
/// solid's own tree about the other's fragments. Where they coincide, the second's is kept. Empty if it is cancelled.
[[nodiscard]] BooleanResult combine(const Surface& first, const Surface& second, Operation operation, Method method,
                                    Progress* progress = nullptr);

} // namespace mortise::bsp
