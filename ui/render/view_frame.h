#pragma once

#include "core/editing/view.h"
#include "ui/render/lighting.h"

#include <QSize>

#include <glm/mat4x4.hpp>

namespace mortise::ui {

enum class Shading : std::uint8_t { Shaded, Wireframe, XRay };

/// All that decides one picture of the level.
struct ViewFrame {
    View view;
    double pixelRatio = 1;
    Shading shading = Shading::Shaded;
    /// Zero: no grid.
    double gridStep = 0;
    /// Without antialiasing, for speed.
    bool draft = false;
    Lighting lighting;

    /// In device pixels.
    [[nodiscard]] QSize size() const {
        return QSize(static_cast<int>(view.size.x), static_cast<int>(view.size.y)) * pixelRatio;
    }
    /// For points relative to the eye.
    [[nodiscard]] glm::dmat4 eyeToClip() const;
    /// False only if nothing within the bounds can be in the picture.
    [[nodiscard]] bool maySee(const Bounds& bounds) const;
};

/// The square of grid that a frame draws. See grid.vert and grid.frag.
struct GridSquare {
    int uAxis = 0;
    int vAxis = 2;
    Vec3 centre{0};
    double halfSide = 0;
    double reach = 0;
    Vec2 phase{0};
    Vec2 offset{0};
};

[[nodiscard]] GridSquare gridSquareOf(const ViewFrame& frame);

} // namespace mortise::ui
