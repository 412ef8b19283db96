#include "core/editing/tools/constraints.h"

#include "core/document/tidy_number.h"

namespace mortise {
namespace {

/// The sine of the angle to the line of sight under which a line or a plane is seen too nearly edge-on to drag along.
constexpr double grazing = 0.25;

} // namespace

AxisConstraint::AxisConstraint(const Vec3& origin, const Vec3& direction, const Pointer& start)
    : origin_(origin), direction_(direction), start_(measure(start).value_or(0)) {}

Vec3 AxisConstraint::steering(const View& view) const {
    const Vec3 sight = view.sightTo(origin_);
    const Vec3 across = direction_ - sight * glm::dot(direction_, sight);
    if (glm::length(across) > grazing / 3)
        return glm::normalize(across);
    return glm::dot(direction_, sight) > 0 ? view.up : -view.up;
}

std::optional<double> AxisConstraint::measure(const Pointer& pointer) const {
    const Vec3 sight = pointer.view.sightTo(origin_);
    const Vec3 facing = sight - direction_ * glm::dot(sight, direction_);
    const bool seen = glm::length(facing) > grazing;
    const Ray ray = pointer.ray();
    const std::optional<double> reach = ray.distanceTo(Plane::through(origin_, seen ? facing : sight));
    if (!reach || *reach > 20 * glm::distance(ray.origin, origin_))
        return std::nullopt;
    return glm::dot(ray.at(*reach) - origin_, seen ? direction_ : steering(pointer.view) * 2.0);
}

double AxisConstraint::distance(const Pointer& pointer) {
    if (const auto now = measure(pointer))
        last_ = *now - start_;
    return last_;
}

std::optional<Vec3> pointOn(const Plane& plane, const Pointer& pointer) {
    const Ray ray = pointer.ray();
    const std::optional<double> distance = ray.distanceTo(plane);
    if (!distance || std::abs(glm::dot(glm::normalize(plane.normal), ray.direction)) < 0.02)
        return std::nullopt;
    return ray.at(*distance);
}

FreeConstraint::FreeConstraint(const Vec3& grabbed, const Pointer& start) : grabbed_(grabbed) {
    restart(start);
}

FreeConstraint::FreeConstraint(const Vec3& grabbed, const Pointer& start, const Vec3& normal)
    : grabbed_(grabbed), fixedNormal_(normal) {
    restart(start);
}

void FreeConstraint::restart(const Pointer& pointer) {
    banked_ = offset_;
    const Vec3 point = grabbed_ + banked_;
    const Vec3 sight = pointer.view.sightTo(point);
    const bool level = !pointer.view.orthographic && std::abs(sight.y) > grazing / 2;
    plane_ = Plane::through(point, fixedNormal_.value_or(level ? Vec3(0, 1, 0) : nearestAxis(sight)));
    start_ = pointOn(plane_, pointer).value_or(point);
    upright_.reset();
    if (pointer.alt && !pointer.view.orthographic && !fixedNormal_)
        upright_.emplace(point, Vec3(0, 1, 0), pointer);
}

Vec3 FreeConstraint::offset(const Pointer& pointer) {
    if (upright_)
        offset_ = banked_ + Vec3(0, upright_->distance(pointer), 0);
    else if (const auto point = pointOn(plane_, pointer))
        offset_ = banked_ + *point - start_;
    if (pointer.alt != upright_.has_value() && !pointer.view.orthographic && !fixedNormal_)
        restart(pointer);
    return offset_;
}

double snapped(double value, double step, const EditSettings& settings) {
    const double unit = settings.snap ? step : 0.001;
    return tidy(std::round(value / unit) * unit);
}

Vec3 snapped(const Vec3& value, const EditSettings& settings) {
    return {snapped(value.x, settings.grid, settings), snapped(value.y, settings.grid, settings),
            snapped(value.z, settings.grid, settings)};
}

Vec3 nearestAxis(const Vec3& direction) {
    const int axis = dominantAxis(direction);
    Vec3 unit{0};
    unit[axis] = direction[axis] < 0 ? -1 : 1;
    return unit;
}

bool isAxis(const Vec3& unit) {
    return glm::distance(unit, nearestAxis(unit)) < 1e-10;
}

} // namespace mortise
