#include "core/formats/engine_export.h"

#include "core/build/builder.h"
#include "core/document/document.h"
#include "core/formats/colliders.h"
#include "core/formats/export_names.h"
#include "core/formats/lightmap_uvs.h"
#include "core/formats/scene_excerpt.h"
#include "core/formats/unseen_volumes.h"
#include "core/formats/world_chunks.h"

namespace mortise {
namespace {

/// Turns and scales all that the level holds. `turn` is a rotation.
void changeUnits(ExportLevel& level, const glm::dmat3& turn, double scale) {
    const auto place = [&](const Vec3& point) { return turn * point * scale + 0.0; };
    const auto change = [&](ExportMesh& mesh) {
        for (Vec3& position : mesh.positions)
            position = place(position);
        for (ExportMesh::Vertex& vertex : mesh.vertices)
            vertex.normal = turn * Vec3(vertex.normal);
    };
    for (ExportSolid& solid : level.solids)
        change(solid.mesh);
    for (ExportCollider& collider : level.colliders)
        change(collider.mesh);
    for (ExportEntity& entity : level.entities) {
        entity.toWorld = {turn * entity.toWorld.linear * glm::transpose(turn), place(entity.toWorld.translation)};
        if (entity.light) {
            entity.light->position = place(entity.light->position);
            entity.light->direction = turn * entity.light->direction;
            entity.light->range *= scale;
        }
    }
}

ExportLevel wholeLevelOf(const Document& document, const Builder& builder, ExportScope scope,
                         const ExportOptions& options, Warnings& warnings) {
    ExportLevel level = exportLevelOf(document, builder, scope);
    hideUnseenVolumes(level);
    WorldChunks chunks(builder.level(), options, level);
    chunks.splitWorld();
    if (options.collision != Collision::None)
        level.colliders = collidersOf(builder, options.collision, chunks, warnings);
    if (options.lightmapUvs)
        for (ExportSolid& solid : level.solids)
            solid.lightmapSize = addLightmapUvs(solid.mesh, options.lightmapSize);
    if (!options.lights)
        for (ExportEntity& entity : level.entities)
            entity.light.reset();
    if (options.up == UpAxis::Z || options.scale != 1)
        changeUnits(level, Placement{.rotation = {options.up == UpAxis::Z ? 90 : 0, 0, 0}}.transform().linear,
                    options.scale);
    nameForEngine(level, options.preset);
    return level;
}

} // namespace

ExportLevel exportLevelOf(const Document& document, const Builder& builder, ExportScope scope,
                          const ExportOptions& options, Warnings& warnings) {
    options.check();
    if (options.only.empty())
        return wholeLevelOf(document, builder, scope, options, warnings);
    const Document excerpt(excerptOf(document.scene(), options.only));
    Builder own(excerpt, builder.viewer());
    own.update();
    return wholeLevelOf(excerpt, own, scope, options, warnings);
}

} // namespace mortise
