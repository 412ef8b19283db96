#pragma once

#include "core/geometry/vector.h"

namespace mortise {

/// Whom a level of detail is chosen for.
struct Viewer {
    Vec3 position{0};
    /// How far the mesh may stray from the true surface on screen.
    double pixelError = 2;
    /// The viewport's width over twice the tangent of half its field of view. This is 1920 pixels and 60 degrees.
    double pixelsPerRadian = 1662.7687752661222;

    /// From which an error of one metre is within the setting.
    [[nodiscard]] double distancePerError() const { return pixelsPerRadian / pixelError; }
    bool operator==(const Viewer&) const = default;
};

} // namespace mortise
