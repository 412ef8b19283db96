#pragma once

#include "core/document/node.h"
#include "core/editing/settings.h"
#include "core/geometry/bounds.h"

namespace mortise {

/// The box that was drawn, in the space of the surface that it was drawn on.
struct DrawnBox {
    Bounds bounds;
    /// The axis along which it was pulled: a cylinder's.
    int pulled = 1;
    /// A unit axis.
    Vec3 up{0, 1, 0};
    /// The drag across the base. Stairs and ramps rise that way along their longer side.
    Vec3 stroke{1};

    bool operator==(const DrawnBox&) const = default;
};

/// The nodes that fill the box. Steps are one grid step high if people can climb that.
[[nodiscard]] NodeTree drawnShape(DrawnShape shape, const DrawnBox& box, double grid);

} // namespace mortise
