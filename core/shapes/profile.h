#pragma once

#include "core/shapes/outline.h"
#include "core/shapes/piece.h"

/// The ways in which generators turn flat parts into pieces.
namespace mortise {

/// A flat convex polygon, with the surface that each edge leaves behind it as it is moved.
struct Profile {
    std::vector<Vec2> corners;
    std::vector<Surface> edges;

    [[nodiscard]] static Profile of(const OutlinePart& part);
    /// With the polygon's X and Y as those of `frame`.
    [[nodiscard]] Section placedIn(const Transform& frame) const;
};

/// Moves a profile along Z of `frame`, from one depth to another. Those ends are the surfaces `start` and `end`.
[[nodiscard]] Piece extruded(const Profile& profile, const Transform& frame, double from, double to, Surface start,
                             Surface end);

/// A turn about Y in equal straight steps, anticlockwise from above.
struct Turn {
    int steps = 16;
    double degrees = 360;
    double from = 0;
    /// Multiplies Z, which makes circles ellipses.
    double squash = 1;

    /// Where a point of a profile, as radius and height, stands after that many steps.
    [[nodiscard]] Vec3 place(const Vec2& point, int step) const;
};

/// One piece for each step.
void appendRevolved(const Profile& profile, const Turn& turn, std::vector<Piece>& pieces);

/// A convex solid of revolution as one piece, from its radii and heights, bottom first. The turn is a whole one.
[[nodiscard]] Piece turned(std::span<const Vec2> silhouette, const Turn& turn);

} // namespace mortise
