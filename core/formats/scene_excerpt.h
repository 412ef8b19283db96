#pragma once

#include "core/document/scene.h"

namespace mortise {

/// The scene with only the nodes of these ids or names, and with all that cuts them: a wall keeps the hole of a door
/// that is left out. Throws `Error` for a word that names no node outside the prefabs.
[[nodiscard]] Scene excerptOf(Scene scene, const std::vector<std::string>& wanted);

} // namespace mortise
