#pragma once

#include "core/document/scene.h"

namespace mortise {

/// The materials and prefabs that come with Mortise. It has no nodes, and names no file on disk.
[[nodiscard]] const Scene& builtinLibrary();

} // namespace mortise
