#include "core/planet/grounds/walls.h"

#include <algorithm>
#include <tuple>
#include <unordered_map>

namespace mortise::planet {

std::vector<RimEdge> rimOf(const TriangleMesh& mesh) {
    std::vector<RimEdge> edges;
    std::vector<RimEdge> reversed;
    for (const auto [a, b, c] : mesh.triangles) {
        edges.insert(edges.end(), {{a, b}, {b, c}, {c, a}});
        reversed.insert(reversed.end(), {{b, a}, {c, b}, {a, c}});
    }
    std::ranges::sort(edges);
    std::ranges::sort(reversed);
    std::vector<RimEdge> rim;
    std::ranges::set_difference(edges, reversed, std::back_inserter(rim));
    return rim;
}

void addWalls(TriangleMesh& mesh, std::span<const RimEdge> rim, double radius, WallsRun run) {
    if (rim.empty())
        return;
    const auto addVertex = [&](const Vec3& direction) {
        mesh.vertices.push_back(glm::normalize(direction) * radius);
        return static_cast<std::uint32_t>(mesh.vertices.size() - 1);
    };
    Vec3 sum{0};
    for (const auto [from, to] : rim)
        sum += mesh.vertices[from];
    const std::uint32_t middle = addVertex(sum);

    std::unordered_map<std::uint32_t, std::uint32_t> ends;
    const auto endOf = [&](std::uint32_t vertex) {
        const auto [place, isNew] = ends.try_emplace(vertex, middle);
        if (isNew && radius > 0)
            place->second = addVertex(Vec3(mesh.vertices[vertex]));
        return place->second;
    };
    const auto addTriangle = [&](std::uint32_t a, std::uint32_t b, std::uint32_t c) {
        if (a != b && b != c && c != a)
            mesh.triangles.push_back(run == WallsRun::Down ? std::array{a, b, c} : std::array{a, c, b});
    };
    for (const auto [from, to] : rim) {
        const Vec3 a = mesh.vertices[from];
        const Vec3 b = mesh.vertices[to];
        const bool forward = std::tie(a.x, a.y, a.z) < std::tie(b.x, b.y, b.z);
        const std::uint32_t fromEnd = endOf(from);
        const std::uint32_t toEnd = endOf(to);
        addTriangle(to, from, forward ? toEnd : fromEnd);
        addTriangle(forward ? from : to, fromEnd, toEnd);
        addTriangle(toEnd, fromEnd, middle);
    }
}

} // namespace mortise::planet
