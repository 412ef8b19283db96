#pragma once

#include "core/geometry/vector.h"

#include <string>

namespace mortise {

/// In texels. With no path, or a file that is no image, `assumedTextureSize` each way.
[[nodiscard]] Vec2 imageSizeOf(const std::string& path);

} // namespace mortise
