#include "core/build/planets.h"

#include "core/build/placed_shape.h"
#include "core/document/document.h"
#include "core/document/node_check.h"
#include "core/document/planet_description.h"
#include "core/planet/ground_piece.h"
#include "core/planet/lod_tree.h"
#include "core/shapes/generator.h"
#include "core/shapes/mesh_source.h"
#include "core/shapes/vector_index.h"

#include <algorithm>

namespace mortise {
namespace {

class DigGatherer {
public:
    DigGatherer(const Document& document, Warnings& warnings) : document_(document), warnings_(warnings) {}

    void gatherList(NodeKey list, const Transform& toPlanet, bool carves) {
        for (const NodeKey key : document_.children(list))
            gather(key, toPlanet * document_.node(key).placement.transform(), carves);
    }

    std::vector<planet::DigBrush> brushes;

private:
    void gather(NodeKey key, const Transform& toPlanet, bool inCarving) {
        const Node& node = document_.node(key);
        if (!node.enabled || std::holds_alternative<Entity>(node.content))
            return;
        const bool carves = inCarving != (node.operation == Operation::Subtract);
        const Generator* generator = generatorOf(node);
        const auto* instance = std::get_if<Instance>(&node.content);
        const bool digs = isBrush(node) || generator || instance || std::holds_alternative<Group>(node.content);
        if (!digs || node.operation == Operation::Intersect) {
            warnings_ << Error::tr("%1 does nothing under a planet, where only brushes that subtract or add count")
                             .arg(describe(node));
        } else if (isBrush(node)) {
            brushes.push_back({planesOf(node), toPlanet, !carves});
        } else if (generator) {
            for (const Piece& piece : generator->pieces()) {
                brushes.push_back({{}, toPlanet, !carves});
                std::ranges::transform(piece.faces, std::back_inserter(brushes.back().planes), &Piece::Face::plane);
            }
            for (const Transform& copy : generator->copies())
                gatherList(key, toPlanet * copy, carves);
        } else {
            gatherList(instance ? document_.prefab(instance->prefab) : key, toPlanet, carves);
        }
    }

    const Document& document_;
    Warnings& warnings_;
};

MeshShape shapeOfCut(const planet::Cut& cut) {
    MeshShape shape{.materials = {{}}};
    VectorIndex positions;
    std::vector<std::uint32_t> welded;
    for (const planet::Cut::Leaf& leaf : cut.leaves) {
        const planet::ChunkPoints& points = *leaf.chunk->points;
        welded.clear();
        for (const Vec3& point : points.exact)
            welded.push_back(positions.indexOf(point));
        const auto styleAt = [&](std::uint32_t vertex) {
            return CornerStyle{glm::normalize(glm::vec3(points.drawn[vertex].normal))};
        };
        for (auto corner = leaf.chunk->indices->begin(); corner != leaf.chunk->indices->end(); corner += 3) {
            shape.surface.triangles.push_back({welded[corner[0]], welded[corner[1]], welded[corner[2]]});
            shape.styles.push_back({{styleAt(corner[0]), styleAt(corner[1]), styleAt(corner[2])}});
        }
    }
    shape.surface.vertices = std::move(positions).takeValues();
    shape.surface.creases.resize(shape.styles.size());
    return shape;
}

} // namespace

std::vector<const Part*> planetsIn(const Level& level) {
    std::vector<const Part*> planets;
    for (std::size_t id = 0; id < level.idLimit(); ++id)
        if (const Part& part = level.part(static_cast<PartId>(id)); part.node && planetOf(*part.node))
            planets.push_back(&part);
    std::ranges::stable_sort(planets, {}, &Part::key);
    return planets;
}

std::vector<planet::DigBrush> digBrushesOf(const Document& document, NodeKey planet, Warnings& warnings) {
    DigGatherer gatherer(document, warnings);
    gatherer.gatherList(planet, {}, false);
    return std::move(gatherer.brushes);
}

std::shared_ptr<const planet::Ground> groundOf(const Document& document, NodeKey planet, Warnings& warnings) {
    try {
        return planet::groundOf(planetOf(document.node(planet))->recipe(), digBrushesOf(document, planet, warnings));
    } catch (const Error& error) {
        throw error.at(describe(document.node(planet)));
    }
}

Viewer seenFromWithin(const Part& part, Viewer viewer) {
    viewer.position = part.toWorld.inverse().point(viewer.position);
    return viewer;
}

Part meshedPlanet(const Document& document, const Part& planet, const std::optional<Viewer>& viewer,
                  Warnings& warnings) {

    const std::shared_ptr<const planet::Ground> ground = groundOf(document, planet.key, warnings);
    // From the centre, all of it is equally far.
    const Viewer seen = viewer ? seenFromWithin(planet, *viewer) : Viewer{.pixelError = 8};
    const planet::Cut cut = planet::LodTree(ground).settle({seen});
    if (cut.strain > 1)
        warnings << Error::tr("%1 would be too large for memory at that detail, and has a pixel error of %2")
                        .arg(describe(*planet.node), QString::number(seen.pixelError * cut.strain, 'f', 1));
    Part part = planet;
    part.mesh = std::make_shared<const MeshShape>(shapeOfCut(cut));
    part.patches = {wholePatchOf(part)};
    return part;
}

Node groundNode(std::shared_ptr<const planet::Ground> ground, const Viewer& viewer, double side) {
    const double widest = std::min(planet::widestPiece, ground->recipe().radius / 2);
    if (side > widest)
        throw Error(Error::tr("a piece of this planet's ground can be at most %1 m wide").arg(widest));
    TriangleMesh piece = planet::groundPiece(std::move(ground), viewer, side);
    if (piece.triangles.empty())
        throw Error(Error::tr("the ground there is too high or too deep for a level"));
    PolygonMesh polygons{std::move(piece.vertices)};
    for (const TriangleMesh::Triangle& triangle : piece.triangles)
        polygons.addFace(triangle);
    return {.name = Error::tr("Ground").toStdString(),
            .content = MeshContent{.source = std::make_shared<const MeshSource>(std::move(polygons))}};
}

} // namespace mortise
