#include "core/formats/colliders.h"

#include "core/build/convex_pieces.h"
#include "core/build/expansion.h"
#include "core/build/part_shading.h"
#include "core/csg/in_parallel.h"
#include "core/document/texture_projection.h"
#include "core/formats/world_chunks.h"
#include "core/shapes/vector_index.h"

#include <algorithm>
#include <set>

namespace mortise {
namespace {

/// Of the brushes that a map's reader takes out of the world, only the clip brushes stop a player.
bool stopsBodies(const Level& level, const Part& part) {
    if (part.model == PartId::None)
        return true;
    const Node& model = *level.part(part.model).node;
    const QString name = QString::fromStdString(std::get<Model>(model.content).className).toLower();
    if (name == u"map_volume")
        return QString::fromStdString(model.name).endsWith(u"clip", Qt::CaseInsensitive);
    return !name.startsWith(u"trigger") && !name.endsWith(u"water") && !name.endsWith(u"volume") &&
           !name.endsWith(u"illusionary");
}

bool anyFaceCollides(const Part& part) {
    const std::size_t planes = planesOf(part).size();
    for (std::uint32_t plane = 0; plane < planes; ++plane)
        if (styleOf(*part.node, nodeFaceOf(part, plane)).collides && nodeFaceOf(part, plane) < faceCountOf(*part.node))
            return true;
    return planes == 0;
}

/// Triangles that have positions alone.
class BareMesh {
public:
    void add(const Vec3& a, const Vec3& b, const Vec3& c) {
        const std::array corners{positions_.indexOf(a), positions_.indexOf(b), positions_.indexOf(c)};
        if (corners[0] != corners[1] && corners[1] != corners[2] && corners[2] != corners[0])
            triangles_.push_back({corners, corners});
    }

    [[nodiscard]] ExportMesh take() && {
        ExportMesh mesh{std::move(positions_).takeValues()};
        mesh.vertices.resize(mesh.positions.size());
        for (std::uint32_t i = 0; i < mesh.vertices.size(); ++i)
            mesh.vertices[i].position = i;
        if (!triangles_.empty())
            mesh.sections.push_back({0, std::move(triangles_)});
        return mesh;
    }

private:
    VectorIndex positions_;
    std::vector<ExportMesh::Triangle> triangles_;
};

ExportMesh meshOfPiece(const ConvexPiece& piece) {
    const ConvexShape shape = convexShapeOf(piece.planes).value();
    BareMesh mesh;
    for (const ConvexShape::Face& face : shape.faces)
        for (std::size_t i = 2; i < face.corners.size(); ++i)
            mesh.add(shape.corners[face.corners[0]], shape.corners[face.corners[i - 1]],
                     shape.corners[face.corners[i]]);
    return std::move(mesh).take();
}

class ColliderMaker {
public:
    ColliderMaker(const Builder& builder, WorldChunks& chunks)
        : builder_(builder), level_(builder.level()), chunks_(chunks) {}

    /// Returns the parts that convex pieces do not stand for.
    std::vector<PartId> addConvexPieces(const std::vector<PartId>& parts, Warnings& warnings) {
        std::vector<std::vector<ExportMesh>> meshes(parts.size());
        csg::inParallel(parts.size(), nullptr, 0, [&](std::size_t i) {
            const auto counts = [&](PartId other) { return hasPieces(other); };
            if (hasPieces(parts[i]))
                for (const ConvexPiece& piece : disjointPiecesOf(builder_, parts[i], counts))
                    meshes[i].push_back(meshOfPiece(piece));
        });
        std::set<PartId> rest;
        for (std::size_t i = 0; i < parts.size(); ++i) {
            const Part& part = level_.part(parts[i]);
            for (ExportMesh& mesh : meshes[i])
                if (const auto solid = chunks_.solidFor(parts[i], mesh.positions.front()))
                    colliders_.push_back({*solid, true, std::move(mesh)});
            if (part.prop || isMesh(parts[i]) || cutByMesh(parts[i])) {
                rest.insert(parts[i]);
                for (const csg::NodeId contact : operandOf(parts[i]).contacts)
                    rest.insert(partOf(contact));
            }
        }
        if (!rest.empty())
            warnings << Error::tr(
                "meshes, curved surfaces and what meshes cut have no convex pieces, and get a collider of triangles");
        return {rest.begin(), rest.end()};
    }

    void addTriangles(const std::vector<PartId>& parts) {
        std::map<std::size_t, BareMesh> meshes;
        for (const PartId id : parts) {
            const Part& part = level_.part(id);
            for (const auto& patch : part.patches) {
                for (const Patch::Triangle& triangle : patch->triangles) {
                    const auto [a, b, c] = triangle.corners;
                    const std::vector<Vec3>& at = patch->positions;
                    if (!styleOf(*part.node, nodeFaceOf(part, triangle)).collides)
                        continue;
                    if (const auto solid = chunks_.solidFor(id, (at[a] + at[b] + at[c]) / 3.0))
                        meshes[*solid].add(at[a], at[b], at[c]);
                }
            }
        }
        for (auto& [solid, mesh] : meshes)
            colliders_.push_back({solid, false, std::move(mesh).take()});
    }

    [[nodiscard]] std::vector<ExportCollider> take() && { return std::move(colliders_); }

private:
    [[nodiscard]] const csg::Operand& operandOf(PartId id) const { return builder_.evaluator().operand(nodeOf(id)); }
    [[nodiscard]] bool isMesh(PartId id) const { return !isBrush(level_.part(id)) && !operandOf(id).bounds.empty(); }

    [[nodiscard]] bool cutByMesh(PartId id) const {
        return std::ranges::any_of(operandOf(id).contacts, [&](csg::NodeId other) {
            return isMesh(partOf(other)) && !isSimplyAdded(builder_, partOf(other));
        });
    }

    [[nodiscard]] bool hasPieces(PartId id) const {
        return isBrush(level_.part(id)) && anyFaceCollides(level_.part(id)) && !cutByMesh(id);
    }

    const Builder& builder_;
    const Level& level_;
    WorldChunks& chunks_;
    std::vector<ExportCollider> colliders_;
};

} // namespace

std::vector<ExportCollider> collidersOf(const Builder& builder, Collision kind, WorldChunks& chunks,
                                        Warnings& warnings) {
    std::vector<PartId> parts = builder.partsInOrder();
    std::erase_if(parts, [&](PartId id) {
        const Part& part = builder.level().part(id);
        const bool shaped = isBrush(part) || !part.patches.empty();
        return !shaped || std::holds_alternative<PlanetContent>(part.node->content) ||
               !stopsBodies(builder.level(), part);
    });
    ColliderMaker maker(builder, chunks);
    maker.addTriangles(kind == Collision::Convex ? maker.addConvexPieces(parts, warnings) : parts);
    return std::move(maker).take();
}

} // namespace mortise
