#include "core/geometry/convex_shape.h"

#include "core/geometry/polyhedron.h"

#include <algorithm>

namespace mortise {
namespace {

/// Where the corner's planes met before they were rounded. Corners that rounding drew apart come together again.
Vec3 unrounded(const Polyhedron::Corner& corner, std::span<const Plane> planes) {
    const auto given = [&](std::size_t i) { return planes[corner.planes[i]].normalised(); };
    const Plane a = given(0);
    const Plane b = given(1);
    const Plane c = given(2);
    const Vec3 line = glm::cross(a.normal, b.normal);
    const double squareness = glm::dot(line, c.normal);
    if (std::abs(squareness) < 1e-7)
        return corner.at / stepsPerMetre;
    return (glm::cross(b.normal, c.normal) * a.offset + glm::cross(c.normal, a.normal) * b.offset + line * c.offset) /
           squareness;
}

Vec3 withoutNoise(Vec3 corner) {
    for (int axis = 0; axis < 3; ++axis) {
        const double steps = corner[axis] * stepsPerMetre;
        if (std::abs(steps - std::round(steps)) < 1e-3)
            corner[axis] = std::round(steps) / stepsPerMetre + 0.0;
    }
    return corner;
}

} // namespace

std::optional<ShapeFault> faultOf(std::span<const Plane> planes) {
    return Polyhedron::boundedBy(planes).fault;
}

std::optional<ConvexShape> convexShapeOf(std::span<const Plane> planes) {
    const auto exact = Polyhedron::boundedBy(planes).shape;
    if (!exact)
        return std::nullopt;
    ConvexShape shape;
    std::vector<std::uint32_t> clusters;
    for (const Polyhedron::Corner& corner : exact->corners()) {
        const Vec3 position = withoutNoise(unrounded(corner, planes));
        const auto near = [&](const Vec3& other) {
            return glm::distance(other, position) * stepsPerMetre <= weldDistance;
        };
        clusters.push_back(
            static_cast<std::uint32_t>(std::ranges::find_if(shape.corners, near) - shape.corners.begin()));
        if (clusters.back() == shape.corners.size())
            shape.corners.push_back(position);
    }
    for (const Polyhedron::Face& face : exact->faces()) {
        std::vector<std::uint32_t> corners;
        for (const Polyhedron::Step& step : exact->rim(face))
            if (std::ranges::find(corners, clusters[step.corner]) == corners.end())
                corners.push_back(clusters[step.corner]);
        if (corners.size() >= 3)
            shape.faces.push_back({face.plane, std::move(corners)});
    }
    std::ranges::sort(shape.faces, {}, &ConvexShape::Face::plane);
    return shape;
}

} // namespace mortise
