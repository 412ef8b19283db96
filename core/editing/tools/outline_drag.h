#pragma once

#include "core/editing/tools/drawing_drag.h"

namespace mortise {

/// Takes a corner at each click until the outline closes, and makes an extrusion of it.
[[nodiscard]] std::unique_ptr<Drag> outlineDrag(Workbench& bench, DrawingSurface surface, const Vec3& start, bool flat);

} // namespace mortise
