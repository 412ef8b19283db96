#pragma once

#include "core/csg/operation.h"

#include <string>

namespace mortise {

enum class ToolKind : std::uint8_t { Select, Move, Rotate, Scale, Draw, Outline, Clip, Vertex, Uv, Paint, Sculpt };

enum class SculptMode : std::uint8_t { Dig, Add, Flatten, Smooth, Paint };
inline constexpr double leastSculptRadius = 0.1;
inline constexpr double mostSculptRadius = 100;

/// What a move lands on, besides the grid.
enum class SnapTarget : std::uint8_t { Grid, Vertex, Surface };

struct EditSettings {
    /// In metres. It is also the step of a nudge, the wall of a hollow and the width of a chamfer.
    double grid = 0.25;
    /// In degrees.
    double angleStep = 15;
    /// To the grid and to the angle step.
    bool snap = true;
    SnapTarget snapTarget = SnapTarget::Grid;
    /// Whether gizmos follow the axes of the node that was selected last.
    bool localAxes = false;
    /// Whether a motion takes along the textures of faces that have no projection of their own, too.
    bool textureLock = false;
    /// Of new shapes. With `Add`, one that is pushed into a surface subtracts.
    Operation operation = Operation::Add;
    /// The type of generator that the draw tool makes. Empty: a box.
    std::string shape;
    /// Of new shapes, and to paint with. Empty: that of the surface that they are drawn on.
    std::string material;
    SculptMode sculptMode = SculptMode::Dig;
    /// In metres.
    double sculptRadius = 2;

    bool operator==(const EditSettings&) const = default;
};

} // namespace mortise
