#pragma once

#include "core/geometry/vector.h"

#include <array>
#include <cstdint>

namespace mortise::planet {

/// Along each side of a chunk.
inline constexpr int chunkCells = 32;

/// A square of one of the cube's six quadtrees, or a cube of an octree. Level 0 is the root.
struct ChunkKey {
    int face = 0;
    int level = 0;
    std::array<int, 3> at{};

    [[nodiscard]] ChunkKey parent() const { return {face, level - 1, {at[0] / 2, at[1] / 2, at[2] / 2}}; }
    /// A quadtree has the first four.
    [[nodiscard]] ChunkKey child(int index) const {
        return {face, level + 1, {2 * at[0] + (index & 1), 2 * at[1] + (index >> 1 & 1), 2 * at[2] + (index >> 2)}};
    }
    auto operator<=>(const ChunkKey&) const = default;
};

struct ChunkKeyHash {
    std::size_t operator()(const ChunkKey& key) const;
};

/// The unit vector through a point of a square, given in its cells, anticlockwise from outside. Cells span equal
/// angles, so the largest has 1.41 times the area of the smallest, where the plain projection has 5.2. Squares that
/// share a point give the same bits, across levels and across the cube's edges.
[[nodiscard]] Vec3 directionOf(const ChunkKey& square, double u, double v);

/// The same for `count` × `count` points, `spacing` cells apart from (`first`, `first`), u fastest.
void fillDirections(const ChunkKey& square, double first, double spacing, int count, Vec3* directions);

/// The square of the same level past the side at low u, high u, low v or high v.
[[nodiscard]] ChunkKey squareBeside(const ChunkKey& square, int side);

/// The angle that a cell spans, at the middle of a face.
[[nodiscard]] double cellAngle(int level);

} // namespace mortise::planet
