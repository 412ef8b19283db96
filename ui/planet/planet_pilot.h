#pragma once

#include "core/geometry/vector.h"

#include <QElapsedTimer>

#include <set>

namespace mortise::ui {

class PlanetPreview;

/// Moves the planet's camera. Every speed follows the altitude, so orbit and ground feel alike.
class PlanetPilot {
public:
    explicit PlanetPilot(PlanetPreview& preview) : preview_(preview) {}

    /// Drags the ground under the mouse. Shifts are in radians of sight.
    void pan(const Vec2& shift);
    void look(const Vec2& shift);
    /// Along a ray, by a share of the altitude for each notch. Coming down, the view tilts up to the horizon.
    void zoom(const Vec3& direction, double notches);

    [[nodiscard]] static bool steersWith(int key);
    void setHeld(int key, bool held);
    void releaseAll() { held_.clear(); }
    [[nodiscard]] bool flying() const { return !held_.empty(); }
    /// For the time since the last call.
    void fly(bool fast);

private:
    [[nodiscard]] double clearance() const;
    /// Stays above the ground, except where `mayEnter` and there are digs or caves to enter.
    void moveTo(Vec3 place, bool mayEnter);

    PlanetPreview& preview_;
    std::set<int> held_;
    QElapsedTimer clock_;
};

} // namespace mortise::ui
