#pragma once

#include "core/geometry/plane.h"

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace mortise {

/// Why some planes bound no brush, or some triangles no solid. A mesh with holes is `Unbounded`.
enum class ShapeFault : std::uint8_t { Empty, Unbounded, OutOfRange, TooManyPlanes };

/// The corners and faces of a convex solid in metres, for tools and for drawing.
/// Corners where more than three planes meet are one corner, and corners on round numbers are exact.
struct ConvexShape {
    struct Face {
        /// Index into the planes that the shape was made from. Planes that bound nothing have no face.
        std::uint32_t plane = 0;
        /// Anticlockwise from outside.
        std::vector<std::uint32_t> corners;
    };

    std::vector<Vec3> corners;
    std::vector<Face> faces;
};

/// Nothing if the planes bound a brush.
[[nodiscard]] std::optional<ShapeFault> faultOf(std::span<const Plane> planes);

/// Nothing if they do not.
[[nodiscard]] std::optional<ConvexShape> convexShapeOf(std::span<const Plane> planes);

} // namespace mortise
