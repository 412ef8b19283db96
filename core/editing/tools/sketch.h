#pragma once

#include "core/csg/operation.h"
#include "core/editing/overlay.h"
#include "core/editing/view.h"
#include "core/geometry/transform.h"

#include <span>

namespace mortise {

struct PlacedBrush;

/// Draws things of world space into one view's overlay.
class Sketch {
public:
    Sketch(const View& view, bool underPointer) : view_(view), underPointer_(underPointer) {}

    [[nodiscard]] const View& view() const { return view_; }
    [[nodiscard]] bool underPointer() const { return underPointer_; }
    [[nodiscard]] Overlay& overlay() { return overlay_; }

    void line(Vec3 from, Vec3 to, Role role, double width = 1.5, bool dashed = false);
    void arrow(const Vec3& from, const Vec3& to, Role role, double width = 2.5);
    void dot(const Vec3& point, Role role, double radius = 4, bool square = false);
    void label(const Vec3& point, const QString& text, Role role);
    /// Filled and outlined.
    void face(std::span<const Vec3> corners, Role role, double opacity = 0.2);
    void outline(const PlacedBrush& brush, Role role, bool dashed = false);
    void box(const Bounds& bounds, const Transform& toWorld, Role role, bool dashed = false);
    /// A dashed line through a point, across the whole view.
    void guide(const Vec3& point, const Vec3& direction, Role role);

private:
    const View& view_;
    bool underPointer_;
    Overlay overlay_;
};

[[nodiscard]] Role axisRole(int axis);
[[nodiscard]] Role operationRole(Operation operation);

/// For people: at most four decimals, in their locale.
[[nodiscard]] QString numberText(double value);
[[nodiscard]] QString lengthText(double metres);
[[nodiscard]] QString sizeText(std::initializer_list<double> metres);

} // namespace mortise
