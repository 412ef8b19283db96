#pragma once

#include "core/assets/entity_classes.h"
#include "ui/render/mesh.h"

namespace mortise {
struct Part;
}

namespace mortise::ui {

/// An entity's marker with the way it faces, the box that its class gives it, and how far a selected light reaches.
[[nodiscard]] Drawing drawEntity(const Part& part, bool selected, const EntityClasses& classes);

} // namespace mortise::ui
