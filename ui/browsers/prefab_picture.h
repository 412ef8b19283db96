#pragma once

#include "core/document/scene.h"

#include <QImage>

namespace mortise::ui {

/// A square picture of a scene that is one instance. A prefab that cuts what is around it is shown in a piece of wall.
/// It is drawn without OpenGL, so that it costs the viewports nothing.
[[nodiscard]] QImage pictureOfPrefab(Scene scene, int side);

} // namespace mortise::ui
