#pragma once

#include "core/formats/export_level.h"
#include "core/formats/export_options.h"

namespace mortise {

class WorldChunks;

/// What bodies collide with: the result's triangles, those that are not drawn included, or convex pieces of the result
/// that do not overlap. Where meshes make the result, there are triangles in either case. Triggers and liquids get
/// none.
[[nodiscard]] std::vector<ExportCollider> collidersOf(const Builder& builder, Collision kind, WorldChunks& chunks,
                                                      Warnings& warnings);

} // namespace mortise
