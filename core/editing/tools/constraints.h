#pragma once

#include "core/editing/input.h"
#include "core/editing/settings.h"

/// How a mouse on a flat screen moves a point in space, and how the result snaps.
namespace mortise {

/// Movement along a line. One that points at the viewer is steered up and down the screen instead.
class AxisConstraint {
public:
    /// `direction` has unit length.
    AxisConstraint(const Vec3& origin, const Vec3& direction, const Pointer& start);

    /// How far the pointer has gone since the start. Beyond the horizon, it stays where it last was.
    double distance(const Pointer& pointer);
    /// The way that the mouse goes for a greater distance, as a vector of world space whose image is of unit size.
    [[nodiscard]] Vec3 steering(const View& view) const;

    [[nodiscard]] const Vec3& origin() const { return origin_; }
    [[nodiscard]] const Vec3& direction() const { return direction_; }

private:
    [[nodiscard]] std::optional<double> measure(const Pointer& pointer) const;

    Vec3 origin_;
    Vec3 direction_;
    double start_ = 0;
    double last_ = 0;
};

/// Where the pointer's ray meets a plane. Nothing if that is so near the horizon that a pixel spans metres.
[[nodiscard]] std::optional<Vec3> pointOn(const Plane& plane, const Pointer& pointer);

/// Free movement of something that was grabbed: in the plane of a flat view, or else level, and upright with Alt.
/// At eye height, where a level plane cannot be seen, it moves in the upright plane that faces the viewer.
class FreeConstraint {
public:
    FreeConstraint(const Vec3& grabbed, const Pointer& start);
    /// In one given plane, whatever the view and the keys.
    FreeConstraint(const Vec3& grabbed, const Pointer& start, const Vec3& normal);

    Vec3 offset(const Pointer& pointer);

private:
    void restart(const Pointer& pointer);

    Vec3 grabbed_;
    std::optional<Vec3> fixedNormal_;
    /// Alt may be pressed and let go during the drag; each stretch adds to what went before.
    Vec3 banked_{0};
    Vec3 offset_{0};
    Plane plane_;
    Vec3 start_{0};
    std::optional<AxisConstraint> upright_;
};

/// To the nearest multiple of `step`, or of a millimetre if snapping is off.
[[nodiscard]] double snapped(double value, double step, const EditSettings& settings);
[[nodiscard]] Vec3 snapped(const Vec3& value, const EditSettings& settings);

/// The signed unit axis that is nearest to a direction.
[[nodiscard]] Vec3 nearestAxis(const Vec3& direction);
[[nodiscard]] bool isAxis(const Vec3& unit);

} // namespace mortise
