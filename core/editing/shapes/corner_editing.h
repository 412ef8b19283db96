#pragma once

#include "core/document/edit.h"
#include "core/editing/shapes/placed_cage.h"

namespace mortise {

[[nodiscard]] bool isAmong(const Vec3& corner, std::span<const Vec3> corners);

/// The brush as the hull of some points of world space. Nothing if they are flat.
[[nodiscard]] std::optional<Node> withWorldCorners(const PlacedBrush& brush, std::vector<Vec3> corners);

/// These change each brush that has one of the corners. They throw `Error` if one would be flat, or if a corner that
/// is moved would sink into its brush.
[[nodiscard]] std::vector<Edit> movingCorners(std::span<const PlacedBrush> brushes, std::span<const Vec3> corners,
                                              const Vec3& offset);
/// For brushes and cages together.
[[nodiscard]] std::vector<Edit> movingCorners(std::span<const PlacedBrush> brushes, std::vector<PlacedCage> cages,
                                              std::span<const Vec3> corners, const Vec3& offset);
[[nodiscard]] std::vector<Edit> removingCorners(std::span<const PlacedBrush> brushes, std::span<const Vec3> corners);

} // namespace mortise
