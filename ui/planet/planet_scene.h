#pragma once

#include "core/planet/cut.h"
#include "ui/planet/planet_frame.h"

#include <QImage>

#include <map>
#include <unordered_map>

namespace Qt3DCore {
class QEntity;
}
namespace Qt3DRender {
class QAbstractTexture;
class QEffect;
class QFrameGraphNode;
class QLayer;
class QParameter;
class QRenderCapture;
class QRenderSurfaceSelector;
class QTechniqueFilter;
} // namespace Qt3DRender

namespace mortise::ui {

class ChunkEntity;
class Engine;

/// A planet in the engine's scene, with a branch of the frame graph to itself. The first pass draws the chunks'
/// colours, normals and distances; the second lights them and adds sea, clouds, air and stars, once for each pixel.
class PlanetScene {
public:
    /// The engine must outlive it, and owns all that it makes.
    explicit PlanetScene(Engine& engine);

    struct Counts {
        /// By `planet::Visibility`.
        std::array<std::size_t, 3> chunks{};
        std::size_t triangles = 0;
    };

    /// Culls the cut, and uploads those chunks that come into sight for the first time. Null shows nothing.
    Counts show(const std::shared_ptr<const planet::Cut>& cut, const planet::Sight& sight);
    [[nodiscard]] QImage draw(const PlanetFrame& frame);

private:
    struct Slot {
        /// As the entity has it. Most frames change neither, and then touch nothing of Qt3D's.
        planet::Cut::Leaf leaf;
        bool enabled = false;
        ChunkEntity* entity = nullptr;
        bool inCut = false;
    };

    void addPasses(Qt3DRender::QFrameGraphNode* parent);
    void addSkyTriangle(Qt3DRender::QLayer* layer);
    void dropSlotsOutsideCut();
    void addSlot(const planet::Cut::Leaf& leaf);
    [[nodiscard]] QImage drawOnce();

    Engine& engine_;
    Qt3DCore::QEntity* root_;
    Qt3DRender::QFrameGraphNode* branch_;
    Qt3DRender::QRenderSurfaceSelector* surface_;
    Qt3DRender::QTechniqueFilter* uniformHolder_;
    Qt3DRender::QEffect* groundEffect_;
    Qt3DRender::QLayer* groundLayer_;
    Qt3DRender::QFrameGraphNode* wireframe_ = nullptr;
    Qt3DRender::QRenderCapture* capture_ = nullptr;
    std::vector<Qt3DRender::QAbstractTexture*> textures_;
    std::map<std::string_view, Qt3DRender::QParameter*> uniforms_;
    bool warm_ = false;

    std::shared_ptr<const planet::Cut> cut_;
    planet::Sight sight_;
    Counts counts_;
    std::unordered_map<const planet::Chunk*, Slot> slots_;
    /// Qt3D is slow to destroy entities, so they are emptied and used again.
    std::vector<ChunkEntity*> spare_;
    /// How many of the first of them hold nothing.
    std::size_t emptied_ = 0;
};

} // namespace mortise::ui
