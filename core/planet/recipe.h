#pragma once

#include "core/geometry/transform.h"
#include "core/volume/expression/expression.h"

namespace mortise::planet {

enum class SurfaceKind : std::uint8_t { Heightfield, Blocks, Smooth };

/// All that decides a planet's ground before it is dug. It is centred on its origin.
struct Recipe {
    double radius = 1000;
    /// In metres above the radius, of a point on the unit sphere.
    volume::Expression height;
    SurfaceKind surface = SurfaceKind::Heightfield;
    /// The tree goes no deeper than cells of this side. Blocks have a size of their own.
    double detail = 0.125;
    /// The length of a bend in a smooth planet's caves. 0: it has none.
    double caves = 0;
    std::uint32_t seed = 0;

    bool operator==(const Recipe&) const = default;
};

/// A convex brush that is taken from the ground, or added to it.
struct DigBrush {
    std::vector<Plane> planes;
    Transform toPlanet;
    bool adds = false;

    bool operator==(const DigBrush&) const = default;
};

inline constexpr double smallestRadius = 0.1;
inline constexpr double largestRadius = 1e8;

} // namespace mortise::planet
