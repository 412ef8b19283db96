#pragma once

#include "core/shapes/polygon_mesh.h"

namespace mortise {

/// Reads text and binary files of either byte order. Throws `Error`.
[[nodiscard]] PolygonMesh readPly(std::string&& bytes);

} // namespace mortise
