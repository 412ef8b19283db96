#pragma once

#include "core/geometry/triangle_mesh.h"

#include <span>

/// Making a solid of a piece of a planet's surface, in the planet's space.
namespace mortise::planet {

using RimEdge = std::array<std::uint32_t, 2>;

/// The directed edges that no opposite one cancels.
[[nodiscard]] std::vector<RimEdge> rimOf(const TriangleMesh& mesh);

enum class WallsRun : std::uint8_t { Down, Up };

/// Adds walls from a rim straight down or up to a distance from the centre, and a lid there. The wall on an edge is
/// the same two triangles from whichever side it is built.
void addWalls(TriangleMesh& mesh, std::span<const RimEdge> rim, double radius, WallsRun run);

} // namespace mortise::planet
