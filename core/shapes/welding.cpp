#include "core/geometry/bounds.h"
#include "core/shapes/edge_table.h"
#include "core/shapes/mending.h"
#include "core/shapes/vector_index.h"

#include <map>
#include <numeric>

namespace mortise {
namespace {

using VertexMap = std::vector<PolygonMesh::Index>;

/// As a share of the mesh's diagonal: some ten times what float32 loses.
constexpr double weldReach = 1e-6;

void joinEqual(const PolygonMesh& mesh, VertexMap& standsFor) {
    VectorIndex distinct;
    VertexMap firsts;
    for (PolygonMesh::Index vertex = 0; vertex < mesh.vertices.size(); ++vertex) {
        const std::uint32_t place = distinct.indexOf(mesh.vertices[vertex]);
        if (place == firsts.size())
            firsts.push_back(vertex);
        standsFor[vertex] = firsts[place];
    }
}

/// Vertices that stay, in cells twice as wide as the reach, so that a search looks into eight.
class WeldGrid {
public:
    WeldGrid(const PolygonMesh& mesh, const Bounds& bounds)
        : mesh_(mesh), origin_(bounds.low), reach_(weldReach * glm::length(bounds.size())) {}

    /// A vertex that stays within reach of this one, which may be itself.
    PolygonMesh::Index join(PolygonMesh::Index vertex) {
        const Vec3& point = mesh_.vertices[vertex];
        for (int corner = 0; corner < 8; ++corner) {
            const Vec3 towards = Vec3(corner & 1, corner >> 1 & 1, corner >> 2) * 2.0 - 1.0;
            const auto [first, end] = kept_.equal_range(cellOf(point + towards * reach_));
            for (auto other = first; other != end; ++other)
                if (glm::distance(mesh_.vertices[other->second], point) <= reach_)
                    return other->second;
        }
        kept_.emplace(cellOf(point), vertex);
        return vertex;
    }

private:
    [[nodiscard]] std::uint64_t cellOf(const Vec3& point) const {
        const glm::vec<3, std::uint64_t> cell((point - origin_) / (2 * reach_) + 1.0);
        return cell.x << 42 | cell.y << 21 | cell.z;
    }

    const PolygonMesh& mesh_;
    Vec3 origin_;
    double reach_;
    std::multimap<std::uint64_t, PolygonMesh::Index> kept_;
};

std::size_t joinNear(const PolygonMesh& mesh, const std::vector<EdgeTable::Side>& open, VertexMap& standsFor) {
    Bounds bounds;
    for (const PolygonMesh::Index vertex : mesh.corners)
        bounds.include(mesh.vertices[vertex]);
    if (open.empty() || weldReach * glm::length(bounds.size()) == 0)
        return 0;
    std::vector<bool> onOpenEdge(mesh.vertices.size());
    for (const EdgeTable::Side& side : open)
        onOpenEdge[side.from] = true;

    WeldGrid grid(mesh, bounds);
    std::size_t joined = 0;
    for (PolygonMesh::Index vertex = 0; vertex < mesh.vertices.size(); ++vertex) {
        standsFor[vertex] = onOpenEdge[vertex] ? grid.join(vertex) : standsFor[standsFor[vertex]];
        joined += onOpenEdge[vertex] && standsFor[vertex] != vertex ? 1 : 0;
    }
    return joined;
}

void renumber(PolygonMesh& mesh, const VertexMap& standsFor) {
    for (PolygonMesh::Index& vertex : mesh.corners)
        vertex = standsFor[vertex];
}

} // namespace

std::vector<PolygonMesh::Index> weld(PolygonMesh& mesh, MeshRepairs& repairs) {
    VertexMap standsFor(mesh.vertices.size());
    std::iota(standsFor.begin(), standsFor.end(), 0);
    if (EdgeTable(mesh).openSides().empty())
        return standsFor;
    joinEqual(mesh, standsFor);
    renumber(mesh, standsFor);
    repairs.weldedVertices += joinNear(mesh, EdgeTable(mesh).openSides(), standsFor);
    renumber(mesh, standsFor);
    return standsFor;
}

} // namespace mortise
