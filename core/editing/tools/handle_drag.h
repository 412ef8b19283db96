#pragma once

#include "core/editing/shapes/shape_handles.h"
#include "core/editing/tools/face_drag.h"

namespace mortise {

void drawHandles(Sketch& sketch, const Generator& generator, const Transform& toWorld);

/// Changes one parameter of a generator. `grabbed` is in world space.
[[nodiscard]] std::unique_ptr<Drag> handleDrag(Workbench& bench, NodeKey key, const ShapeHandle& handle,
                                               const Vec3& grabbed, const Pointer& press);

/// Pushes or pulls a face of a generator by the handle that lies on it. Throws `Error` if none does.
[[nodiscard]] std::unique_ptr<Drag> sideDrag(Workbench& bench, const PickedFace& picked, const Pointer& press);

} // namespace mortise
