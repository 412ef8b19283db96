#include "core/editing/view.h"

#include "core/geometry/limits.h"

#include <glm/trigonometric.hpp>

#include <cmath>

namespace mortise {
namespace {

constexpr double nearestDepth = 1e-3;

double pixelSlope(const View& view) {
    return 2 * std::tan(glm::radians(view.fieldOfView) / 2) / glm::max(view.size.y, 1.0);
}

} // namespace

Ray View::ray(const Vec2& pixel) const {
    const Vec3 across = right * (pixel.x - size.x / 2) + up * (size.y / 2 - pixel.y);
    if (!orthographic)
        return {eye, glm::normalize(forward + across * pixelSlope(*this))};
    const double behindAll = glm::dot(eye, forward) + 2 * limits::coordinate;
    return {eye + across * metresPerPixel - forward * behindAll, forward};
}

std::optional<Vec2> View::project(const Vec3& point) const {
    const Vec3 offset = point - eye;
    if (!orthographic && glm::dot(offset, forward) < nearestDepth)
        return std::nullopt;
    return size / 2.0 + Vec2(glm::dot(offset, right), -glm::dot(offset, up)) / pixelSize(point);
}

double View::pixelSize(const Vec3& point) const {
    return orthographic ? metresPerPixel : glm::max(glm::dot(point - eye, forward), nearestDepth) * pixelSlope(*this);
}

Vec3 View::sightTo(const Vec3& point) const {
    return orthographic || point == eye ? forward : glm::normalize(point - eye);
}

bool View::clip(Vec3& from, Vec3& to) const {
    const double fromDepth = glm::dot(from - eye, forward) - 10 * nearestDepth;
    const double toDepth = glm::dot(to - eye, forward) - 10 * nearestDepth;
    if (orthographic || (fromDepth >= 0 && toDepth >= 0))
        return true;
    if (fromDepth < 0 && toDepth < 0)
        return false;
    (fromDepth < 0 ? from : to) = glm::mix(from, to, fromDepth / (fromDepth - toDepth));
    return true;
}

View::Nearest View::nearestOn(Vec3 from, Vec3 to, const Vec2& pixel) const {
    if (!clip(from, to))
        return {};
    const Vec2 start = project(from).value_or(Vec2(0));
    const Vec2 along = project(to).value_or(Vec2(0)) - start;
    const double seen =
        along == Vec2(0) ? 0 : glm::clamp(glm::dot(pixel - start, along) / glm::dot(along, along), 0.0, 1.0);
    // Perspective gives the nearer end more than its share of the pixels.
    const double share = seen * pixelSize(from) / (seen * pixelSize(from) + (1 - seen) * pixelSize(to));
    return {glm::mix(from, to, share), glm::distance(pixel, start + along * seen)};
}

} // namespace mortise
