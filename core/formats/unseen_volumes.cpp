#include "core/formats/unseen_volumes.h"

#include <map>

namespace mortise {
namespace {

bool isLiquidSurface(const std::string& material) {
    const QString name = QString::fromStdString(material).toLower();
    return (name.startsWith(u'*') || name.startsWith(u'!') || name.contains(u"liquids/")) && !name.endsWith(u"skip");
}

bool isUnseen(const ExportSolid& solid, const ExportMaterial& material) {
    const auto* model = solid.node ? std::get_if<Model>(&solid.node->content) : nullptr;
    return model && (model->className.starts_with("trigger") ||
                     (model->className == "map_volume" && !isLiquidSurface(material.name)));
}

} // namespace

void hideUnseenVolumes(ExportLevel& level) {
    std::vector<bool> seen(level.materials.size());
    std::map<std::size_t, std::vector<ExportMesh::Section*>> unseen;
    for (ExportSolid& solid : level.solids) {
        for (ExportMesh::Section& section : solid.mesh.sections) {
            if (isUnseen(solid, level.materials[section.material]))
                unseen[section.material].push_back(&section);
            else
                seen[section.material] = true;
        }
    }
    for (const auto& [material, sections] : unseen) {
        if (!seen[material]) {
            level.materials[material].opacity = 0;
            continue;
        }
        const std::string& name = level.materials[material].name;
        level.materials.push_back({.name = name.empty() ? "unseen" : name + "-unseen", .opacity = 0});
        for (ExportMesh::Section* section : sections)
            section->material = level.materials.size() - 1;
    }
}

} // namespace mortise
