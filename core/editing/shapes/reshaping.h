#pragma once

#include "core/document/node.h"

#include <span>

/// New shapes for a brush, given in its own space. A box stays a box where it can, and each face keeps its style.
/// They give nothing if no sound brush would be left.
namespace mortise {

/// Planes keep the style of their index. Those past the brush's own take that of the face that is most like them.
[[nodiscard]] std::optional<Node> withPlanes(const Node& brush, std::vector<Plane> planes);

/// A face's plane and style, for new faces to take after.
struct StyledPlane {
    Plane plane;
    FaceStyle style;
};

[[nodiscard]] std::vector<StyledPlane> styledPlanesOf(const Node& brush, const Transform& transform = {});

/// The hull of the points. Each face takes the style of the nearest of `models`.
[[nodiscard]] std::optional<Node> withCorners(const Node& brush, std::vector<Vec3> points,
                                              std::span<const StyledPlane> models);

/// The brush with a linear map worked into its size, planes or points. Quarter-turns and mirrors lose no digit.
[[nodiscard]] Node withShapeMapped(const Node& brush, const glm::dmat3& map);

/// Whether each axis goes to an axis.
[[nodiscard]] bool keepsAxes(const glm::dmat3& map);

/// With a normal of small whole numbers where there is one, and without noise.
[[nodiscard]] Plane tidy(const Plane& plane);

} // namespace mortise
