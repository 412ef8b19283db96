#pragma once

#include "core/editing/view.h"

#include <cstdint>
#include <span>

namespace mortise::ui {

enum class ViewKind : std::uint8_t { Perspective, Top, Front, Side };

/// Where a viewport looks from, and the ways in which that changes. Angles are in degrees, sizes in logical pixels.
class Camera {
public:
    explicit Camera(ViewKind kind);

    [[nodiscard]] ViewKind kind() const { return kind_; }
    [[nodiscard]] bool orthographic() const { return kind_ != ViewKind::Perspective; }
    [[nodiscard]] const Vec3& eye() const { return eye_; }
    [[nodiscard]] Vec3 right() const;
    [[nodiscard]] Vec3 up() const;
    [[nodiscard]] Vec3 forward() const { return glm::cross(up(), right()); }
    [[nodiscard]] View view(const Vec2& size) const;

    void move(const Vec3& by);
    /// To the right and downwards. Only a perspective camera turns.
    void turn(const Vec2& degrees);
    void orbit(const Vec3& pivot, const Vec2& degrees);
    /// Moves so that the point follows the mouse.
    void pan(const Vec3& point, const Vec2& pixels, const Vec2& size);
    /// The point stays where it is on screen. A factor under 1 goes nearer.
    void zoom(const Vec3& point, double factor);
    /// Keeps its direction, and has the boxes fill the picture.
    void frame(std::span<const Bounds> boxes, const Vec2& size);
    /// The same with room around it, and its centre in the middle, to be orbited.
    void centreOn(const Bounds& bounds, const Vec2& size);
    void standAt(const Vec3& eye, const Vec3& direction);

private:
    ViewKind kind_;
    Vec3 eye_{0};
    /// Clockwise from -Z as seen from above, and downwards.
    Vec2 heading_{-33, 27};
    /// In metres, of a flat view. A larger viewport shows the same, larger.
    double height_ = 16;
};

} // namespace mortise::ui
