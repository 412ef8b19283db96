#pragma once

#include "plugins/map/map_syntax.h"

namespace mortise {

/// Turns Z up into Y up, without scaling.
[[nodiscard]] inline Vec3 fromMapAxes(const Vec3& v) {
    return Vec3(v.x, v.z, -v.y) + 0.0;
}

/// In map units, with the smallest whole-number normal where there is one. Nothing if the points lie on a line.
[[nodiscard]] std::optional<Plane> mapPlaneOf(const MapFace& face);

/// From metres with Y up. `normal` is that of `mapPlaneOf`.
[[nodiscard]] TextureProjection mapProjectionOf(const MapFace& face, const Vec3& normal, double unitsPerMetre);

enum class MapMaterialKind : std::uint8_t {
    Drawn,
    /// It bounds solid, but is not drawn.
    Undrawn,
    /// It makes its brush a liquid, a trigger or a hint to the compiler, and no part of the world solid.
    Volume
};

[[nodiscard]] MapMaterialKind mapMaterialKind(const std::string& name);

} // namespace mortise
