#pragma once

#include "core/document/error.h"
#include "core/shapes/polygon_mesh.h"

namespace mortise {

/// Reads decoded text, and the material libraries that it names beside `path`. Throws `Error`.
[[nodiscard]] PolygonMesh readObj(std::string_view text, const QString& path, Warnings& warnings);

} // namespace mortise
