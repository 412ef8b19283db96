#include "core/document/texture_projection.h"
#include "core/document/tidy_number.h"
#include "core/editing/commands.h"
#include "core/editing/commands/command_steps.h"
#include "core/editing/shapes/placed_cage.h"
#include "core/shapes/edge_table.h"
#include "core/shapes/mesh_source.h"

#include <algorithm>

namespace mortise::commands {
namespace {

/// From here on, an edge stays sharp at every level.
constexpr double fullSharpness = 10;

Node cageOfBrush(const PlacedBrush& unplaced) {
    Node node = *unplaced.node;
    node.faces.clear();
    PolygonMesh cage{.vertices = unplaced.shape.corners};
    for (const ConvexShape::Face& face : unplaced.shape.faces) {
        cage.addFace(face.corners);
        node.faces.push_back(styleOf(*unplaced.node, face.plane));
    }
    node.content =
        MeshContent{.source = std::make_shared<const MeshSource>(std::move(cage)), .subdivision = Subdivision{3}};
    return node;
}

std::vector<PlacedCage> requireCages(const Workbench& bench) {
    std::vector<PlacedCage> cages = cagesUnder(bench.document, requireNodes(bench));
    if (cages.empty())
        throw Error(Error::tr("no subdivision surface is selected"));
    return cages;
}

/// Gives each vertex of the faces the unit direction, in world space, in which those faces look.
std::map<std::uint32_t, Vec3> outwardDirections(const PlacedCage& cage, std::span<const std::uint32_t> faces) {
    std::map<std::uint32_t, Vec3> directions;
    for (const std::uint32_t number : faces) {
        const PolygonMesh::Face& face = cage.polygons.faces[number];
        const Vec3 normal = cage.toWorld.plane({cage.polygons.areaVector(face), 0}).normal;
        for (const std::uint32_t vertex : cage.polygons.cornersOf(face))
            directions.try_emplace(vertex, 0).first->second += normal;
    }
    for (auto& [vertex, direction] : directions)
        direction = glm::length(direction) > 0 ? glm::normalize(direction) : direction;
    return directions;
}

/// Lifts the faces together, with walls round their rim that take their style. Appends the lifted corners.
SetNode extruding(PlacedCage cage, std::span<const std::uint32_t> faces, double distance, std::vector<Vec3>& lifted) {
    PolygonMesh& polygons = cage.polygons;
    PolygonMesh region{.vertices = polygons.vertices};
    for (const std::uint32_t face : faces)
        region.addFace(polygons.cornersOf(polygons.faces[face]));
    const std::vector<EdgeTable::Side> rim = EdgeTable(region).openSides();

    const Transform fromWorld = cage.toWorld.inverse();
    std::map<std::uint32_t, std::uint32_t> liftedOf;
    for (const auto& [vertex, direction] : outwardDirections(cage, faces)) {
        const Vec3 point = tidy(polygons.vertices[vertex] + fromWorld.direction(direction * distance));
        const bool onRim = std::ranges::count(rim, vertex, &EdgeTable::Side::from) > 0;
        liftedOf[vertex] = onRim ? polygons.vertices.size() : vertex;
        (onRim ? polygons.vertices.emplace_back() : polygons.vertices[vertex]) = point;
        lifted.push_back(cage.corner(liftedOf[vertex]));
    }
    for (const std::uint32_t face : faces)
        for (std::uint32_t& vertex :
             std::span(polygons.corners).subspan(polygons.faces[face].firstCorner, polygons.faces[face].size))
            vertex = liftedOf[vertex];
    for (const Subdivision::Crease& crease : std::vector(cage.creases))
        if (liftedOf.contains(crease.from) && liftedOf.contains(crease.to))
            cage.creases.push_back({liftedOf[crease.from], liftedOf[crease.to], crease.sharpness});

    std::vector<FaceStyle> styles = cage.node->faces;
    styles.resize(polygons.faces.size());
    for (const EdgeTable::Side& side : rim) {
        polygons.addFace(std::array{side.from, side.to, liftedOf[side.to], liftedOf[side.from]});
        styles.push_back({.material = styles[faces[side.face]].material});
    }
    SetNode edit = cage.edit();
    edit.node.faces = std::move(styles);
    return edit;
}

} // namespace

void subdivide(Workbench& bench) {
    const std::vector<NodeKey> keys = requireNodes(bench);
    std::vector<Edit> edits;
    for (const PlacedBrush& brush : brushesUnder(bench.document, keys))
        edits.emplace_back(SetNode{brush.key, cageOfBrush(*placeBrush(brush.key, brush.node, {}))});
    for (const NodeKey key : keys) {
        Node node = bench.document.node(key);
        if (auto* mesh = std::get_if<MeshContent>(&node.content); mesh && !mesh->subdivision) {
            mesh->subdivision = Subdivision{1};
            edits.emplace_back(SetNode{key, std::move(node)});
        }
    }
    if (edits.empty())
        throw Error(Error::tr("no brush or mesh is selected"));
    bench.document.apply(Error::tr("Subdivide"), std::move(edits));
}

void extrudeCageFaces(Workbench& bench) {
    std::vector<Edit> edits;
    std::vector<Vec3> lifted;
    for (const PlacedCage& cage : requireCages(bench)) {
        const std::vector<bool> chosen = cage.verticesAt(bench.corners);
        std::vector<std::uint32_t> faces;
        for (std::uint32_t face = 0; face < cage.polygons.faces.size(); ++face)
            if (std::ranges::all_of(cage.polygons.cornersOf(cage.polygons.faces[face]),
                                    [&](std::uint32_t vertex) { return chosen[vertex]; }))
                faces.push_back(face);
        if (!faces.empty())
            edits.emplace_back(extruding(cage, faces, bench.settings.grid, lifted));
    }
    if (edits.empty())
        throw Error(Error::tr("first select a face of the cage with the vertex tool"));
    bench.document.apply(Error::tr("Extrude"), std::move(edits));
    bench.corners = std::move(lifted);
}

void changeSharpness(Workbench& bench, double change) {
    std::vector<Edit> edits;
    for (PlacedCage& cage : requireCages(bench)) {
        const std::vector<bool> chosen = cage.verticesAt(bench.corners);
        const std::vector<Subdivision::Crease> before = cage.creases = cage.edges();
        for (Subdivision::Crease& edge : cage.creases)
            if (bench.corners.empty() || (chosen[edge.from] && chosen[edge.to]))
                edge.sharpness = std::clamp(std::min(edge.sharpness, fullSharpness) + change, 0.0, fullSharpness);
        if (cage.creases == before)
            continue;
        SetNode edit = cage.edit();
        // The faces are as they were, so a link to a file can stay.
        auto& mesh = std::get<MeshContent>(edit.node.content);
        mesh.file = std::get<MeshContent>(cage.node->content).file;
        mesh.source = std::get<MeshContent>(cage.node->content).source;
        edits.emplace_back(std::move(edit));
    }
    if (edits.empty())
        throw Error(change > 0 ? Error::tr("no selected edge can be sharper")
                               : Error::tr("no selected edge is a crease"));
    bench.document.apply(change > 0 ? Error::tr("Sharpen") : Error::tr("Soften"), std::move(edits));
}

} // namespace mortise::commands
