#include "core/planet/cut.h"

#include "core/shapes/vector_index.h"

#include <algorithm>

namespace mortise::planet {
namespace {

double morphOf(const Cut::Leaf& leaf, const ChunkVertex& vertex, double now) {
    if (vertex.coarseNormal.w == 0)
        return leaf.morph.at(now);
    const auto& [own, neighbours] = leaf.sides[vertex.coarseNormal.w - 1];
    return std::min(own.at(now), neighbours.at(now));
}

bool rayMeets(const Extent& extent, const Vec3& from, const Vec3& direction, double within) {
    const Vec3 start = (from - extent.origin) * extent.axes;
    const Vec3 heading = direction * extent.axes;
    double enters = 0;
    for (int axis = 0; axis < 3; ++axis) {
        const double toLow = (extent.box.low[axis] - start[axis]) / heading[axis];
        const double toHigh = (extent.box.high[axis] - start[axis]) / heading[axis];
        enters = std::max(enters, std::min(toLow, toHigh));
        within = std::min(within, std::max(toLow, toHigh));
    }
    return enters <= within;
}

/// For corners that are measured from the ray's start.
std::optional<double> distanceToTriangle(const Vec3& a, const Vec3& b, const Vec3& c, const Vec3& direction) {
    const Vec3 normal = glm::cross(b - a, c - a);
    const double facing = glm::dot(normal, direction);
    const double distance = glm::dot(normal, a) / facing;
    if (facing >= 0 || distance < 0)
        return std::nullopt;
    const Vec3 hit = direction * distance;
    const double slack = -1e-6 * glm::dot(normal, normal);
    const auto within = [&](const Vec3& from, const Vec3& to) {
        return glm::dot(glm::cross(to - from, hit - from), normal) >= slack;
    };
    return within(a, b) && within(b, c) && within(c, a) ? std::optional(distance) : std::nullopt;
}

} // namespace

TriangleMesh meshOf(const Cut& cut, std::optional<double> now) {
    TriangleMesh mesh;
    VectorIndex positions;
    std::vector<std::uint32_t> welded;
    for (const Cut::Leaf& leaf : cut.leaves) {
        const auto& [exact, drawn] = *leaf.chunk->points;
        welded.clear();
        for (std::size_t i = 0; i < exact.size(); ++i) {
            const double left = now ? 1 - morphOf(leaf, drawn[i], *now) : 0;
            welded.push_back(positions.indexOf(exact[i] + Vec3(drawn[i].morph) * left));
        }
        for (auto corner = leaf.chunk->indices->begin(); corner != leaf.chunk->indices->end(); corner += 3) {
            const auto [a, b, c] = std::array{welded[corner[0]], welded[corner[1]], welded[corner[2]]};
            if (a != b && b != c && c != a)
                mesh.triangles.push_back({a, b, c});
        }
    }
    mesh.vertices = std::move(positions).takeValues();
    return mesh;
}

std::optional<double> distanceAlong(const Cut& cut, const Vec3& from, const Vec3& direction) {
    constexpr double never = std::numeric_limits<double>::infinity();
    double nearest = never;
    for (const Cut::Leaf& leaf : cut.leaves) {
        const Chunk& chunk = *leaf.chunk;
        if (!rayMeets(chunk.extent, from, direction, nearest))
            continue;
        const Vec3 shift = chunk.extent.origin - from;
        const auto at = [&](std::uint32_t vertex) { return Vec3(chunk.points->drawn[vertex].position) + shift; };
        for (auto corner = chunk.indices->begin(); corner != chunk.indices->end(); corner += 3)
            nearest = std::min(
                nearest, distanceToTriangle(at(corner[0]), at(corner[1]), at(corner[2]), direction).value_or(never));
    }
    return nearest < never ? std::optional(nearest) : std::nullopt;
}

} // namespace mortise::planet
