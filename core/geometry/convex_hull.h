#pragma once

#include "core/geometry/plane.h"

#include <span>
#include <vector>

namespace mortise {

/// One plane for each face of the points' convex hull, in an order that depends only on the points.
/// Points within 0.1 µm of a face belong to it. Flat points give no plane. A hull with too many faces is cut
/// short just past `limits::planesPerBrush`, so that making a brush of it fails.
[[nodiscard]] std::vector<Plane> convexHull(std::span<const Vec3> points);

} // namespace mortise
