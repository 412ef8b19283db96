// The close calls that may need more than 128 bits.

#include "core/geometry/homogeneous.h"

#include <boost/multiprecision/cpp_int.hpp>

#include <algorithm>

namespace mortise {
namespace {

/// A turn multiplies two coordinates and a scale: 280 + 280 + 240 bits, and 3 for the sum.
using Wide = boost::multiprecision::int1024_t;

bool coincide(const ExactPoint& a, const ExactPoint& b) {
    // Two brushes that make the same corner mostly make it of the same planes.
    return std::ranges::all_of(b.planes, [&](const ExactPlane* plane) {
        return std::ranges::count(a.planes, plane) > 0 || side(a, *plane) == 0;
    });
}

/// Whether two planes of `a` hold the other points too. That is how nearly all points in line come about.
bool onLineOf(const ExactPoint& a, const ExactPoint& b, const ExactPoint& c) {
    const auto holdsBoth = [&](const ExactPlane* plane) { return side(b, *plane) == 0 && side(c, *plane) == 0; };
    return std::ranges::count_if(a.planes, holdsBoth) >= 2;
}

} // namespace

int unbounded::side(const ExactPoint& point, const ExactPlane& plane) {
    const Homogeneous<Wide> exact(point);
    return exact.heightOver(plane).sign() * exact.scale.sign();
}

Vec3 unbounded::less(const ExactPoint& point, const Vec3& guess) {
    return Homogeneous<Wide>(point).less(guess, [](const Wide& value) { return value.convert_to<double>(); });
}

int close_call::compare(const ExactPoint& a, const ExactPoint& b) {
    if (coincide(a, b))
        return 0;
    const Homogeneous<Wide> p(a);
    const Homogeneous<Wide> q(b);
    std::array<Wide, 4> differences;
    for (int axis = 0; axis < 3; ++axis) {
        differences[axis + 1] = p.scaled[axis] * q.scale - q.scaled[axis] * p.scale;
        differences[0] += differences[axis + 1] * wholeNumber<Wide>(ExactPoint::sortDirection[axis]);
    }
    const auto first = std::ranges::find_if(differences, [](const Wide& difference) { return difference != 0; });
    return first->sign() * p.scale.sign() * q.scale.sign();
}

int close_call::turn(const ExactPoint& a, const ExactPoint& b, const ExactPoint& c, Projection projection) {
    const auto [u, v] = projection;
    const auto shown = static_cast<AxisMask>(1 << u | 1 << v);
    if ((a.exactAxes & b.exactAxes & c.exactAxes & shown) == shown) {
        const Vec3 first = b.at - a.at;
        const Vec3 second = c.at - a.at;
        return signOf(wholeNumber<Int128>(first[u]) * wholeNumber<Int128>(second[v]) -
                      wholeNumber<Int128>(first[v]) * wholeNumber<Int128>(second[u]));
    }
    if (onLineOf(a, b, c) || onLineOf(b, c, a) || onLineOf(c, a, b))
        return 0;
    const Homogeneous<Wide> p(a);
    const Homogeneous<Wide> q(b);
    const Homogeneous<Wide> r(c);
    const auto minor = [&](const Homogeneous<Wide>& s, const Homogeneous<Wide>& t) {
        return s.scaled[projection.u] * t.scaled[projection.v] - s.scaled[projection.v] * t.scaled[projection.u];
    };
    const Wide area = p.scale * minor(q, r) + q.scale * minor(r, p) + r.scale * minor(p, q);
    return area.sign() * p.scale.sign() * q.scale.sign() * r.scale.sign();
}

} // namespace mortise
