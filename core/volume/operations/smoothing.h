#pragma once

#include "core/volume/operations/stage.h"

namespace mortise::volume {

/// Within a ball, and most at its centre, moves the surface towards the mean plane of the crossings nearby. A plane
/// stays where it is; bumps, pits and edges wear down.
[[nodiscard]] SharedStage smoothingStage(const Vec3& centre, double radius, double voxel);

} // namespace mortise::volume
