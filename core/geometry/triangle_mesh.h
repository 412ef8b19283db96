#pragma once

#include "core/geometry/vector.h"

#include <array>
#include <cstdint>
#include <vector>

namespace mortise {

/// Triangles over shared vertices, in metres. As an operand it is solid where its winding number is above 0; then
/// every edge must be cancelled by an opposite one between the same two vertices. It may pass through itself.
struct TriangleMesh {
    /// Anticlockwise from outside.
    using Triangle = std::array<std::uint32_t, 3>;

    std::vector<Vec3> vertices;
    std::vector<Triangle> triangles;
    /// By triangle, or empty for none. Bit i: the edge from corner i to the next is sharp, and drawn as an outline.
    std::vector<std::uint8_t> creases;

    bool operator==(const TriangleMesh&) const = default;
};

/// What a bit for each edge becomes when a triangle's last two corners swap.
[[nodiscard]] constexpr std::uint8_t edgeBitsReversed(std::uint8_t bits) {
    return static_cast<std::uint8_t>((bits & 1) << 2 | (bits & 2) | bits >> 2);
}

} // namespace mortise
