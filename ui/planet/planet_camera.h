#pragma once

#include "core/editing/view.h"
#include "core/planet/ground.h"
#include "core/planet/sight.h"

namespace mortise::ui {

/// A camera whose up is away from the planet's centre, wherever it goes.
struct PlanetCamera {
    Vec3 position{0, 0, 3000};
    /// Level, and of unit length.
    Vec3 heading{0, 1, 0};
    /// Above the level, in radians.
    double pitch = -1.57;

    [[nodiscard]] Vec3 zenith() const { return planet::uprightAt(position)[1]; }
    [[nodiscard]] Vec3 forward() const { return heading * std::cos(pitch) + zenith() * std::sin(pitch); }
    [[nodiscard]] Vec3 right() const { return glm::cross(heading, zenith()); }
    /// 60 degrees across, unless that would be more from top to bottom.
    [[nodiscard]] View view(const Vec2& size) const;

    /// The heading comes along, so that a straight flight is a great circle.
    void moveTo(const Vec3& place);
    void turn(double rightward, double upward);
    void lookAt(const Vec3& point);

    /// So many radians right of the heading, and above the level.
    [[nodiscard]] Vec3 directionOf(double bearing, double elevation) const;
    [[nodiscard]] Vec2 bearingAndElevationOf(const Vec3& direction) const;

    /// Over the same place, with all of the planet in sight.
    [[nodiscard]] PlanetCamera inOrbit(double radius) const;
    /// On dry land not far off, facing the highest ground that there is to see.
    [[nodiscard]] PlanetCamera onGround(const planet::Ground& ground, double relief) const;
};

[[nodiscard]] planet::Frustum frustumOf(const View& view);

/// About the height of the highest mountains, from samples.
[[nodiscard]] double reliefOf(const planet::Ground& ground);

} // namespace mortise::ui
