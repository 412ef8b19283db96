#include "core/shapes/edge_table.h"
#include "core/shapes/hole_lid.h"
#include "core/shapes/mending.h"

#include <map>
#include <unordered_map>

namespace mortise {
namespace {

using HoleRim = std::vector<EdgeTable::Side>;

/// Finding the best lid takes cubic time. A larger hole becomes one polygon.
constexpr std::size_t largestFittedLid = 96;

/// Chains the sides backwards, as the lids will run, into loops that pass no vertex twice.
std::vector<HoleRim> rimsOf(const std::vector<EdgeTable::Side>& open) {
    std::multimap<EdgeTable::Index, EdgeTable::Side> reaching;
    for (const EdgeTable::Side& side : open)
        reaching.emplace(side.to, side);

    std::vector<HoleRim> rims;
    HoleRim path;
    std::unordered_map<EdgeTable::Index, std::size_t> placeInPath;
    while (!reaching.empty()) {
        const auto next = path.empty() ? reaching.begin() : reaching.lower_bound(path.back().from);
        placeInPath[next->first] = path.size();
        path.push_back(reaching.extract(next).mapped());
        const auto met = placeInPath.find(path.back().from);
        if (met == placeInPath.end())
            continue;
        const std::size_t first = met->second;
        for (const EdgeTable::Side& side : rims.emplace_back(path.begin() + first, path.end()))
            placeInPath.erase(side.to);
        path.resize(first);
    }
    return rims;
}

} // namespace

void fillHoles(PolygonMesh& mesh, MeshRepairs& repairs) {
    for (const HoleRim& rim : rimsOf(EdgeTable(mesh).openSides())) {
        const PolygonMesh::Index material = mesh.faces[rim[0].face].material;
        std::vector<PolygonMesh::Index> ring;
        std::vector<Vec3> points;
        for (const EdgeTable::Side& side : rim) {
            ring.push_back(side.to);
            points.push_back(mesh.vertices[side.to]);
        }
        std::vector<TriangleMesh::Triangle> lid;
        if (rim.size() > 3 && rim.size() <= largestFittedLid)
            lid = lidOver(points);
        for (const auto [a, b, c] : lid)
            mesh.addFace(std::array{ring[a], ring[b], ring[c]}, material);
        if (lid.empty())
            mesh.addFace(ring, material);
        ++repairs.filledHoles;
    }
}

} // namespace mortise
