#include "ui/render/view_frame.h"

#include "core/geometry/limits.h"

#include <glm/ext/matrix_clip_space.hpp>
#include <glm/matrix.hpp>

#include <cmath>

namespace mortise::ui {
namespace {

constexpr double nearest = 0.05;
constexpr double orthographicDepth = 2 * limits::coordinate;
constexpr double cellsPerCoarsestLine = 16;

/// Lines come every 1, 4 and 16 cells, so cells grow fourfold and the lines that stay do not move.
double cellOfAtLeast(double step, double least) {
    while (step < least)
        step *= 4;
    return step;
}

/// Of the picture: in metres if orthographic, else at one metre from the eye.
Vec2 halfSizeOf(const View& view) {
    return view.size / 2.0 * view.pixelSize(view.eye + view.forward);
}

} // namespace

glm::dmat4 ViewFrame::eyeToClip() const {
    const glm::dmat4 turn(glm::transpose(glm::dmat3(view.right, view.up, -view.forward)));
    const Vec2 half = halfSizeOf(view);
    if (view.orthographic)
        return glm::ortho(-half.x, half.x, -half.y, half.y, -orthographicDepth, orthographicDepth) * turn;
    return glm::perspective(glm::radians(view.fieldOfView), half.x / half.y, nearest, 4 * limits::coordinate) * turn;
}

bool ViewFrame::maySee(const Bounds& bounds) const {
    if (bounds.empty())
        return false;
    const auto beyond = [&](const Vec3& side, double half) {
        const Vec3 outward = view.orthographic ? side : side - half * view.forward;
        const double least =
            glm::dot(outward, bounds.centre() - view.eye) - glm::dot(glm::abs(outward), bounds.size()) / 2;
        return least > (view.orthographic ? half : 0);
    };
    const Vec2 half = halfSizeOf(view);
    return !beyond(view.right, half.x) && !beyond(-view.right, half.x) && !beyond(view.up, half.y) &&
           !beyond(-view.up, half.y);
}

GridSquare gridSquareOf(const ViewFrame& frame) {
    const View& view = frame.view;
    GridSquare square;
    double cell = 0;
    if (view.orthographic) {
        cell = cellOfAtLeast(frame.gridStep, 3 * view.metresPerPixel);
        square.uAxis = dominantAxis(view.right);
        square.vAxis = dominantAxis(view.up);
        square.halfSide = 2 * glm::length(halfSizeOf(view));
        square.reach = square.halfSide / cell;
        square.centre = view.forward * (0.99 * orthographicDepth);
    } else {
        // Pushed away from the eye, it looks the same and stays under a floor at height zero.
        constexpr double push = 1.004;
        const double height = std::abs(view.eye.y);
        const double halfSide = 40 + 8 * height;
        cell = cellOfAtLeast(frame.gridStep, height / 120);
        square.halfSide = halfSide * push;
        square.reach = halfSide / cell;
        square.centre = {0, -view.eye.y * push, 0};
    }
    square.offset = Vec2(view.eye[square.uAxis], view.eye[square.vAxis]) / cell;
    square.phase = glm::mod(square.offset, cellsPerCoarsestLine);
    return square;
}

} // namespace mortise::ui
