#pragma once

#include "core/document/node.h"
#include "core/shapes/generator.h"

namespace mortise {

/// A point of a generator that can be dragged to change one parameter.
struct ShapeHandle {
    enum class Kind : std::uint8_t {
        /// Of the size. The opposite side stays.
        Side,
        Number,
        Offset,
        /// Of an outline or a path. The middle of an edge makes a new one.
        Corner,
        Middle,
        /// The origin of an array, which moves without its children.
        Pivot
    };

    Kind kind = Kind::Side;
    /// Null for the pivot.
    const Parameter* parameter = nullptr;
    /// From the space of the parameter to the node's.
    Transform space;
    /// In that space: where it is, and the way that it slides. No way: it moves freely, or within its outline's plane.
    Vec3 at{0};
    Vec3 way{0};
    std::size_t ring = 0;
    std::size_t index = 0;

    [[nodiscard]] bool isOnOutline() const { return parameter && parameter->type == Parameter::Type::Outline; }
};

[[nodiscard]] std::vector<ShapeHandle> handlesOf(const Generator& generator);

/// The lines to show for the outlines and paths of a generator, in its own space.
[[nodiscard]] std::vector<std::vector<Vec3>> wiresOf(const Generator& generator);

/// The node with a handle at another point of its space. A corner that lands on its neighbour is removed.
/// These throw `Error` if the shape would make no sense.
[[nodiscard]] Node withHandleAt(const Node& node, const ShapeHandle& handle, const Vec3& point);
/// The node with the edge of an outline bent, so that its middle is as far to the side as the point.
[[nodiscard]] Node withEdgeBent(const Node& node, const ShapeHandle& middle, const Vec3& point, double angleStep);

} // namespace mortise
