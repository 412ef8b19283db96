#include "core/geometry/wide_plane.h"

namespace mortise {
namespace {

double nearestDouble(Int128 value) {
    const auto narrow = static_cast<std::int64_t>(value);
    return narrow == value ? static_cast<double>(narrow) : static_cast<double>(value);
}

} // namespace

WidePlane WidePlane::through(const Vec3& a, const Vec3& b, const Vec3& c) {
    using Whole = glm::vec<3, std::int64_t>;
    const Whole p(b - a);
    const Whole q(c - a);
    const std::array normal{Int128{p.y} * q.z - Int128{p.z} * q.y, Int128{p.z} * q.x - Int128{p.x} * q.z,
                            Int128{p.x} * q.y - Int128{p.y} * q.x};
    const Whole point(a);
    const Int128 offset = normal[0] * point.x + normal[1] * point.y + normal[2] * point.z;

    const Vec3 estimate{nearestDouble(normal[0]), nearestDouble(normal[1]), nearestDouble(normal[2])};
    const ExactPlane signs(glm::sign(estimate), glm::dot(glm::sign(estimate), a));
    if (signs.isAxial())
        return {signs};
    WidePlane plane{ExactPlane(estimate, nearestDouble(offset)), normal, offset};
    plane.axes |= wideBit;
    return plane;
}

WidePlane WidePlane::along(const Vec3& a, const Vec3& b, int axis) {
    Vec3 above = a;
    above[axis] += 1;
    return through(a, b, above);
}

} // namespace mortise
