#include "ui/terrain/terrain_overlay.h"

#include "core/document/volume_description.h"
#include "core/volume/terrain.h"
#include "ui/render/colours.h"
#include "ui/viewport/world_painter.h"

#include <QPainter>

namespace mortise::ui {

TerrainOverlay TerrainOverlay::of(const VolumeDescription& volume, const Transform& toWorld,
                                  const std::optional<Vec3>& normalsRound) {
    constexpr int reach = 9;
    TerrainOverlay overlay{toWorld};
    volume.visit([&](volume::Terrain& terrain) {
        const volume::ChunkStore& store = terrain.store();
        const volume::Grid& grid = store.grid();
        const Bounds whole{grid.toSpace(store.box().low), grid.toSpace(store.box().high)};
        for (const volume::Octant& octant : terrain.octants())
            overlay.chunks.push_back({octant.lattice(grid).bounds().within(whole), octant.level});
        overlay.storedChunks = store.counts().stored;
        overlay.storedBytes = store.counts().bytes;
        if (!normalsRound)
            return;
        const Vec3 middle =
            glm::clamp(grid.toGrid(toWorld.inverse().point(*normalsRound)), store.box().low, store.box().high);
        const volume::Block block = store.read({grid, volume::Int3(middle) - reach, volume::Int3(2 * reach + 1)});
        block.forEachEdge([&](const volume::Edge& edge) {
            const Vec3 place = block.placeOf(edge);
            if (edge.onSurface() && glm::distance(place, middle) < reach)
                overlay.needles.push_back(
                    {grid.toSpace(place), grid.toSpace(place + Vec3(block.crossing(edge).normal)), edge.axis});
        });
    });
    return overlay;
}

void TerrainOverlay::paintChunks(QPainter& painter, const View& view) const {
    constexpr std::size_t mostBoxes = 4000;
    for (const auto& [bounds, level] : std::span(chunks).first(std::min(chunks.size(), mostBoxes))) {
        const QPen pen(withOpacity(numberedColour(level), level == 0 ? 0.3 : 0.6));
        for (int edge = 0; edge < 12; ++edge) {
            const int axis = edge / 4;
            Vec3 from = bounds.low;
            for (const int bit : {0, 1})
                if ((edge >> bit & 1) != 0)
                    from[(axis + 1 + bit) % 3] = bounds.high[(axis + 1 + bit) % 3];
            Vec3 to = from;
            to[axis] = bounds.high[axis];
            WorldPainter(painter, view).line(toWorld.point(from), toWorld.point(to), pen);
        }
    }
}

void TerrainOverlay::paintNormals(QPainter& painter, const View& view) const {
    for (const auto& [foot, tip, axis] : needles) {
        if (glm::dot(toWorld.direction(tip - foot), view.sightTo(toWorld.point(foot))) > 0.2)
            continue;
        const QPen pen(colours::axes[axis].lighter(125), 1.3);
        WorldPainter(painter, view).line(toWorld.point(foot), toWorld.point(tip), pen);
    }
}

} // namespace mortise::ui
