#include "core/formats/export_level.h"

#include "core/assets/images.h"
#include "core/build/builder.h"
#include "core/build/part_shading.h"
#include "core/build/planets.h"
#include "core/document/document.h"
#include "core/document/mesh_check.h"
#include "core/document/node_check.h"
#include "core/document/planet_description.h"
#include "core/shapes/mesh_shape.h"
#include "core/shapes/vector_index.h"

#include <algorithm>
#include <set>
#include <unordered_map>

namespace mortise {
namespace {

/// Numbers materials as faces come to use them.
class ExportPalette {
public:
    explicit ExportPalette(const Document& document) : document_(document) {}

    std::size_t indexOf(const TriangleLook& look) {
        const auto [place, isNew] = indices_.try_emplace(*look.material, materials_.size());
        if (isNew)
            add(*look.material, look.fileMaterial);
        return place->second;
    }

    [[nodiscard]] const UvUnits& unitsOf(std::size_t index) const { return units_[index]; }
    [[nodiscard]] std::vector<ExportMaterial> takeMaterials() && { return std::move(materials_); }

private:
    void add(const std::string& name, const MeshMaterial* ofFile) {
        constexpr Vec3 plainGrey{0.8};
        const auto found = document_.materials().find(name);
        const Material fallback = ofFile ? Material{ofFile->color, ofFile->texture} : Material{};
        const Material material =
            withAbsolutePaths(found == document_.materials().end() ? fallback : found->second, document_.folder());
        const Vec3 color = material.color.value_or(material.texture.empty() ? plainGrey : Vec3(1));
        materials_.push_back({name, glm::clamp(color, 0.0, 1.0), material.texture, material.normalMap,
                              material.roughness, material.metallic, material.opacity, material.emission});
        units_.push_back(UvUnits::of(material));
    }

    const Document& document_;
    std::unordered_map<std::string, std::size_t> indices_;
    std::vector<ExportMaterial> materials_;
    std::vector<UvUnits> units_;
};

/// Welds the patches of one solid into a mesh.
class SolidGatherer {
public:
    SolidGatherer(ExportPalette& palette, ExportScope scope) : palette_(palette), scope_(scope) {}

    /// Growing would briefly hold each list twice. A closed mesh has half as many positions as triangles.
    void reserve(std::size_t triangles) {
        positions_.reserve(triangles * 5 / 8);
        latestAt_.reserve(triangles * 5 / 8);
        earlier_.reserve(2 * triangles);
    }

    void add(PartId id, const Part& part, PartShading shading) {
        const std::string* name = nullptr;
        std::size_t material = 0;
        for (const auto& patch : part.patches) {
            weldedInPatch_.assign(patch->positions.size(), noVertex);
            for (const Patch::Triangle& triangle : patch->triangles) {
                const TriangleLook& look = shading.lookOf(*patch, triangle);
                if (!look.drawn && scope_ == ExportScope::Everything)
                    continue;
                if (std::exchange(name, look.material) != look.material)
                    material = palette_.indexOf(look);
                addTriangle(id, *patch, triangle, look, material);
            }
        }
    }

    [[nodiscard]] ExportMesh takeMesh() && {
        ExportMesh mesh{std::move(positions_).takeValues(), std::move(vertices_), {}};
        for (auto& [material, triangles] : sections_)
            mesh.sections.push_back({material, std::move(triangles)});
        return mesh;
    }

private:
    static constexpr std::uint32_t noVertex = ~std::uint32_t{0};
    /// How many of a position's vertices are tried for a match, so that the tip of a cone costs no more than a corner.
    static constexpr int vertexTries = 8;

    void addTriangle(PartId id, const Patch& patch, const Patch::Triangle& triangle, const TriangleLook& look,
                     std::size_t material) {
        ExportMesh::Triangle made{.part = id};
        for (std::size_t i = 0; i < 3; ++i) {
            std::uint32_t& welded = weldedInPatch_[triangle.corners[i]];
            if (welded == noVertex)
                welded = positions_.indexOf(patch.positions[triangle.corners[i]]);
            made.corners[i] = welded;
        }
        if (const auto [a, b, c] = made.corners; a == b || b == c || c == a)
            return;
        const Vec2 unit = palette_.unitsOf(material).perRepeat(look.inTexels);
        for (std::size_t i = 0; i < 3; ++i)
            made.vertices[i] = indexOf({made.corners[i], look.normals[i], look.uvs[i] / unit});
        sections_[material].push_back(made);
    }

    std::uint32_t indexOf(const ExportMesh::Vertex& vertex) {
        latestAt_.resize(positions_.size(), noVertex);
        std::uint32_t known = latestAt_[vertex.position];
        for (int tries = 0; known != noVertex && tries < vertexTries; ++tries, known = earlier_[known])
            if (vertices_[known] == vertex)
                return known;
        earlier_.push_back(std::exchange(latestAt_[vertex.position], vertices_.size()));
        vertices_.push_back(vertex);
        return latestAt_[vertex.position];
    }

    ExportPalette& palette_;
    ExportScope scope_;
    VectorIndex positions_;
    /// For each position of the patch in hand, its index in `positions_`.
    std::vector<std::uint32_t> weldedInPatch_;
    std::deque<ExportMesh::Vertex> vertices_;
    /// The vertices of each position, as a chain from the newest back.
    std::vector<std::uint32_t> latestAt_;
    std::vector<std::uint32_t> earlier_;
    std::map<std::size_t, std::vector<ExportMesh::Triangle>> sections_;
};

void reportRepairs(const Level& level, Warnings& warnings) {
    std::map<NodeKey, const Part*> meshes;
    for (std::size_t id = 0; id < level.idLimit(); ++id)
        if (const Part& part = level.part(static_cast<PartId>(id)); part.mesh && !part.fault)
            meshes.emplace(part.key, &part);
    std::set<const MeshShape*> seen;
    for (const auto& [key, part] : meshes)
        if (const QString repairs = describeRepairs(*part->mesh);
            !repairs.isEmpty() && seen.insert(part->mesh.get()).second)
            warnings << Error::tr("%1 was mended: %2").arg(describeWithFile(*part->node), repairs);
}

} // namespace

void checkBrushes(const Builder& builder, Warnings& warnings) {
    const Level& level = builder.level();
    std::map<NodeKey, const Part*> faulty;
    for (const PartId id : level.faulty())
        faulty.emplace(level.part(id).key, &level.part(id));
    for (const auto& [key, part] : faulty)
        warnings << faultWarning(*part->node, *part->fault);
    reportRepairs(level, warnings);
}

ExportLevel exportLevelOf(const Document& document, const Builder& builder, ExportScope scope) {
    const Level& level = builder.level();
    ExportPalette palette(document);
    const SmoothCorners smoothCorners(level);
    ExportLevel result{.solids = {{}}};
    std::vector<SolidGatherer> gatherers{{palette, scope}};
    std::unordered_map<PartId, std::size_t> solidOf{{PartId::None, 0}};
    gatherers.front().reserve(level.triangleCount());

    for (const PartId id : builder.partsInOrder()) {
        const Part& part = level.part(id);
        const bool curved =
            std::holds_alternative<CurvedSurface>(part.node->content) && scope == ExportScope::Everything;
        if (part.prop && !curved && scope == ExportScope::Everything) {
            gatherers.emplace_back(palette, scope).add(id, part, PartShading(part));
            result.solids.push_back({part.node, {}, id});
        } else if ((curved || !part.prop) && !part.patches.empty()) {
            if (const auto solid = solidOf.find(part.model); solid != solidOf.end())
                gatherers[solid->second].add(id, part, PartShading(part, smoothCorners, id));
        } else if (scope == ExportScope::WorldSolid) {
            continue;
        } else if (std::holds_alternative<Model>(part.node->content)) {
            solidOf[id] = gatherers.size();
            gatherers.emplace_back(palette, scope);
            result.solids.push_back({part.node, {}, id});
        } else if (planetOf(*part.node)) {
            const Part planet = meshedPlanet(document, part, builder.viewer(), result.warnings);
            gatherers.emplace_back(palette, scope).add(id, planet, PartShading(planet));
            result.solids.push_back({part.node, {}, id});
        } else if (std::holds_alternative<Entity>(part.node->content)) {
            result.entities.push_back({part.node, part.toWorld, lightOf(*part.node, part.toWorld)});
        }
    }
    for (std::size_t i = 0; i < gatherers.size(); ++i)
        result.solids[i].mesh = std::move(gatherers[i]).takeMesh();
    result.materials = std::move(palette).takeMaterials();
    return result;
}

std::string exportName(const SharedNode& node) {
    if (!node)
        return "World";
    return node->name.empty() ? node->id : node->name;
}

} // namespace mortise
