#include "core/build/smooth_corners.h"

#include "core/shapes/piece.h"

#include <glm/trigonometric.hpp>

#include <algorithm>

namespace mortise {
namespace {

/// So that a limit of 45° takes in the sides of an octagon, however their normals were rounded.
constexpr double angleSlack = 0.05;

std::vector<Plane> smoothPlanesOf(const Part& part) {
    if (!part.node || part.mesh || part.fault || part.smoothAngle <= 0)
        return {};
    std::vector<Plane> planes = planesOf(part);
    for (Plane& plane : planes)
        plane = part.toWorld.plane(plane);
    return planes;
}

} // namespace

SmoothCorners::SmoothCorners(const Level& level) {
    for (std::size_t id = 0; id < level.idLimit(); ++id)
        update(static_cast<PartId>(id), level.part(static_cast<PartId>(id)));
}

std::vector<PartId> SmoothCorners::update(PartId id, const Part& part) {
    SmoothBrush brush{.leastCosine = std::cos(glm::radians(std::min(part.smoothAngle + angleSlack, 180.0))),
                      .family = {part.model, part.carves},
                      .planes = smoothPlanesOf(part)};
    std::vector<PartId> neighbours;
    if (const auto known = brushes_.find(id); known != brushes_.end()) {
        const SmoothBrush& old = known->second;
        if (old.planes == brush.planes && old.leastCosine == brush.leastCosine && old.family == brush.family)
            return {};
        noteNeighbours(old, neighbours);
        for (const Vec3& corner : old.shape.corners) {
            const auto place = meetings_.try_emplace(placeOf(corner)).first;
            std::erase_if(place->second, [&](const Meeting& meeting) { return meeting.part == id; });
            if (place->second.empty())
                meetings_.erase(place);
        }
        brushes_.erase(known);
    }
    if (auto shape = brush.planes.empty() ? std::nullopt : convexShapeOf(brush.planes)) {
        brush.shape = std::move(*shape);
        noteNeighbours(brush, neighbours);
        for (const ConvexShape::Face& face : brush.shape.faces) {
            brush.normals.push_back(glm::normalize(brush.planes[face.plane].normal));
            if (part.piece() && part.piece()->faces[face.plane].surface == Surface::Joint)
                continue;
            for (const std::uint32_t corner : face.corners)
                meetings_[placeOf(brush.shape.corners[corner])].push_back({id, brush.normals.back()});
        }
        brushes_.emplace(id, std::move(brush));
    }
    std::ranges::sort(neighbours);
    neighbours.erase(std::unique(neighbours.begin(), neighbours.end()), neighbours.end());
    std::erase(neighbours, id);
    return neighbours;
}

std::vector<SmoothCorners::Corner> SmoothCorners::cornersOf(PartId id, std::uint32_t face) const {
    const auto known = brushes_.find(id);
    if (known == brushes_.end())
        return {};
    const SmoothBrush& brush = known->second;
    const auto found = std::ranges::find(brush.shape.faces, face, &ConvexShape::Face::plane);
    if (found == brush.shape.faces.end())
        return {};
    std::vector<Corner> rim;
    rim.reserve(found->corners.size());
    for (const std::uint32_t corner : found->corners) {
        const Vec3& position = brush.shape.corners[corner];
        rim.push_back({position, blendAt(position, brush, brush.normals[found - brush.shape.faces.begin()])});
    }
    const Vec3& own = brush.normals[found - brush.shape.faces.begin()];
    if (std::ranges::all_of(rim, [&](const Corner& corner) { return glm::distance(corner.normal, own) < 1e-12; }))
        rim.clear();
    return rim;
}

SmoothCorners::Place SmoothCorners::placeOf(const Vec3& position) {
    // Shifted, so that corners on a round grid do not lie where the rounding turns.
    const Vec3 steps = glm::floor(position * 1e4 + 0.4142);
    return {static_cast<std::int64_t>(steps.x), static_cast<std::int64_t>(steps.y), static_cast<std::int64_t>(steps.z)};
}

/// A plane counts once, however many brushes have a face in it.
Vec3 SmoothCorners::blendAt(const Vec3& position, const SmoothBrush& brush, const Vec3& own) const {
    const auto place = meetings_.find(placeOf(position));
    if (place == meetings_.end())
        return own;
    std::vector<Vec3> counted{own};
    Vec3 sum = own;
    for (const Meeting& meeting : place->second) {
        const auto isSame = [&](const Vec3& normal) { return glm::dot(normal, meeting.normal) > 1 - 1e-9; };
        if (glm::dot(own, meeting.normal) < brush.leastCosine || brushes_.at(meeting.part).family != brush.family ||
            std::ranges::any_of(counted, isSame))
            continue;
        counted.push_back(meeting.normal);
        sum += meeting.normal;
    }
    return glm::dot(sum, own) > 1e-3 ? glm::normalize(sum) : own;
}

void SmoothCorners::noteNeighbours(const SmoothBrush& brush, std::vector<PartId>& parts) const {
    for (const Vec3& corner : brush.shape.corners)
        if (const auto found = meetings_.find(placeOf(corner)); found != meetings_.end())
            for (const Meeting& meeting : found->second)
                parts.push_back(meeting.part);
}

// Mean value coordinates: smooth within the face, and linear along each edge, so that neighbours agree there.
Vec3 normalWithin(std::span<const SmoothCorners::Corner> rim, const Vec3& point) {
    constexpr double onIt = 1e-5;
    Vec3 sum{0};
    for (std::size_t i = 0; i < rim.size(); ++i) {
        const SmoothCorners::Corner& from = rim[i];
        const SmoothCorners::Corner& to = rim[(i + 1) % rim.size()];
        const Vec3 a = from.position - point;
        const Vec3 b = to.position - point;
        const double toA = glm::length(a);
        const double toB = glm::length(b);
        if (std::min(toA, toB) < onIt)
            return toA < toB ? from.normal : to.normal;
        const Vec3 blend = from.normal / toA + to.normal / toB;
        const double doubleArea = glm::length(glm::cross(a, b));
        if (glm::dot(a, b) < 0 && doubleArea < onIt * (toA + toB))
            return glm::normalize(blend);
        sum += blend * (doubleArea / (toA * toB + glm::dot(a, b)));
    }
    return glm::normalize(sum);
}

} // namespace mortise
