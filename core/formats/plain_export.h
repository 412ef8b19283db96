#pragma once

#include "core/csg/patch.h"
#include "core/formats/export_level.h"

namespace mortise {

/// Triangles that belong to no level, as a world solid with flat normals and no material.
[[nodiscard]] ExportLevel plainExportOf(const Patch& patch);

} // namespace mortise
