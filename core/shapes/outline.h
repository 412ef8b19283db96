#pragma once

#include "core/shapes/parameters.h"

namespace mortise {

/// A convex part of an outline, anticlockwise.
struct OutlinePart {
    enum class Edge : std::uint8_t { Outer, Hole, Joint };

    std::vector<Vec2> corners;
    /// From each corner to the next.
    std::vector<Edge> edges;
};

/// The ring with each arc as straight edges, of which a whole circle would have `sides`.
[[nodiscard]] std::vector<Vec2> flattened(std::span<const OutlinePoint> ring, int sides);

/// Divides the named outline along diagonals, by Hertel and Mehlhorn's method on its Delaunay triangles.
/// Throws `SenselessParameter` if it has no area, or meets itself.
[[nodiscard]] std::vector<OutlinePart> convexPartsOf(const Parameters& parameters, const std::string& name, int sides);

/// Each point multiplied by `factors`.
[[nodiscard]] Outline stretched(Outline outline, const Vec2& factors);

} // namespace mortise
