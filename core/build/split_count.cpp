#include "core/build/split_count.h"

#include "core/geometry/exact_plane.h"
#include "core/shapes/mesh_shape.h"

#include <algorithm>
#include <set>

namespace mortise {
namespace {

std::size_t splitsOf(const Part& part) {
    const bool convex = !part.mesh || !part.mesh->planes.empty();
    std::vector<Vec3> own;
    if (convex)
        own = part.mesh ? part.mesh->surface.vertices : convexShapeOf(planesOf(part)).value_or(ConvexShape{}).corners;
    const auto isNew = [&](const Vec3& point) {
        return std::ranges::none_of(own, [&](const Vec3& corner) {
            return glm::distance(part.toWorld.point(corner), point) * stepsPerMetre <= weldDistance;
        });
    };

    std::set<std::uint32_t> split;
    for (const auto& patch : part.patches) {
        for (const Patch::Triangle& triangle : patch->triangles) {
            if (!convex) {
                const std::array<Vec3, 3> corners = part.mesh->cornersOf(triangle.face);
                own.assign(corners.begin(), corners.end());
            }
            if (std::ranges::any_of(triangle.corners, [&](std::uint32_t at) { return isNew(patch->positions[at]); }))
                split.insert(triangle.face);
        }
    }
    return split.size();
}

} // namespace

std::size_t countSplits(const Level& level) {
    std::size_t count = 0;
    for (std::size_t id = 0; id < level.idLimit(); ++id)
        if (const Part& part = level.part(static_cast<PartId>(id)); !part.patches.empty() && !part.prop)
            count += splitsOf(part);
    return count;
}

} // namespace mortise
