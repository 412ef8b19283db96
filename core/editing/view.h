#pragma once

#include "core/geometry/ray.h"

#include <optional>

namespace mortise {

/// What a viewport looks at. Pixels are logical ones, counted from its top left corner.
struct View {
    Vec3 eye{0};
    /// Of unit length and at right angles.
    Vec3 right{1, 0, 0};
    Vec3 up{0, 1, 0};
    Vec3 forward{0, 0, -1};
    Vec2 size{1};
    /// An orthographic view sees what is behind the eye too.
    bool orthographic = false;
    /// Of a perspective view, from top to bottom, in degrees.
    double fieldOfView = 60;
    /// Of an orthographic view.
    double metresPerPixel = 0.02;
    /// Whether outlines show through surfaces, as in wireframe and x-ray modes, so that all can be picked.
    bool seeThrough = false;

    [[nodiscard]] Ray ray(const Vec2& pixel) const;
    /// Nothing behind the eye.
    [[nodiscard]] std::optional<Vec2> project(const Vec3& point) const;
    /// The metres that one pixel spans at a point.
    [[nodiscard]] double pixelSize(const Vec3& point) const;
    /// Of unit length, away from the viewer.
    [[nodiscard]] Vec3 sightTo(const Vec3& point) const;
    /// Cuts off what is behind the eye. False if nothing is left.
    [[nodiscard]] bool clip(Vec3& from, Vec3& to) const;

    /// The point of a segment that is seen nearest to a pixel.
    struct Nearest {
        Vec3 point{0};
        double pixels = std::numeric_limits<double>::infinity();
    };
    [[nodiscard]] Nearest nearestOn(Vec3 from, Vec3 to, const Vec2& pixel) const;
    [[nodiscard]] double pixelsTo(const Vec3& point, const Vec2& pixel) const {
        return nearestOn(point, point, pixel).pixels;
    }
};

} // namespace mortise
