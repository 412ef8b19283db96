#pragma once

#include "core/formats/export_mesh.h"

namespace mortise {

/// Unwraps the mesh into the unit square, with all charts at one scale and at least two texels apart in a lightmap of
/// this side. Returns the side, which is doubled as often as it takes for that to leave the charts some room.
[[nodiscard]] int addLightmapUvs(ExportMesh& mesh, int side);

} // namespace mortise
