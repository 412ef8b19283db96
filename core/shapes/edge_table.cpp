#include "core/shapes/edge_table.h"

#include <algorithm>
#include <numeric>

namespace mortise {

template <typename RingOf>
void EdgeTable::fill(std::size_t vertexCount, std::size_t faceCount, const RingOf& ringOf) {
    const auto forEachSide = [&](const auto& visit) {
        for (Index face = 0; face < faceCount; ++face) {
            const std::span<const Index> ring = ringOf(face);
            for (Index corner = 0; corner < ring.size(); ++corner)
                if (const Index to = ring[corner + 1 < ring.size() ? corner + 1 : 0]; to != ring[corner])
                    visit(Side{ring[corner], to, face, corner});
        }
    };
    std::vector<Index> starts(vertexCount + 1);
    forEachSide([&](const Side& side) { ++starts[side.low()]; });
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    sides_.resize(starts.back());
    forEachSide([&](const Side& side) { sides_[--starts[side.low()]] = side; });
    for (std::size_t vertex = 0; vertex < vertexCount; ++vertex)
        std::ranges::sort(sides_.begin() + starts[vertex], sides_.begin() + starts[vertex + 1], {},
                          [](const Side& side) { return std::uint64_t{side.high()} << 32 | side.face; });
}

EdgeTable::EdgeTable(const PolygonMesh& mesh) {
    fill(mesh.vertices.size(), mesh.faces.size(), [&](Index face) { return mesh.cornersOf(mesh.faces[face]); });
}

EdgeTable::EdgeTable(const TriangleMesh& mesh) {
    fill(mesh.vertices.size(), mesh.triangles.size(), [&](Index face) { return std::span(mesh.triangles[face]); });
}

bool EdgeTable::hasEdge(Index a, Index b) const {
    return std::ranges::binary_search(sides_, std::pair(std::min(a, b), std::max(a, b)), {},
                                      [](const Side& side) { return std::pair(side.low(), side.high()); });
}

std::vector<EdgeTable::Side> EdgeTable::openSides() const {
    std::vector<Side> open;
    forEachEdge([&](std::span<const Side> sides) {
        const std::size_t first = open.size();
        for (const Side& side : sides) {
            if (open.size() > first && open.back().from != side.from)
                open.pop_back();
            else
                open.push_back(side);
        }
    });
    return open;
}

} // namespace mortise
