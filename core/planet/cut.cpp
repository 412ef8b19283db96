#include "core/planet/cut.h"

#include "core/geometry/ray.h"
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

std::optional<double> distanceToBox(const Extent& extent, const Vec3& from, const Vec3& direction) {
    return Ray{(from - extent.origin) * extent.axes, direction * extent.axes}.distanceTo(extent.box);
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
    // Neighbouring chunks round their common vertices to floats from different origins.
    constexpr double slack = 1e-6;
    double nearest = never;
    for (const Cut::Leaf& leaf : cut.leaves) {
        const Chunk& chunk = *leaf.chunk;
        if (distanceToBox(chunk.extent, from, direction).value_or(never) >= nearest)
            continue;
        const Ray ray{from - chunk.extent.origin, direction};
        const auto at = [&](std::uint32_t vertex) { return Vec3(chunk.points->drawn[vertex].position); };
        for (auto corner = chunk.indices->begin(); corner != chunk.indices->end(); corner += 3)
            nearest = std::min(nearest,
                               ray.distanceToFront(at(corner[0]), at(corner[1]), at(corner[2]), slack).value_or(never));
    }
    return nearest < never ? std::optional(nearest) : std::nullopt;
}

} // namespace mortise::planet
