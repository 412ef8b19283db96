#include "core/geometry/exact_point.h"

#include "core/geometry/homogeneous.h"

namespace mortise {
namespace {

constexpr double greatestSlack = 0x1p-6;
/// 32 roundings: an estimate gathers at most 22 times its size and condition, and a dot product with it 3 more.
constexpr double relativeSlack = 0x1p-48;

/// Adding 1.5 × 2^52 leaves a double no bits for a fraction. It spares a call on processors without SSE4.
Vec3 nearestWhole(const Vec3& value) {
    constexpr double shift = 0x1.8p52;
    return (value + shift) - shift;
}

double sizeOf(const Vec3& at) {
    return largestComponent(glm::abs(at)) + 1;
}

/// For planes that nearly share a line. What the estimate misses by is small enough to be found modulo 2^128.
double refine(ExactPoint& point) {
    const Homogeneous<Wrapping> exact(point);
    const auto scale = static_cast<double>(static_cast<Int128>(exact.scale));
    Vec3 correction{0};
    for (int axis = 0; axis < 3; ++axis) {
        const double guess = std::abs(point.at[axis]) < 0x1p39 ? std::trunc(point.at[axis]) : 0;
        const Wrapping missed = exact.scaled[axis] - wholeNumber<Wrapping>(guess) * exact.scale;
        correction[axis] = static_cast<double>(static_cast<Int128>(missed)) / scale;
        point.at[axis] = guess + correction[axis];
    }
    return relativeSlack * (sizeOf(point.at) + sizeOf(correction));
}

/// Sets `at`, and returns its slack.
double estimate(ExactPoint& point) {
    const auto& [a, b, c] = point.planes;
    const Vec3 bc = glm::cross(b->normal, c->normal);
    const Vec3 ca = glm::cross(c->normal, a->normal);
    const Vec3 ab = glm::cross(a->normal, b->normal);
    const double reciprocal = 1 / glm::dot(a->normal, bc);
    point.at = (bc * a->offset + ca * b->offset + ab * c->offset) * reciprocal;
    const double condition = static_cast<double>(a->weight) * b->weight * c->weight * std::abs(reciprocal);
    const double slack = relativeSlack * condition * sizeOf(point.at);
    return slack <= greatestSlack ? slack : refine(point);
}

void snapIfOnGrid(ExactPoint& point) {
    const Vec3 whole = nearestWhole(point.at);
    for (const ExactPlane* plane : point.planes)
        if (glm::dot(plane->normal, whole) != plane->offset)
            return;
    point.at = whole;
    point.exactAxes = allAxes;
}

bool samePlace(const ExactPlane& a, const ExactPlane& b) {
    return (a.offset == b.offset && a.normal == b.normal) || (a.offset == -b.offset && a.normal == -b.normal);
}

} // namespace

ExactPoint ExactPoint::meet(const ExactPlane& a, const ExactPlane& b, const ExactPlane& c) {
    ExactPoint point;
    point.planes = {&a, &b, &c};
    const bool axial = a.weight + b.weight + c.weight == 3;
    if (axial) {
        point.at = a.normal * a.offset + b.normal * b.offset + c.normal * c.offset;
        point.exactAxes = allAxes;
        point.slack = static_cast<float>(relativeSlack * sizeOf(point.at));
    } else {
        point.slack = static_cast<float>(estimate(point));
        for (const ExactPlane* plane : point.planes) {
            if (plane->isAxial()) {
                point.at[plane->axis()] = plane->offset * plane->normal[plane->axis()];
                point.exactAxes |= plane->axes;
            }
        }
        if ((a.axes | b.axes | c.axes) <= allAxes)
            snapIfOnGrid(point);
    }
    point.key = glm::dot(sortDirection, point.at);
    return point;
}

Vec3 ExactPoint::rounded() const {
    Vec3 whole = nearestWhole(at);
    if (largestComponent(glm::abs(at - whole)) < 0.5 - slack)
        return whole;
    for (int axis = 0; axis < 3; ++axis) {
        if (std::abs(at[axis] - whole[axis]) < 0.5 - slack)
            continue;
        const double under = std::floor(at[axis]);
        const ExactPlane halfWay(ExactPlane::below(axis, 0).normal * 2.0, 2 * under + 1);
        whole[axis] = side(*this, halfWay) < 0 ? under : under + 1;
    }
    return whole;
}

int close_call::side(const ExactPoint& point, const ExactPlane& plane) {
    for (const ExactPlane* own : point.planes)
        if (samePlace(*own, plane))
            return 0;
    // The estimate failed, so the height is under 2^27, and times the scale it is under 2^121.
    const Homogeneous<Wrapping> exact(point);
    Wrapping height = -wholeOffset<Wrapping>(plane) * exact.scale;
    for (int axis = 0; axis < 3; ++axis)
        height += wholeNumber<Wrapping>(plane.normal[axis]) * exact.scaled[axis];
    return signOf(static_cast<Int128>(height)) * signOf(static_cast<Int128>(exact.scale));
}

} // namespace mortise
