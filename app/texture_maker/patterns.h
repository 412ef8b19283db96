#pragma once

#include "core/geometry/vector.h"

#include <span>

namespace mortise::textures {

struct Texel {
    /// sRGB.
    Vec3 colour{0};
    /// In thousandths of the image's side.
    double height = 0;
};

struct Pattern {
    const char* name;
    /// Over the unit square, with y running down.
    Texel (*at)(const Vec2&);
};

[[nodiscard]] std::span<const Pattern> patterns();

} // namespace mortise::textures
