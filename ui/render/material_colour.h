#pragma once

#include "core/document/scene.h"

#include <QColor>

class QIcon;

namespace mortise::ui {

/// The material's own colour, or else white under a texture, or else a quiet tint that depends only on its name.
[[nodiscard]] QColor materialColour(const Materials& materials, const std::string& name);

/// As a scene file holds it, to three decimals.
[[nodiscard]] Vec3 sceneColour(const QColor& colour);
[[nodiscard]] QIcon swatch(const QColor& colour);

} // namespace mortise::ui
