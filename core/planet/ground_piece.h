#pragma once

#include "core/planet/ground.h"
#include "core/volume/viewer.h"

namespace mortise::planet {

inline constexpr double widestPiece = 20'000;

/// The ground under a viewer, digs and caves included, as a closed block for a level: `side` metres square, with the
/// undug surface at its origin and Y up. The side must be at most `widestPiece` and half the radius.
[[nodiscard]] TriangleMesh groundPiece(std::shared_ptr<const Ground> ground, const Viewer& viewer, double side);

} // namespace mortise::planet
