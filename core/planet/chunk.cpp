#include "core/planet/chunk.h"

#include "core/volume/hermite/packed_block.h"

#include <algorithm>

namespace mortise::planet {

double Extent::distanceTo(const Vec3& point) const {
    const Vec3 local = (point - origin) * axes;
    return glm::distance(local, glm::clamp(local, box.low, box.high));
}

std::size_t Chunk::bytes(const Chunk* other) const {
    constexpr std::size_t bookkeeping = 400;
    std::size_t bytes = sizeof(Chunk) + bookkeeping + (onGrid ? 0 : indices->capacity() * sizeof(std::uint32_t));
    if (!other || other->points != points)
        bytes += points->exact.capacity() * sizeof(Vec3) + points->drawn.capacity() * sizeof(ChunkVertex);
    if (data && (!other || other->data != data))
        bytes += data->bytes();
    return bytes;
}

glm::dmat3 uprightAt(const Vec3& point) {
    const Vec3 up = point == Vec3(0) ? Vec3(0, 1, 0) : glm::normalize(point);
    const Vec3 across{up.z, 0, -up.x};
    const Vec3 east = glm::length(across) > 1e-9 ? glm::normalize(across) : Vec3(1, 0, 0);
    return {east, up, glm::cross(east, up)};
}

ChunkVertex vertexAt(const Vec3& point, const Vec3& origin, double radius) {
    return {.position = point - origin,
            .grain = point - glm::floor(origin / grainPeriod) * grainPeriod,
            .height = static_cast<float>(glm::length(point) - radius)};
}

Extent extentOf(const Vec3& origin, const ChunkPoints& points, const std::vector<std::uint32_t>& indices) {
    Extent extent{origin, uprightAt(origin)};
    const auto include = [&](const Vec3& offset) {
        const double radius = glm::length(origin + offset);
        extent.box.include(offset * extent.axes);
        extent.lowest = std::min(extent.lowest, radius);
        extent.highest = std::max(extent.highest, radius);
    };
    for (const ChunkVertex& vertex : points.drawn) {
        include(vertex.position);
        if (vertex.morph != glm::vec3(0))
            include(vertex.position + vertex.morph);
    }
    // A flat triangle dips below its corners.
    float longestSquared = 0;
    for (std::size_t i = 0; i < indices.size(); ++i) {
        const glm::vec3 side =
            points.drawn[indices[i]].position - points.drawn[indices[i / 3 * 3 + (i + 1) % 3]].position;
        longestSquared = std::max(longestSquared, glm::dot(side, side));
    }
    const double rounding = 1e-6 * glm::length(extent.box.size());
    extent.lowest = std::sqrt(std::max(0.0, extent.lowest * extent.lowest - longestSquared / 3)) - rounding;
    extent.highest += rounding;
    extent.box = extent.box.grown(rounding);
    return extent;
}

} // namespace mortise::planet
