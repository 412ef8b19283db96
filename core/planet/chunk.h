#pragma once

#include "core/geometry/bounds.h"
#include "core/planet/cube_sphere.h"

#include <glm/mat3x3.hpp>
#include <glm/vec4.hpp>

#include <memory>
#include <vector>

namespace mortise::volume {
class PackedBlock;
}

namespace mortise::planet {

/// A unit vector in 16-bit parts, with room for one more number.
using PackedNormal = glm::vec<4, std::int16_t>;

[[nodiscard]] inline PackedNormal packed(const Vec3& normal, int extra = 0) {
    return {normal * 32767.0, extra};
}

/// As it is drawn. Floats are enough, since all is measured from the chunk's origin.
struct ChunkVertex {
    glm::vec3 position{0};
    /// From there to the parent's surface, where a morph begins.
    glm::vec3 morph{0};
    /// Its fourth part is 0 on open ground, 32,767 where it is dug, and down to -32,767 deep in a cave.
    PackedNormal normal{0};
    /// The parent's. Its fourth part is 1 + the side of the chunk that the vertex morphs with, or 0.
    PackedNormal coarseNormal{0};
    /// For patterns: the position in metres less some multiple of `grainPeriod`, or the place in blocks.
    glm::vec3 grain{0};
    /// Above the radius.
    float height = 0;
};

inline constexpr double grainPeriod = 1024;

/// A box that stands upright on the planet, and a shell.
struct Extent {
    Vec3 origin{0};
    glm::dmat3 axes{1};
    /// Along the axes, from the origin.
    Bounds box;
    /// From the planet's centre.
    double lowest = std::numeric_limits<double>::infinity();
    double highest = 0;

    [[nodiscard]] double distanceTo(const Vec3& point) const;
};

struct ChunkPoints {
    /// In the planet's space. Chunks meet in points that are equal to the bit.
    std::vector<Vec3> exact;
    std::vector<ChunkVertex> drawn;
};

struct Chunk {
    ChunkKey key;
    /// Holds the triangles, at every stage of a morph. Its origin is that of the vertices.
    Extent extent;
    /// How far the triangles stray from the true surface, in metres.
    double error = 0;
    double cellSide = 0;
    /// Whether it shows at once, so that the edges that it shares must too.
    bool rigid = false;
    /// Whether its indices are those of all grids with its seams, and so take no memory of its own.
    bool onGrid = false;

    /// Never null. Chunks that differ only in their seams share points.
    std::shared_ptr<const ChunkPoints> points;
    std::shared_ptr<const std::vector<std::uint32_t>> indices;
    /// What a smooth chunk is meshed again from.
    std::shared_ptr<const volume::PackedBlock> data;

    [[nodiscard]] std::size_t triangleCount() const { return indices->size() / 3; }
    /// Less what it shares with another.
    [[nodiscard]] std::size_t bytes(const Chunk* other = nullptr) const;
};

using SharedChunk = std::shared_ptr<const Chunk>;

/// Columns east, up and south at a point, as a level has X, Y and Z.
[[nodiscard]] glm::dmat3 uprightAt(const Vec3& point);

/// A vertex with its position, height and grain.
[[nodiscard]] ChunkVertex vertexAt(const Vec3& point, const Vec3& origin, double radius);

/// Of the triangles as they are drawn.
[[nodiscard]] Extent extentOf(const Vec3& origin, const ChunkPoints& points, const std::vector<std::uint32_t>& indices);

} // namespace mortise::planet
