#include "core/geometry/triangle_tree.h"

#include "core/geometry/magnitudes.h"

#include <boost/sort/spreadsort/integer_sort.hpp>

#include <algorithm>
#include <bit>

namespace mortise {
namespace {

/// A sort key is 13 bits of each coordinate, interleaved, over 25 bits of triangle number.
constexpr int bitsPerAxis = 13;
constexpr int numberBits = 25;

/// Puts two zero bits after each bit.
std::uint64_t spread(std::uint64_t bits) {
    bits = (bits | bits << 16) & 0x0000FF0000FF;
    bits = (bits | bits << 8) & 0x00F00F00F00F;
    bits = (bits | bits << 4) & 0x0C30C30C30C3;
    return (bits | bits << 2) & 0x249249249249;
}

struct TreeLayout {
    std::span<const std::uint64_t> keys;
    std::span<const Vec3> vertices;
    std::span<const std::array<std::uint32_t, 3>> triangles;
    std::vector<TriangleTree::Node>& nodes;

    /// Where the highest bit that differs changes. Triangles in one cell of the curve are halved.
    [[nodiscard]] std::uint32_t firstHalf(std::uint32_t first, std::uint32_t count) const {
        const std::span<const std::uint64_t> run = keys.subspan(first, count);
        const std::uint64_t bit = std::bit_floor(run.front() ^ run.back());
        if (bit >> numberBits == 0)
            return count / 2;
        const auto second = std::ranges::partition_point(run, [&](std::uint64_t key) { return (key & bit) == 0; });
        return static_cast<std::uint32_t>(second - run.begin());
    }

    Bounds add(std::uint32_t first, std::uint32_t count) {
        const std::size_t index = nodes.size();
        nodes.push_back({.first = first, .count = count});
        Bounds bounds;
        if (count <= TriangleTree::leafSize) {
            for (const auto& triangle : triangles.subspan(first, count))
                for (const std::uint32_t vertex : triangle)
                    bounds.include(vertices[vertex]);
        } else {
            const std::uint32_t half = firstHalf(first, count);
            bounds = add(first, half);
            nodes[index].right = static_cast<std::uint32_t>(nodes.size());
            bounds.include(add(first + half, count - half));
        }
        return nodes[index].bounds = bounds;
    }
};

} // namespace

bool mayTouch(const TriangleCorners& a, const TriangleCorners& b) {
    // Differences of grid points are exact, and any direction at all may serve to tell the two apart.
    const std::array<Vec3, 5> points{a[1] - a[0], a[2] - a[0], b[0] - a[0], b[1] - a[0], b[2] - a[0]};
    Vec3 extent{0};
    for (const Vec3& point : points)
        extent = glm::max(extent, magnitudes(point));
    const auto parts = [&](const Vec3& direction) {
        const auto along = [&](std::size_t i) { return glm::dot(direction, points[i]); };
        const Vec3 first{0, along(0), along(1)};
        const Vec3 second{along(2), along(3), along(4)};
        const double gap = -std::min(largestComponent(first) + largestComponent(-second),
                                     largestComponent(second) + largestComponent(-first));
        return gap > 0x1p-48 * glm::dot(magnitudes(direction), extent);
    };
    if (parts(points[2] + points[3] + points[4] - points[0] - points[1]))
        return false;
    for (const TriangleCorners& t : {a, b}) {
        const Vec3 normal = glm::cross(t[1] - t[0], t[2] - t[0]);
        if (parts(normal) || parts(glm::cross(t[1] - t[0], normal)) || parts(glm::cross(t[2] - t[1], normal)) ||
            parts(glm::cross(t[0] - t[2], normal)))
            return false;
    }
    return true;
}

std::vector<TriangleTree::Index> TriangleTree::build(std::span<const Vec3> vertices, const Bounds& bounds,
                                                     std::vector<std::array<Index, 3>>& triangles) {
    const double scale = ((1 << bitsPerAxis) - 1) / (largestComponent(bounds.size()) + 1);
    std::vector<std::uint64_t> keys(triangles.size());
    for (std::size_t i = 0; i < triangles.size(); ++i) {
        const auto [a, b, c] = triangles[i];
        const glm::uvec3 cell(((vertices[a] + vertices[b] + vertices[c]) / 3.0 - bounds.low) * scale);
        keys[i] = (spread(cell.x) << 2 | spread(cell.y) << 1 | spread(cell.z)) << numberBits | i;
    }
    boost::sort::spreadsort::integer_sort(keys.begin(), keys.end());

    std::vector<Index> sources(triangles.size());
    std::vector<std::array<Index, 3>> sorted(triangles.size());
    for (std::size_t i = 0; i < keys.size(); ++i) {
        sources[i] = static_cast<Index>(keys[i] & ((1U << numberBits) - 1));
        sorted[i] = triangles[sources[i]];
    }
    triangles = std::move(sorted);
    nodes_.reserve(triangles.size() * 4 / leafSize);
    TreeLayout{keys, vertices, triangles, nodes_}.add(0, static_cast<Index>(triangles.size()));
    return sources;
}

} // namespace mortise
