#pragma once

#include "core/assets/light.h"
#include "core/document/error.h"
#include "core/formats/export_mesh.h"

namespace mortise {

class Builder;
class Document;

struct ExportMaterial {
    /// Empty for faces that have no material.
    std::string name;
    /// sRGB.
    Vec3 color{1};
    /// Images as core/assets names them, with absolute paths. Either may be empty.
    std::string texture;
    std::string normalMap;
    double roughness = 1;
    double metallic = 0;
    double opacity = 1;
    double emission = 0;
};

/// The world solid or a chunk of it, a model or a prop.
struct ExportSolid {
    /// Null for the world solid and its chunks.
    SharedNode node;
    ExportMesh mesh;
    /// The node's.
    PartId part = PartId::None;
    /// Empty: its node's.
    std::string name;
    /// The side in texels that its lightmap UVs were laid out for. 0 if it has none.
    int lightmapSize = 0;
};

struct ExportCollider {
    /// Index into `ExportLevel::solids`.
    std::size_t solid = 0;
    bool convex = false;
    /// Its vertices have positions alone, and its one section has no material.
    ExportMesh mesh;
    std::string name;
};

struct ExportEntity {
    SharedNode node;
    Transform toWorld;
    std::optional<Light> light;
    /// Empty: its node's.
    std::string name;
};

/// All that a mesh format needs, as a plain value that shares nothing with the editor.
struct ExportLevel {
    /// The world solid is the first, even if it is empty.
    std::vector<ExportSolid> solids;
    std::vector<ExportEntity> entities;
    std::vector<ExportMaterial> materials;
    std::vector<ExportCollider> colliders;
    /// Where it had to be coarser than was asked for.
    Warnings warnings;
};

enum class ExportScope : std::uint8_t {
    /// The faces that are drawn, with models, props and entities.
    Everything,
    /// The world solid alone, with every face.
    WorldSolid
};

/// Throws `Error` for a brush or mesh that passes a limit or cannot be read. Warns of those that bound no solid, and
/// of meshes that were mended.
void checkBrushes(const Builder& builder, Warnings& warnings);

/// The builder must be up to date with the document.
[[nodiscard]] ExportLevel exportLevelOf(const Document& document, const Builder& builder, ExportScope scope);

/// The node's name, or else its id; "World" for the world solid.
[[nodiscard]] std::string exportName(const SharedNode& node);

template <typename SolidOrEntity>
[[nodiscard]] std::string nameInFile(const SolidOrEntity& item) {
    return item.name.empty() ? exportName(item.node) : item.name;
}

} // namespace mortise
