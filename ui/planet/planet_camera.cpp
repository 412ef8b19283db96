#include "ui/planet/planet_camera.h"

#include <algorithm>
#include <numbers>

namespace mortise::ui {
namespace {

constexpr double nearlyUpright = std::numbers::pi / 2 - 1e-4;
constexpr double goldenAngle = 2.399963229728653;

/// The `index`th of `count` points that cover a cap evenly. Its height is 2 for the whole sphere.
Vec3 pointOfCap(const glm::dmat3& axes, double capHeight, int index, int count) {
    const double up = 1 - capHeight * (index + 0.5) / count;
    const double out = std::sqrt(1 - up * up);
    return axes * Vec3(out * std::cos(index * goldenAngle), up, out * std::sin(index * goldenAngle));
}

} // namespace

View PlanetCamera::view(const Vec2& size) const {
    const double tangent = std::tan(std::numbers::pi / 6) * std::min(1.0, size.y / size.x);
    return {.eye = position,
            .right = right(),
            .up = glm::cross(right(), forward()),
            .forward = forward(),
            .size = size,
            .fieldOfView = std::atan(tangent) * 360 / std::numbers::pi};
}

void PlanetCamera::moveTo(const Vec3& place) {
    position = place;
    const Vec3 level = heading - zenith() * glm::dot(heading, zenith());
    heading = glm::length(level) > 1e-6 ? glm::normalize(level) : -planet::uprightAt(place)[2];
}

void PlanetCamera::turn(double rightward, double upward) {
    heading = directionOf(rightward, 0);
    pitch = glm::clamp(pitch + upward, -nearlyUpright, nearlyUpright);
}

void PlanetCamera::lookAt(const Vec3& point) {
    const Vec2 angles = bearingAndElevationOf(glm::normalize(point - position));
    turn(angles.x, angles.y - pitch);
}

Vec3 PlanetCamera::directionOf(double bearing, double elevation) const {
    return glm::normalize((heading * std::cos(bearing) + right() * std::sin(bearing)) * std::cos(elevation) +
                          zenith() * std::sin(elevation));
}

Vec2 PlanetCamera::bearingAndElevationOf(const Vec3& direction) const {
    return {std::atan2(glm::dot(direction, right()), glm::dot(direction, heading)),
            std::asin(glm::clamp(glm::dot(direction, zenith()), -1.0, 1.0))};
}

PlanetCamera PlanetCamera::inOrbit(double radius) const {
    return {zenith() * (3.5 * radius), -planet::uprightAt(position)[2], -nearlyUpright};
}

PlanetCamera PlanetCamera::onGround(const planet::Ground& ground, double relief) const {
    constexpr int places = 1200;
    constexpr int bearings = 8;
    const double radius = ground.recipe().radius;
    const double reach = std::min(4.5 * relief, radius / 3);
    const auto surfaceAt = [&](const Vec3& point) {
        const Vec3 direction = glm::normalize(point);
        return direction * (radius + ground.heightAt(direction));
    };
    PlanetCamera best = *this;
    double bestScore = -std::numeric_limits<double>::infinity();
    for (int place = 0; place < places; ++place) {
        PlanetCamera camera = *this;
        camera.moveTo(surfaceAt(pointOfCap(planet::uprightAt(position), 0.12, place, places)));
        const double height = glm::length(camera.position) - radius;
        for (int bearing = 0; bearing < bearings; ++bearing) {
            camera.turn(2 * std::numbers::pi / bearings, 0);
            const auto riseAt = [&](double share, double aside = 0) {
                return glm::length(
                           surfaceAt(camera.position + (camera.heading + camera.right() * aside) * (reach * share))) -
                       radius - height;
            };
            // A peak afar, across ground that falls away.
            double blocking = 0;
            for (const double share : {0.004, 0.04, 0.2})
                blocking = std::max({blocking, riseAt(share, -0.5) / share, riseAt(share, 0.5) / share});
            const bool ashore = height > 0.02 * relief;
            const double score =
                riseAt(1) + riseAt(0.8) - 0.6 * blocking - riseAt(0.35) + height - (ashore ? 0 : 9 * relief);
            if (score > bestScore) {
                bestScore = score;
                best = camera;
            }
        }
    }
    best.position += best.zenith() * std::max(std::min(2.0, radius / 100), relief / 40);
    best.pitch = -0.02;
    return best;
}

planet::Frustum frustumOf(const View& view) {
    const double tangent = std::tan(view.fieldOfView * std::numbers::pi / 360);
    return {{view.right, view.up, view.forward}, {tangent * view.size.x / view.size.y, tangent}};
}

double reliefOf(const planet::Ground& ground) {
    constexpr int count = 3000;
    double highest = ground.recipe().radius * 1e-4;
    for (int index = 0; index < count; ++index)
        highest = std::max(highest, ground.heightAt(pointOfCap(glm::dmat3(1), 2, index, count)));
    return highest;
}

} // namespace mortise::ui
