#pragma once

#include "core/geometry/exact_plane.h"

#include <array>

namespace mortise {

__extension__ using Int128 = __int128;

/// A plane through points of the grid, as a mesh's triangles have. It cannot be rounded, or neighbouring triangles
/// would part, so it keeps whole numbers of up to 79 and 119 bits. Its doubles are only the nearest to those.
struct WidePlane : ExactPlane {
    std::array<Int128, 3> wholeNormal{};
    Int128 wholeOffset = 0;

    /// Anticlockwise seen from the front. Points in line give a weight of 0.
    [[nodiscard]] static WidePlane through(const Vec3& a, const Vec3& b, const Vec3& c);
    /// Holds the line from `a` to `b`, and runs along the axis. Seen from up the axis, its front is on the right.
    [[nodiscard]] static WidePlane along(const Vec3& a, const Vec3& b, int axis);
};

} // namespace mortise
