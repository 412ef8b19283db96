#include "core/editing/shapes/placed_cage.h"

#include "core/document/document.h"
#include "core/document/tidy_number.h"
#include "core/editing/shapes/corner_editing.h"
#include "core/shapes/edge_table.h"
#include "core/shapes/mesh_source.h"

#include <algorithm>

namespace mortise {
namespace {

constexpr std::size_t mostCageFaces = 2000;

PlacedCage placeCage(const Document& document, NodeKey key, const MeshContent& mesh) {
    const PolygonMesh& given = mesh.source->polygons();
    PlacedCage cage{key, document.sharedNode(key), document.toWorld(key), {.vertices = given.vertices}};
    for (const PolygonMesh::Face& face : given.faces)
        cage.polygons.addFace(given.cornersOf(face));
    MeshRepairs repairs;
    const std::vector<PolygonMesh::Index> standsFor = weld(cage.polygons, repairs);
    alignFaces(cage.polygons, repairs);
    for (const auto& [from, to, sharpness] : mesh.subdivision->creases)
        if (std::max(from, to) < standsFor.size())
            cage.creases.push_back({standsFor[from], standsFor[to], sharpness});
    return cage;
}

void gatherCages(const Document& document, NodeKey key, std::vector<PlacedCage>& cages) {
    const Node& node = document.node(key);
    if (node.locked)
        return;
    const auto* mesh = std::get_if<MeshContent>(&node.content);
    if (mesh && mesh->subdivision && mesh->source && mesh->source->failure().empty() &&
        mesh->source->polygons().faces.size() <= mostCageFaces)
        cages.push_back(placeCage(document, key, *mesh));
    for (const NodeKey child : document.children(key))
        gatherCages(document, child, cages);
}

} // namespace

Vec3 PlacedCage::corner(std::uint32_t vertex) const {
    return tidy(toWorld.point(polygons.vertices[vertex]));
}

std::vector<Vec3> PlacedCage::cornersOf(const PolygonMesh::Face& face) const {
    std::vector<Vec3> corners;
    for (const PolygonMesh::Index vertex : polygons.cornersOf(face))
        corners.push_back(corner(vertex));
    return corners;
}

std::vector<Subdivision::Crease> PlacedCage::edges() const {
    std::map<std::pair<std::uint32_t, std::uint32_t>, double> sharpnesses;
    for (const Subdivision::Crease& crease : creases)
        sharpnesses[std::minmax(crease.from, crease.to)] = crease.sharpness;
    std::vector<Subdivision::Crease> all;
    EdgeTable(polygons).forEachEdge([&](std::span<const EdgeTable::Side> sides) {
        const std::pair ends(sides[0].low(), sides[0].high());
        all.push_back({ends.first, ends.second, sharpnesses[ends]});
    });
    return all;
}

std::vector<bool> PlacedCage::verticesAt(std::span<const Vec3> corners) const {
    std::vector<bool> found(polygons.vertices.size());
    for (const PolygonMesh::Index vertex : polygons.corners)
        found[vertex] = isAmong(corner(vertex), corners);
    return found;
}

SetNode PlacedCage::edit() const {
    Node changed = *node;
    auto& mesh = std::get<MeshContent>(changed.content);
    mesh.file.clear();
    mesh.source = std::make_shared<const MeshSource>(polygons);
    mesh.subdivision->creases = edges();
    std::erase_if(mesh.subdivision->creases, [](const Subdivision::Crease& edge) { return edge.sharpness == 0; });
    return {key, std::move(changed)};
}

std::vector<PlacedCage> cagesUnder(const Document& document, std::span<const NodeKey> keys) {
    std::vector<PlacedCage> cages;
    for (const NodeKey key : keys)
        gatherCages(document, key, cages);
    return cages;
}

std::vector<Edit> movingCageCorners(std::vector<PlacedCage> cages, std::span<const Vec3> corners, const Vec3& offset) {
    std::vector<Edit> edits;
    for (PlacedCage& cage : cages) {
        const std::vector<bool> chosen = cage.verticesAt(corners);
        if (std::ranges::count(chosen, true) == 0)
            continue;
        const Vec3 ownOffset = cage.toWorld.inverse().direction(offset);
        for (std::size_t vertex = 0; vertex < chosen.size(); ++vertex)
            if (chosen[vertex])
                cage.polygons.vertices[vertex] = tidy(cage.polygons.vertices[vertex] + ownOffset);
        edits.emplace_back(offset == Vec3(0) ? SetNode{cage.key, *cage.node} : cage.edit());
    }
    return edits;
}

} // namespace mortise
