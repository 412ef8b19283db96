#include "core/shapes/smoothing.h"

#include "core/geometry/disjoint_sets.h"
#include "core/shapes/edge_table.h"

namespace mortise {
namespace {

constexpr double creaseCosine = 0.8191520442889918;

Vec3 unitOr(const Vec3& direction, const Vec3& fallback) {
    const double length = glm::length(direction);
    return length > 0 && std::isfinite(length) ? direction / length : fallback;
}

/// Returns the corners, three for each triangle, in sets that share a normal.
DisjointSets markCreases(TriangleMesh& mesh, const std::vector<Vec3>& normals) {
    DisjointSets fans;
    fans.reset(3 * mesh.triangles.size());
    mesh.creases.assign(mesh.triangles.size(), 0);
    const auto start = [](const EdgeTable::Side& side) { return 3 * side.face + side.corner; };
    const auto end = [](const EdgeTable::Side& side) { return 3 * side.face + (side.corner + 1) % 3; };
    EdgeTable(mesh).forEachEdge([&](std::span<const EdgeTable::Side> sides) {
        if (sides.size() == 2 && sides[0].from == sides[1].to &&
            glm::dot(normals[sides[0].face], normals[sides[1].face]) > creaseCosine) {
            fans.join(start(sides[0]), end(sides[1]));
            fans.join(end(sides[0]), start(sides[1]));
            return;
        }
        for (const EdgeTable::Side& side : sides)
            mesh.creases[side.face] |= 1 << side.corner;
    });
    return fans;
}

} // namespace

void smooth(MeshShape& shape) {
    const std::size_t count = shape.styles.size();
    std::vector<Vec3> normals(count);
    for (std::size_t triangle = 0; triangle < count; ++triangle) {
        const auto [a, b, c] = shape.cornersOf(triangle);
        normals[triangle] = unitOr(glm::cross(b - a, c - a), Vec3(0));
    }
    DisjointSets fans = markCreases(shape.surface, normals);

    // By angle, so that it does not matter how a face was cut into triangles.
    std::vector<glm::vec3> sums(3 * count, glm::vec3(0));
    for (std::uint32_t triangle = 0; triangle < count; ++triangle) {
        const std::array<Vec3, 3> at = shape.cornersOf(triangle);
        const double doubleArea = glm::length(glm::cross(at[1] - at[0], at[2] - at[0]));
        for (std::uint32_t i = 0; i < 3; ++i) {
            const double angle = std::atan2(doubleArea, glm::dot(at[(i + 1) % 3] - at[i], at[(i + 2) % 3] - at[i]));
            sums[fans.setOf(3 * triangle + i)] += glm::vec3(normals[triangle] * angle);
        }
    }
    for (std::uint32_t corner = 0; corner < 3 * count; ++corner) {
        glm::vec3& normal = shape.styles[corner / 3].corners[corner % 3].normal;
        normal = unitOr(normal, unitOr(sums[fans.setOf(corner)], {0, 1, 0}));
    }
}

} // namespace mortise
