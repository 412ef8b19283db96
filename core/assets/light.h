#pragma once

#include "core/document/node.h"

namespace mortise {

/// What a light entity gives off, in the units of glTF's punctual lights.
struct Light {
    enum class Kind : std::uint8_t { Point, Spot, Sun };

    /// How much of a spot's cone has its full intensity.
    static constexpr double brightShareOfCone = 0.75;

    Kind kind = Kind::Point;
    Vec3 position{0};
    /// Of unit length.
    Vec3 direction{1, 0, 0};
    /// sRGB, from 0 to 1.
    Vec3 colour{1};
    /// In candela; for a sun, in lux.
    double intensity = 1;
    /// In metres. A sun has no use for it.
    double range = 1;
    /// From one side of a spot's beam to the other, in degrees.
    double cone = 0;

    bool operator==(const Light&) const = default;
};

/// Nothing unless the node is an entity whose class starts with `light`, and that gives any light.
/// It understands Mortise's own properties, and the keys of Quake's and Doom 3's lights.
[[nodiscard]] std::optional<Light> lightOf(const Node& node, const Transform& toWorld);

} // namespace mortise
