#pragma once

#include "core/geometry/vector.h"

/// Fields over the unit square that repeat at its edges, and are the same in every run.
namespace mortise::textures {

/// From 0 to 1.
[[nodiscard]] double chance(int x, int y, int seed);

/// Smooth noise from -1 to 1, with `cells` bumps along each side, and each further octave twice as fine.
[[nodiscard]] double noise(const Vec2& at, const glm::ivec2& cells, int octaves, int seed);

/// One stone, brick or plank of a pattern, as seen from a point in it.
struct Cell {
    /// To its rim, in sides of the square.
    double edge = 0;
    /// From its centre.
    Vec2 offset{0};
    /// Tells it from the others, as a seed.
    int id = 0;

    [[nodiscard]] double trait(int which) const { return chance(id, which, 77); }
};

/// Rows of blocks. Each row is shifted by `stagger` blocks from the last, and its joints by up to `wander`.
[[nodiscard]] Cell courses(const Vec2& at, const glm::ivec2& count, double stagger, double wander = 0);
/// The Voronoi cells of a jittered grid, with their corners rounded.
[[nodiscard]] Cell pebbles(const Vec2& at, int count, int seed);

} // namespace mortise::textures
