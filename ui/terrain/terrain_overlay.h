#pragma once

#include "core/editing/view.h"
#include "core/geometry/transform.h"

#include <QColor>

#include <vector>

class QPainter;

namespace mortise {
struct VolumeDescription;
}

namespace mortise::ui {

/// What the overlays show of a volume at one moment, in its own space.
struct TerrainOverlay {
    struct ChunkBox {
        Bounds bounds;
        int level = 0;
    };
    struct Needle {
        Vec3 foot{0};
        Vec3 tip{0};
        int axis = 0;
    };

    Transform toWorld;
    std::vector<ChunkBox> chunks;
    /// The Hermite normals round one point.
    std::vector<Needle> needles;
    std::size_t storedChunks = 0;
    std::size_t storedBytes = 0;

    /// It may have to wait for meshing, so call it on another thread.
    [[nodiscard]] static TerrainOverlay of(const VolumeDescription& volume, const Transform& toWorld,
                                           const std::optional<Vec3>& normalsRound);

    void paintChunks(QPainter& painter, const View& view) const;
    void paintNormals(QPainter& painter, const View& view) const;
};

} // namespace mortise::ui
