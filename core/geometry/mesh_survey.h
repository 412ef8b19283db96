#pragma once

#include "core/geometry/exact_mesh.h"

namespace mortise {

/// Finds where a mesh may touch itself, and for each connected stretch of the rest whether it is the solid's skin.
/// It reads all of the mesh but its standings.
[[nodiscard]] std::vector<Standing> standingsOf(const ExactMesh& mesh);

} // namespace mortise
