#pragma once

#include "core/planet/cut.h"

#include <Qt3DCore/QEntity>

namespace Qt3DRender {
class QEffect;

class QLayer;
class QParameter;
} // namespace Qt3DRender

namespace mortise::ui {

class IndexedGeometry;

/// One chunk of a planet in Qt3D. Nothing of it changes from frame to frame: the shader has the eye and the clock.
class ChunkEntity : public Qt3DCore::QEntity {
public:
    ChunkEntity(Qt3DRender::QEffect* effect, Qt3DRender::QLayer* layer, Qt3DCore::QNode* parent);

    void show(const planet::Cut::Leaf& leaf);
    void setMorphs(const planet::Cut::Leaf& leaf);
    /// Frees its buffers.
    void empty();

private:
    void upload(const planet::Chunk& chunk);

    IndexedGeometry* geometry_;
    Qt3DRender::QParameter* placing_;
    Qt3DRender::QParameter* morphs_;
};

} // namespace mortise::ui
