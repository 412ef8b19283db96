#include "core/formats/world_chunks.h"

#include <unordered_map>

namespace mortise {
namespace {

/// Copies triangles from one mesh to another, each position and vertex once.
class MeshCopier {
public:
    void copy(const ExportMesh& from, ExportMesh::Triangle triangle, std::size_t material, ExportMesh& to) {
        for (std::size_t i = 0; i < 3; ++i) {
            const auto [position, newPosition] = positions_.try_emplace(triangle.corners[i], to.positions.size());
            if (newPosition)
                to.positions.push_back(from.positions[triangle.corners[i]]);
            const auto [vertex, newVertex] = vertices_.try_emplace(triangle.vertices[i], to.vertices.size());
            if (newVertex)
                to.vertices.emplace_back(from.vertices[triangle.vertices[i]]).position = position->second;
            triangle.corners[i] = position->second;
            triangle.vertices[i] = vertex->second;
        }
        if (to.sections.empty() || to.sections.back().material != material)
            to.sections.push_back({material, {}});
        to.sections.back().triangles.push_back(triangle);
    }

private:
    std::unordered_map<std::uint32_t, std::uint32_t> positions_;
    std::unordered_map<std::uint32_t, std::uint32_t> vertices_;
};

} // namespace

WorldChunks::WorldChunks(const Level& level, const ExportOptions& options, ExportLevel& exported)
    : level_(level), options_(options), exported_(exported) {
    for (std::size_t index = 0; index < exported.solids.size(); ++index)
        byPart_.emplace(exported.solids[index].part, index);
}

void WorldChunks::splitWorld() {
    if (options_.split == Split::None)
        return;
    const ExportMesh world = std::exchange(exported_.solids.front().mesh, {});
    std::map<std::size_t, MeshCopier> copiers;
    for (const ExportMesh::Section& section : world.sections) {
        for (const ExportMesh::Triangle& triangle : section.triangles) {
            const auto [a, b, c] = triangle.corners;
            const std::size_t chunk =
                chunkFor(triangle.part, (world.positions[a] + world.positions[b] + world.positions[c]) / 3.0);
            copiers[chunk].copy(world, triangle, section.material, exported_.solids[chunk].mesh);
        }
    }
}

std::optional<std::size_t> WorldChunks::solidFor(PartId id, const Vec3& place) {
    const Part& part = level_.part(id);
    const bool ownSolid = part.prop && !std::holds_alternative<CurvedSurface>(part.node->content);
    if (!ownSolid && part.model == PartId::None)
        return chunkFor(id, place);
    const auto found = byPart_.find(ownSolid ? id : part.model);
    return found == byPart_.end() ? std::nullopt : std::optional(found->second);
}

std::size_t WorldChunks::chunkFor(PartId id, const Vec3& place) {
    std::vector<ExportSolid>& solids = exported_.solids;
    if (options_.split == Split::Cell) {
        const glm::ivec3 cell(glm::floor(place / options_.cellSize));
        const auto [known, isNew] = byCell_.try_emplace({cell.x, cell.y, cell.z}, solids.size());
        if (isNew)
            solids.push_back({.name = QString("World_%1_%2_%3").arg(cell.x).arg(cell.y).arg(cell.z).toStdString()});
        return known->second;
    }
    const PartId group = options_.split == Split::Group ? groupOf(id) : PartId::None;
    const auto [known, isNew] = byPart_.try_emplace(group, solids.size());
    if (isNew)
        solids.push_back({.name = exportName(level_.part(group).node)});
    return known->second;
}

/// The outermost group, array or instance around a part, or else its layer.
PartId WorldChunks::groupOf(PartId id) const {
    PartId outermost = PartId::None;
    for (PartId above = level_.part(id).parent; level_.part(above).parent != PartId::None;
         above = level_.part(above).parent) {
        const Node& node = *level_.part(above).node;
        if (const auto* group = std::get_if<Group>(&node.content); group && group->layer)
            return outermost == PartId::None ? above : outermost;
        if (holdsChildren(node) || std::holds_alternative<Instance>(node.content))
            outermost = above;
    }
    return outermost;
}

} // namespace mortise
