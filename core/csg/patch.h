#pragma once

#include "core/geometry/triangle_mesh.h"

#include <array>
#include <cstdint>
#include <vector>

namespace mortise {

/// What one brush gives to the result's surface. A brush with very many neighbours gives several patches.
/// Patches meet at exactly equal positions, so welding by position closes the mesh.
struct Patch {
    struct Triangle {
        /// Indices into `positions`, anticlockwise from outside the result.
        std::array<std::uint32_t, 3> corners{};
        /// Index into the planes that the brush was made from, or into the mesh's triangles.
        std::uint32_t face = 0;
        /// Whether the triangle looks the other way than that plane, as the walls of a hole do.
        bool flipped = false;
        /// Bit i: the edge from corner i to the next lies on the outline of the face, and is no mere diagonal or seam.
        std::uint8_t outline = 0;

        bool operator==(const Triangle&) const = default;
    };

    /// World space, in metres.
    std::vector<Vec3> positions;
    /// Those of one face stand together.
    std::vector<Triangle> triangles;

    /// `corners` and `outline` are as they were before any flip.
    void add(const std::array<std::uint32_t, 3>& corners, std::uint32_t face, bool flipped, std::uint8_t outline) {
        if (flipped)
            triangles.push_back({{corners[0], corners[2], corners[1]}, face, true, edgeBitsReversed(outline)});
        else
            triangles.push_back({corners, face, false, outline});
    }

    bool operator==(const Patch&) const = default;
};

} // namespace mortise
