#pragma once

#include "core/volume/operations/stage.h"
#include "core/volume/recipe.h"

/// Solid below a height. It takes one sample for each column, where a density takes one for each point.
namespace mortise::volume {

/// The expression sees y as 0.
[[nodiscard]] SharedSource heightmapSource(const Expression& height, Matter matter);

/// The corner pixels lie on the corners of the box, black on its bottom and white on its top. It is bilinear between
/// pixels, and goes on level past the sides.
[[nodiscard]] SharedSource heightmapSource(std::shared_ptr<const HeightImage> image, const Bounds& box, Matter matter);

} // namespace mortise::volume
