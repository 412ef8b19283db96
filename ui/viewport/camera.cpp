#include "ui/viewport/camera.h"

#include "core/geometry/limits.h"

#include <glm/mat3x3.hpp>
#include <glm/trigonometric.hpp>

#include <algorithm>
#include <array>

namespace mortise::ui {
namespace {

constexpr double fieldOfView = 50;
constexpr double steepestPitch = 89.5;
constexpr double leastHeight = 0.02;
constexpr double greatestHeight = 4 * limits::coordinate;
constexpr double leastZoomDistance = 0.5;

} // namespace

Camera::Camera(ViewKind kind) : kind_(kind) {}

Vec3 Camera::right() const {
    if (orthographic())
        return kind_ == ViewKind::Side ? Vec3(0, 0, -1) : Vec3(1, 0, 0);
    const double yaw = glm::radians(heading_.x);
    return {std::cos(yaw), 0, std::sin(yaw)};
}

Vec3 Camera::up() const {
    if (orthographic())
        return kind_ == ViewKind::Top ? Vec3(0, 0, -1) : Vec3(0, 1, 0);
    const double pitch = glm::radians(heading_.y);
    const Vec3 vertical(0, 1, 0);
    return std::cos(pitch) * vertical + std::sin(pitch) * glm::cross(vertical, right());
}

View Camera::view(const Vec2& size) const {
    return {eye_, right(), up(), forward(), size, orthographic(), fieldOfView, height_ / size.y};
}

void Camera::move(const Vec3& by) {
    eye_ = glm::clamp(eye_ + by, -2 * limits::coordinate, 2 * limits::coordinate);
}

void Camera::turn(const Vec2& degrees) {
    heading_ += degrees;
    heading_.y = std::clamp(heading_.y, -steepestPitch, steepestPitch);
}

void Camera::orbit(const Vec3& pivot, const Vec2& degrees) {
    const Vec3 seenAt = (pivot - eye_) * glm::dmat3(right(), up(), forward());
    turn(degrees);
    move(pivot - glm::dmat3(right(), up(), forward()) * seenAt - eye_);
}

void Camera::pan(const Vec3& point, const Vec2& pixels, const Vec2& size) {
    move((pixels.y * up() - pixels.x * right()) * view(size).pixelSize(point));
}

void Camera::zoom(const Vec3& point, double factor) {
    Vec3 towards = point - eye_;
    if (orthographic()) {
        const double before = height_;
        height_ = std::clamp(before * factor, leastHeight, greatestHeight);
        towards -= glm::dot(towards, forward()) * forward();
        move(towards * (1 - height_ / before));
    } else if (const double distance = glm::length(towards); distance > 0) {
        // Steps do not shrink to nothing, so the wheel can carry on through a wall.
        move(towards / distance * std::max(distance, leastZoomDistance) * (1 - factor));
    }
}

void Camera::frame(std::span<const Bounds> boxes, const Vec2& size) {
    constexpr double margin = 1.1;
    constexpr double leastHalfSize = 0.25;
    const auto reach = [&](const Vec3& direction) {
        double most = -std::numeric_limits<double>::infinity();
        for (const Bounds& box : boxes)
            most = std::max(most, glm::dot(direction, box.centre()) +
                                      glm::dot(glm::abs(direction), glm::max(box.size() / 2.0, leastHalfSize)));
        return most;
    };
    // Two opposite sides of the view are pushed in until they touch, which fixes where they meet.
    const Vec2 slope = orthographic() ? Vec2(0) : size / size.y * std::tan(glm::radians(fieldOfView) / 2) / margin;
    const Vec2 high(reach(right() - slope.x * forward()), reach(up() - slope.y * forward()));
    const Vec2 low(reach(-right() - slope.x * forward()), reach(-up() - slope.y * forward()));
    const Vec2 middle = (high - low) / 2.0;
    double depth = (reach(forward()) - reach(-forward())) / 2;
    if (orthographic()) {
        const Vec2 scale = margin * (high + low) / size;
        height_ = std::clamp(std::max(scale.x, scale.y) * size.y, leastHeight, greatestHeight);
    } else {
        const Vec2 depths = -(high + low) / (2.0 * slope);
        depth = std::min(depths.x, depths.y);
    }
    eye_ = middle.x * right() + middle.y * up() + depth * forward();
}

void Camera::centreOn(const Bounds& bounds, const Vec2& size) {
    const double radius = glm::length(bounds.size()) / 2 + 0.5;
    const double narrowness = std::max(1.0, size.y / size.x);
    if (orthographic())
        frame(std::array{bounds.grown(radius / 4)}, size);
    else
        eye_ = bounds.centre() - forward() * (radius * narrowness / std::sin(glm::radians(fieldOfView) / 2));
}

void Camera::standAt(const Vec3& eye, const Vec3& direction) {
    eye_ = eye;
    heading_ = {0, 0};
    turn(glm::degrees(
        Vec2(std::atan2(direction.x, -direction.z), std::atan2(-direction.y, std::hypot(direction.x, direction.z)))));
}

} // namespace mortise::ui
