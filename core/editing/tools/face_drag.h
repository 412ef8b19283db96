#pragma once

#include "core/editing/shapes/placed_brush.h"
#include "core/editing/tools/tool.h"

namespace mortise {

struct PickedFace {
    PlacedBrush brush;
    std::uint32_t face = 0;
    Vec3 point{0};
    /// Set if the brush is a piece of a generator: which of the generator's faces this is.
    std::optional<std::uint32_t> surface;

    [[nodiscard]] FaceKey key() const { return {brush.key, surface.value_or(face)}; }
};

/// The face under the pointer. One that cannot be seen is taken by its edge on the outline of a selected brush, and in
/// a flat view by that of any brush.
[[nodiscard]] std::optional<PickedFace> pickFace(const Workbench& bench, const Pointer& pointer);

/// Pushes or pulls the face, with the selected ones in its plane. With Ctrl, it extrudes new brushes instead.
[[nodiscard]] std::unique_ptr<Drag> faceDrag(Workbench& bench, PickedFace picked, const Pointer& press);

} // namespace mortise
