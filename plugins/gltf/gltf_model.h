#pragma once

#include "core/formats/export_level.h"

#include <tiny_gltf.h>

namespace mortise {

/// A glTF model that needs no other file: one buffer holds its meshes and images.
[[nodiscard]] tinygltf::Model gltfModelOf(const ExportLevel& level, Warnings& warnings);

} // namespace mortise
