#include "core/geometry/exact_point.h"

#include "core/geometry/homogeneous.h"

#include <algorithm>

namespace mortise {
namespace {

constexpr double greatestSlack = 0x1p-6;
/// 64 roundings: an estimate gathers at most 35 times its size and condition, and a dot product with it 5 more.
constexpr double relativeSlack = 0x1p-47;
/// A result under this is safe modulo 2^128.
constexpr double fitsWrapping = 0x1p125;

/// Adding 1.5 × 2^52 leaves a double no bits for a fraction. It spares a call on processors without SSE4.
Vec3 nearestWhole(const Vec3& value) {
    constexpr double shift = 0x1.8p52;
    return (value + shift) - shift;
}

double sizeOf(const Vec3& at) {
    return largestComponent(magnitudes(at)) + 1;
}

/// Bounds the point's `scale` as a homogeneous point.
double weightOf(const ExactPoint& point) {
    return static_cast<double>(point.planes[0]->weight) * point.planes[1]->weight * point.planes[2]->weight;
}

/// For planes that nearly share a line. What the estimate misses by, times the scale, is under the point's weight.
double refine(ExactPoint& point) {
    Vec3 guess{0};
    for (int axis = 0; axis < 3; ++axis)
        guess[axis] = std::abs(point.at[axis]) < 0x1p39 ? std::trunc(point.at[axis]) : 0;
    const auto toDouble = [](Wrapping value) { return static_cast<double>(static_cast<Int128>(value)); };
    const Vec3 missed = weightOf(point) < fitsWrapping ? Homogeneous<Wrapping>(point).less(guess, toDouble)
                                                       : unbounded::less(point, guess);
    point.at = guess + missed;
    return relativeSlack * (sizeOf(point.at) + sizeOf(missed));
}

/// Sets `at`, and returns its slack.
double estimate(ExactPoint& point) {
    const auto& [a, b, c] = point.planes;
    const Vec3 bc = glm::cross(b->normal, c->normal);
    const Vec3 ca = glm::cross(c->normal, a->normal);
    const Vec3 ab = glm::cross(a->normal, b->normal);
    const double reciprocal = 1 / glm::dot(a->normal, bc);
    point.at = (bc * a->offset + ca * b->offset + ab * c->offset) * reciprocal;
    const double condition = weightOf(point) * std::abs(reciprocal);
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
    if (a.isWide() || b.isWide())
        return &a == &b;
    return (a.offset == b.offset && a.normal == b.normal) || (a.offset == -b.offset && a.normal == -b.normal);
}

} // namespace

ExactPoint ExactPoint::meet(const ExactPlane& a, const ExactPlane& b, const ExactPlane& c) {
    if (a.weight + b.weight + c.weight == 3)
        return ofGrid(a.normal * a.offset + b.normal * b.offset + c.normal * c.offset, {&a, &b, &c});
    ExactPoint point{.planes = {&a, &b, &c}};
    point.slack = static_cast<float>(estimate(point));
    for (const ExactPlane* plane : point.planes) {
        if (plane->isAxial()) {
            point.at[plane->axis()] = plane->offset * plane->normal[plane->axis()];
            point.exactAxes |= plane->axes;
        }
    }
    if ((a.axes | b.axes | c.axes) <= allAxes)
        snapIfOnGrid(point);
    point.key = glm::dot(sortDirection, point.at);
    return point;
}

ExactPoint ExactPoint::ofGrid(const Vec3& at, const std::array<const ExactPlane*, 3>& planes) {
    return {.at = at,
            .key = glm::dot(sortDirection, at),
            .slack = static_cast<float>(relativeSlack * sizeOf(at)),
            .exactAxes = allAxes,
            .planes = planes};
}

Vec3 ExactPoint::rounded() const {
    Vec3 whole = nearestWhole(at);
    if (largestComponent(magnitudes(at - whole)) < 0.5 - slack)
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
    const auto isPlane = [&](const ExactPlane* own) { return own != nullptr && samePlace(*own, plane); };
    if (std::ranges::any_of(point.planes, isPlane))
        return 0;
    // The estimate failed, which bounds the height. Unless a plane is wide, the product is then under 2^122.
    if (!point.onGrid() && weightOf(point) * std::max(1.0F, 2 * plane.weight * point.slack) >= fitsWrapping)
        return unbounded::side(point, plane);
    const Homogeneous<Wrapping> exact(point);
    return signOf(static_cast<Int128>(exact.heightOver(plane))) * signOf(static_cast<Int128>(exact.scale));
}

} // namespace mortise
