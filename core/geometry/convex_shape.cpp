#include "core/geometry/convex_shape.h"

#include "core/geometry/polyhedron.h"

#include <algorithm>

namespace mortise {
namespace {

/// For each corner, the number of the cluster that rounding split it from.
std::vector<std::uint32_t> clustersOf(std::span<const ExactPoint> corners, std::vector<Vec3>& centres) {
    std::vector<std::uint32_t> clusters;
    for (const ExactPoint& corner : corners) {
        const auto near = [&](const Vec3& centre) { return glm::distance(centre, corner.at) <= weldDistance; };
        clusters.push_back(static_cast<std::uint32_t>(std::ranges::find_if(centres, near) - centres.begin()));
        if (clusters.back() == centres.size())
            centres.push_back(corner.at);
    }
    return clusters;
}

/// Where the unrounded planes meet, from the three that are most nearly square to each other.
Vec3 cornerOf(std::span<const Plane> meeting, const Vec3& estimate) {
    if (meeting.size() < 3)
        return estimate;
    const Plane& a = meeting.front();
    const Plane& b =
        std::ranges::max(meeting, {}, [&](const Plane& p) { return -std::abs(glm::dot(a.normal, p.normal)); });
    const Vec3 line = glm::cross(a.normal, b.normal);
    const Plane& c = std::ranges::max(meeting, {}, [&](const Plane& p) { return std::abs(glm::dot(line, p.normal)); });
    const Vec3 corner =
        (glm::cross(b.normal, c.normal) * a.offset + glm::cross(c.normal, a.normal) * b.offset + line * c.offset) /
        glm::dot(line, c.normal);
    return glm::distance(corner, estimate) * stepsPerMetre <= 4 * weldDistance ? corner : estimate;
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
    std::vector<Vec3> centres;
    const std::vector<std::uint32_t> clusters = clustersOf(exact->corners(), centres);

    ConvexShape shape;
    std::vector<std::vector<Plane>> meeting(centres.size());
    for (const Polyhedron::Face& face : exact->faces()) {
        std::vector<std::uint32_t> corners;
        for (const Polyhedron::Step& step : exact->rim(face))
            if (std::ranges::find(corners, clusters[step.corner]) == corners.end())
                corners.push_back(clusters[step.corner]);
        if (corners.size() < 3)
            continue;
        for (const std::uint32_t corner : corners)
            meeting[corner].push_back(planes[face.plane].normalised());
        shape.faces.push_back({face.plane, std::move(corners)});
    }
    std::ranges::sort(shape.faces, {}, &ConvexShape::Face::plane);
    for (std::size_t i = 0; i < centres.size(); ++i)
        shape.corners.push_back(withoutNoise(cornerOf(meeting[i], centres[i] / stepsPerMetre)));
    return shape;
}

} // namespace mortise
