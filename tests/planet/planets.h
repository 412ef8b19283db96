#pragma once

#include "core/planet/lod_tree.h"
#include "core/volume/expression/parser.h"
#include "tests/volume/recipes.h"

namespace mortise::test {

inline constexpr double smallRadius = 1000;
inline constexpr double earthRadius = 6'371'000;

/// Rough at every scale down to a few metres.
[[nodiscard]] inline planet::Recipe hillyPlanet(double radius, planet::SurfaceKind surface = {}) {
    const char* height = radius == smallRadius ? "40 * fbm(3*x, 3*y, 3*z, 7)"
                                               : "3000 * fbm(3*x, 3*y, 3*z, 4) + 1200 * fbm(400*x, 400*y, 400*z, 13)";
    return {.radius = radius, .height = volume::parseExpression(height, 7), .surface = surface, .caves = 50};
}

[[nodiscard]] inline Vec3 above(const planet::Ground& ground, const Vec3& towards, double altitude) {
    const Vec3 up = glm::normalize(towards);
    return up * (ground.recipe().radius + ground.heightAt(up) + altitude);
}

/// Looking east, and a little down.
[[nodiscard]] inline planet::Sight sightFrom(const Vec3& eye, double pixelError, double dip = 0.1) {
    const glm::dmat3 axes = planet::uprightAt(eye);
    return {{eye, pixelError}, planet::Frustum::towards(axes[0] - axes[1] * dip, eye)};
}

} // namespace mortise::test
