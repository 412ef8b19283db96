#pragma once

#include "core/csg/patch.h"
#include "core/editing/view.h"

#include <QImage>

#include <span>

namespace mortise::ui {

/// Shaded faces with their outlines, hidden ones removed. It is drawn on the processor, for meshes that are no part of
/// the level and so none of the renderer's. The view must be orthographic.
[[nodiscard]] QImage pictureOf(std::span<const Patch> patches, const View& view, double pixelRatio);

} // namespace mortise::ui
