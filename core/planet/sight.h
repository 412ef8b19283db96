#pragma once

#include "core/planet/chunk.h"
#include "core/volume/viewer.h"

#include <optional>

namespace mortise::planet {

/// A pyramid of sight with no far end.
struct Frustum {
    /// Columns right, up and forward.
    glm::dmat3 axes{1};
    /// Of half the angles across and from top to bottom.
    Vec2 tangents{1};

    /// With up as near to `above` as it can be, and the 60 degrees across and 16:9 of the default viewer.
    [[nodiscard]] static Frustum towards(const Vec3& forward, const Vec3& above);
    bool operator==(const Frustum&) const = default;
};

/// A camera, in the planet's space.
struct Sight {
    Viewer viewer;
    /// None: it looks every way, and through the planet.
    std::optional<Frustum> frustum;

    bool operator==(const Sight&) const = default;
};

enum class Visibility : std::uint8_t { Drawn, OutsideFrustum, BelowHorizon };

/// `core` is the radius of a ball that is solid throughout. What is hidden both ways counts as below the horizon.
[[nodiscard]] Visibility visibilityOf(const Extent& extent, const Sight& sight, double core);

} // namespace mortise::planet
