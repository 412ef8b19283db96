#pragma once

#include "ui/planet/planet_frame.h"

#include <QVariant>

namespace mortise::ui {

using Uniforms = std::vector<std::pair<const char*, QVariant>>;

/// For the shaders of the ground and of the sky.
[[nodiscard]] Uniforms uniformsOf(const PlanetFrame& frame);

} // namespace mortise::ui
