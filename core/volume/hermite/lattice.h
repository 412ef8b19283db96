#pragma once

#include "core/geometry/bounds.h"

#include <glm/vector_relational.hpp>

namespace mortise::volume {

using Int3 = glm::ivec3;

[[nodiscard]] inline Int3 unitAlong(int axis) {
    return {axis == 0, axis == 1, axis == 2};
}

/// Calls `visit(const Int3&)` from `low` up to but not including `end`, x fastest.
template <typename Visit>
void forEachPoint(const Int3& low, const Int3& end, const Visit& visit) {
    for (int z = low.z; z < end.z; ++z)
        for (int y = low.y; y < end.y; ++y)
            for (int x = low.x; x < end.x; ++x)
                visit(Int3(x, y, z));
}

/// The finest points of a volume, without end. Places on it are counted in voxels.
struct Grid {
    Vec3 origin{0};
    double voxel = 1;

    [[nodiscard]] Vec3 toSpace(const Vec3& place) const { return origin + place * voxel; }
    [[nodiscard]] Vec3 toGrid(const Vec3& point) const { return (point - origin) / voxel; }
    bool operator==(const Grid&) const = default;
};

/// A box of points of a grid. A point has the same position, to the bit, in every lattice that holds it, which is
/// why chunks and levels agree where they meet.
struct Lattice {
    Grid grid;
    /// The place of point (0, 0, 0).
    Int3 first{0};
    Int3 count{0};
    /// Voxels from one point to the next.
    int step = 1;

    [[nodiscard]] std::size_t size() const { return static_cast<std::size_t>(count.x) * count.y * count.z; }
    [[nodiscard]] bool holds(const Int3& point) const {
        return glm::all(glm::greaterThanEqual(point, Int3(0))) && glm::all(glm::lessThan(point, count));
    }
    [[nodiscard]] int indexOf(const Int3& point) const { return (point.z * count.y + point.y) * count.x + point.x; }
    /// From the index of a point to that of the next along each axis.
    [[nodiscard]] Int3 strides() const { return {1, count.x, count.x * count.y}; }

    [[nodiscard]] Int3 placeOf(const Int3& point) const { return first + point * step; }
    [[nodiscard]] Vec3 positionOf(const Int3& point) const { return grid.toSpace(placeOf(point)); }
    [[nodiscard]] Bounds bounds() const { return {positionOf(Int3(0)), positionOf(count - 1)}; }
    [[nodiscard]] double spacing() const { return grid.voxel * step; }

    [[nodiscard]] Lattice grown(int points) const { return {grid, first - points * step, count + 2 * points, step}; }
};

} // namespace mortise::volume
