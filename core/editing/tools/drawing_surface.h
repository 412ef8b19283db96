#pragma once

#include "core/editing/input.h"
#include "core/editing/workbench.h"

namespace mortise {

/// A plane to draw on, with a grid of its own: the world's if it lies square to that, or else its brush's.
struct DrawingSurface {
    /// Rigid.
    Transform toWorld;
    /// In its own space, the plane lies at `height` on `axis`, and the air is towards `side`.
    int axis = 1;
    double height = 0;
    double side = 1;
    /// The node that owns it. None for the ground and for a flat view.
    NodeKey owner = NodeKey::None;
    std::string material;

    [[nodiscard]] Vec3 normal() const { return toWorld.linear[axis] * side; }
    /// Where the pointer is on it, in its own space and not snapped.
    [[nodiscard]] std::optional<Vec3> pointUnder(const Pointer& pointer) const;
    [[nodiscard]] Vec3 snappedOnIt(const Vec3& point, const EditSettings& settings) const;
};

/// The surface that is seen under the pointer, or else the ground; in a flat view, the plane of the view.
[[nodiscard]] DrawingSurface drawingSurfaceUnder(const Workbench& bench, const Pointer& pointer);

} // namespace mortise
