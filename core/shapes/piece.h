#pragma once

#include "core/geometry/plane.h"

#include <cstdint>
#include <span>
#include <vector>

namespace mortise {

/// The faces of a generator, as `faceStyles` counts them. A joint lies between two pieces, and is never seen.
enum class Surface : std::uint8_t { Side, Top, Bottom, Inside, Start, End, Joint };

inline constexpr std::size_t surfaceCount = 6;

/// One convex part of a generated shape, in the shape's own space. Each becomes a brush, so generated shapes are as
/// exact and as flush as any others.
struct Piece {
    struct Face {
        Plane plane;
        Surface surface = Surface::Side;
        /// Anticlockwise from outside.
        std::vector<Vec3> corners;
    };

    std::vector<Face> faces;
};

/// A flat convex polygon across a piece. Corners may coincide, as at the tip of a cone.
using Section = std::vector<Vec3>;

struct Skin {
    Surface start = Surface::Joint;
    Surface end = Surface::Joint;
    /// For the faces along each edge of the sections. Edges past the end are sides.
    std::vector<Surface> edges;
};

/// The solid that joins each section to the next, corner to corner. It must be convex, and its faces flat.
[[nodiscard]] Piece lofted(std::span<const Section> sections, const Skin& skin);

[[nodiscard]] inline Piece lofted(const Section& start, const Section& end, const Skin& skin) {
    return lofted(std::vector{start, end}, skin);
}

[[nodiscard]] bool isConvex(const Piece& piece);

} // namespace mortise
