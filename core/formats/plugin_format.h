#pragma once

#include "core/formats/format.h"
#include "core/formats/plugin.h"

namespace mortise {

/// Lets a plugin's two functions stand among the formats that are built in.
[[nodiscard]] std::unique_ptr<const Format> formatOfPlugin(MeshFileFormat described);

} // namespace mortise
