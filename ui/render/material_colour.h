#pragma once

#include "core/document/scene.h"

#include <QColor>

namespace mortise::ui {

/// The material's own colour, or else a quiet tint that depends only on its name.
[[nodiscard]] QColor materialColour(const Materials& materials, const std::string& name);

} // namespace mortise::ui
