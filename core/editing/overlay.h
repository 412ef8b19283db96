#pragma once

#include "core/geometry/vector.h"

#include <QString>

#include <vector>

namespace mortise {

/// What a mark means. The theme gives each its colour.
enum class Role : std::uint8_t {
    AxisX,
    AxisY,
    AxisZ,
    /// What a click would take.
    Hover,
    /// The handle that is under the mouse or being dragged.
    Active,
    Selected,
    /// A handle at rest.
    Handle,
    /// Faint help, such as the line that a drag follows.
    Guide,
    Add,
    Subtract,
    Intersect
};

/// What the tools show over one viewport, in its pixels. Paint the lists in this order, antialiased.
struct Overlay {
    /// Filled, with no outline.
    struct Polygon {
        std::vector<Vec2> corners;
        Role role = Role::Guide;
        double opacity = 1;
    };

    struct Line {
        Vec2 from{0};
        Vec2 to{0};
        Role role = Role::Guide;
        double width = 1;
        bool dashed = false;
    };

    /// Filled, with a dark rim.
    struct Dot {
        Vec2 centre{0};
        Role role = Role::Handle;
        double radius = 4;
        bool square = false;
    };

    /// Plain text on a dark plate.
    struct Label {
        Vec2 anchor{0};
        QString text;
        Role role = Role::Handle;
        /// Otherwise the anchor is its top left corner.
        bool centred = true;
    };

    std::vector<Polygon> polygons;
    std::vector<Line> lines;
    std::vector<Dot> dots;
    std::vector<Label> labels;
};

} // namespace mortise
