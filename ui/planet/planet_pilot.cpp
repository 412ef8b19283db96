#include "ui/planet/planet_pilot.h"

#include "ui/planet/planet_preview.h"

#include <algorithm>

namespace mortise::ui {
namespace {

double eyeHeightOn(const PlanetDescription& planet) {
    const double block = planet.surface == planet::SurfaceKind::Blocks ? planet::cellAngle(8) * planet.radius : 0;
    return std::min(1.7, planet.radius / 100) + block;
}

/// How far below the level the horizon is, and a little more, up to straight down from orbit.
double naturalPitch(double altitude, double radius) {
    const double dip = std::acos(radius / (radius + std::max(altitude, 0.0)));
    return -std::min(1.57, dip * 1.35 + 0.15);
}

} // namespace

double PlanetPilot::clearance() const {
    const Vec3& position = preview_.camera().position;
    const double overSea = glm::length(position) - preview_.description().radius;
    const double overGround = std::abs(preview_.altitudeOf(position));
    const bool atSea = preview_.description().ocean && overSea > 0;
    return std::max(atSea ? std::min(overSea, overGround) : overGround, eyeHeightOn(preview_.description()));
}

void PlanetPilot::moveTo(Vec3 place, bool mayEnter) {
    const PlanetDescription& planet = preview_.description();
    const Vec3 up = planet::uprightAt(place)[1];
    const auto near = [&](const planet::Dig& dig) { return dig.bounds.grown(2).contains(place); };
    const bool hollow =
        planet.surface == planet::SurfaceKind::Smooth || std::ranges::any_of(preview_.ground()->digs(), near);
    if (!mayEnter || !hollow) {
        const double overSea = planet.ocean ? glm::length(place) - planet.radius : planet.radius;
        place += up * std::max(0.0, eyeHeightOn(planet) - std::min(overSea, preview_.altitudeOf(place)));
    }
    PlanetCamera camera = preview_.camera();
    camera.moveTo(up * glm::clamp(glm::length(place), planet.radius / 100, planet.radius * 40));
    preview_.setCamera(camera);
}

void PlanetPilot::pan(const Vec2& shift) {
    const PlanetCamera& camera = preview_.camera();
    const double fromCentre = glm::length(camera.position);
    const double reach =
        std::min(clearance() / std::max(0.2, -std::sin(camera.pitch)) * fromCentre / preview_.description().radius,
                 4 * fromCentre);
    const Vec3 moved = camera.position + (camera.heading * shift.y - camera.right() * shift.x) * reach;
    moveTo(glm::normalize(moved) * fromCentre, false);
}

void PlanetPilot::look(const Vec2& shift) {
    PlanetCamera camera = preview_.camera();
    camera.turn(shift.x, -shift.y);
    preview_.setCamera(camera);
}

void PlanetPilot::zoom(const Vec3& direction, double notches) {
    const double radius = preview_.description().radius;
    const double before = naturalPitch(clearance(), radius);
    const double distance = clearance() * (1 - std::pow(0.8, notches));
    const double steepness = std::max(0.3, -glm::dot(direction, preview_.camera().zenith()));
    moveTo(preview_.camera().position + direction * (distance / steepness), false);
    if (!preview_.frozen())
        look({0, before - naturalPitch(clearance(), radius)});
}

bool PlanetPilot::steersWith(int key) {
    return std::ranges::count(std::array{Qt::Key_W, Qt::Key_A, Qt::Key_S, Qt::Key_D, Qt::Key_Q, Qt::Key_E}, key) > 0;
}

void PlanetPilot::setHeld(int key, bool held) {
    if (!flying())
        clock_.start();
    if (held)
        held_.insert(key);
    else
        held_.erase(key);
}

void PlanetPilot::fly(bool fast) {
    const double seconds = std::min(0.25, static_cast<double>(clock_.restart()) / 1000);
    const auto along = [&](int positive, int negative) {
        return (held_.contains(positive) ? 1.0 : 0.0) - (held_.contains(negative) ? 1.0 : 0.0);
    };
    const PlanetCamera& camera = preview_.camera();
    const Vec3 course = camera.forward() * along(Qt::Key_W, Qt::Key_S) + camera.right() * along(Qt::Key_D, Qt::Key_A) +
                        camera.zenith() * along(Qt::Key_E, Qt::Key_Q);
    const double speed = (clearance() + 2 * eyeHeightOn(preview_.description())) * (fast ? 3.5 : 1);
    moveTo(camera.position + course * (speed * seconds), true);
}

} // namespace mortise::ui
