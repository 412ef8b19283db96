#include "core/formats/export_level.h"

#include "core/build/builder.h"
#include "core/document/document.h"
#include "core/document/node_check.h"
#include "core/document/scene_file.h"
#include "core/document/texture_projection.h"
#include "core/formats/vector_index.h"

#include <QImageReader>

#include <algorithm>
#include <unordered_map>

namespace mortise {
namespace {

/// Numbers materials as faces come to use them.
class ExportPalette {
public:
    explicit ExportPalette(const Document& document) : document_(document) {}

    std::size_t indexOf(const std::string& name) {
        const auto [place, isNew] = indices_.try_emplace(name, materials_.size());
        if (isNew)
            add(name);
        return place->second;
    }

    [[nodiscard]] Vec2 texelsOf(std::size_t index) const { return texels_[index]; }
    [[nodiscard]] std::vector<ExportMaterial> takeMaterials() && { return std::move(materials_); }

private:
    void add(const std::string& name) {
        constexpr Vec3 plainGrey{0.8};
        const auto found = document_.materials().find(name);
        const Material material = found == document_.materials().end() ? Material{} : found->second;
        const Vec3 color = material.color.value_or(material.texture.empty() ? plainGrey : Vec3(1));
        materials_.push_back(
            {name, glm::clamp(color, 0.0, 1.0), rebasedPath(material.texture, document_.folder(), {})});

        const QString path = QString::fromStdString(materials_.back().texture);
        const QSize size = path.isEmpty() ? QSize() : QImageReader(path).size();
        texels_.push_back(size.isEmpty() ? Vec2(assumedTextureSize) : Vec2(size.width(), size.height()));
    }

    const Document& document_;
    std::unordered_map<std::string, std::size_t> indices_;
    std::vector<ExportMaterial> materials_;
    std::vector<Vec2> texels_;
};

/// Welds the patches of one solid into a mesh.
class SolidGatherer {
public:
    SolidGatherer(ExportPalette& palette, ExportScope scope) : palette_(palette), scope_(scope) {}

    void add(const Part& part) {
        const std::vector<Plane> planes = planesOf(*part.node);
        for (const auto& patch : part.patches) {
            const Patch::Triangle* last = nullptr;
            std::vector<ExportMesh::Triangle>* section = nullptr;
            for (const Patch::Triangle& triangle : patch->triangles) {
                if (!last || triangle.face != last->face || triangle.flipped != last->flipped)
                    section = beginSurface(part, planes[triangle.face], triangle);
                last = &triangle;
                if (section)
                    addTriangle(*patch, triangle, *section);
            }
        }
    }

    [[nodiscard]] ExportMesh takeMesh() && {
        ExportMesh mesh{std::move(positions_).takeValues(), std::move(surfaces_), {}};
        for (auto& [material, triangles] : sections_)
            if (!triangles.empty())
                mesh.sections.push_back({material, std::move(triangles)});
        return mesh;
    }

private:
    /// Returns where the surface's triangles go: nowhere if it is not drawn.
    std::vector<ExportMesh::Triangle>* beginSurface(const Part& part, const Plane& plane,
                                                    const Patch::Triangle& first) {
        const FaceStyle& style = styleOf(*part.node, first.face);
        if (!style.drawn && scope_ == ExportScope::Everything)
            return nullptr;
        const std::size_t material = palette_.indexOf(style.material.empty() ? part.material : style.material);
        const Vec3 along = part.toWorld.plane({plane.normal / largestComponent(glm::abs(plane.normal)), 0}).normal;
        const Vec3 normal = glm::normalize(first.flipped ? -along : along);

        TextureProjection projection =
            style.projection ? transformed(*style.projection, part.toWorld) : defaultProjection(normal);
        if (projection.inTexels) {
            const Vec2 size = palette_.texelsOf(material);
            projection = {projection.u / size.x, projection.v / size.y, projection.offset / size};
        }
        surfaces_.push_back({normal, projection});
        return &sections_[material];
    }

    void addTriangle(const Patch& patch, const Patch::Triangle& triangle, std::vector<ExportMesh::Triangle>& section) {
        const std::uint32_t a = positions_.indexOf(patch.positions[triangle.corners[0]]);
        const std::uint32_t b = positions_.indexOf(patch.positions[triangle.corners[1]]);
        const std::uint32_t c = positions_.indexOf(patch.positions[triangle.corners[2]]);
        if (a != b && b != c && c != a)
            section.push_back({{a, b, c}, static_cast<std::uint32_t>(surfaces_.size() - 1)});
    }

    ExportPalette& palette_;
    ExportScope scope_;
    VectorIndex positions_;
    std::vector<ExportMesh::Surface> surfaces_;
    std::map<std::size_t, std::vector<ExportMesh::Triangle>> sections_;
};

} // namespace

void checkBrushes(const Builder& builder, Warnings& warnings) {
    const Level& level = builder.level();
    std::map<NodeKey, const Part*> faulty;
    for (const PartId id : level.faulty())
        faulty.emplace(level.part(id).key, &level.part(id));
    for (const auto& [key, part] : faulty)
        warnings << faultWarning(*part->node, *part->fault);
}

ExportLevel exportLevelOf(const Document& document, const Builder& builder, ExportScope scope) {
    const Level& level = builder.level();
    ExportPalette palette(document);
    ExportLevel result{.solids = {{}}};
    std::vector<SolidGatherer> gatherers{{palette, scope}};
    std::unordered_map<PartId, std::size_t> solidOf{{PartId::None, 0}};

    for (const PartId id : builder.partsInOrder()) {
        const Part& part = level.part(id);
        if (!part.patches.empty()) {
            if (const auto solid = solidOf.find(part.model); solid != solidOf.end())
                gatherers[solid->second].add(part);
        } else if (scope == ExportScope::WorldSolid) {
            continue;
        } else if (std::holds_alternative<Model>(part.node->content)) {
            solidOf[id] = gatherers.size();
            gatherers.emplace_back(palette, scope);
            result.solids.push_back({part.node, {}});
        } else if (std::holds_alternative<Entity>(part.node->content)) {
            result.entities.push_back({part.node, part.toWorld});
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
