#pragma once

#include "core/document/node.h"
#include "core/geometry/bounds.h"

namespace mortise {

/// The box that was drawn, in the space of the surface that it was drawn on.
struct DrawnBox {
    Bounds bounds;
    /// Unit axes: the way that it was pulled, and the one nearest to up.
    Vec3 pulled{0, 1, 0};
    Vec3 up{0, 1, 0};
    /// The drag across the base. Stairs and wedges rise that way along their longer side.
    Vec3 stroke{1};
    bool carves = false;

    bool operator==(const DrawnBox&) const = default;
};

/// Right-handed axes with Y along a unit axis, and Z left as it is where it can be.
[[nodiscard]] glm::dmat3 axesWithYAlong(const Vec3& y);

/// The node that fills the box: a generator of that type, or a box if there is none. Throws `Error` if it cannot.
[[nodiscard]] Node drawnShape(const std::string& type, const DrawnBox& box);

} // namespace mortise
