#pragma once

#include "ui/render/view_frame.h"

#include <QHash>
#include <QVariant>
#include <Qt3DRender/QSubtreeEnabler>

#include <vector>

namespace Qt3DRender {
class QAbstractTexture;
class QCameraLens;
class QClearBuffers;
class QParameter;
class QRenderCapture;
class QRenderCaptureReply;
class QRenderSurfaceSelector;
class QRenderTarget;
class QRenderTargetSelector;
class QTechniqueFilter;
} // namespace Qt3DRender

namespace mortise::ui {

class LayerMaterials;

/// The branch of the frame graph that draws one view into a texture, and reads it back.
class ViewBranch : public Qt3DRender::QSubtreeEnabler {
public:
    ViewBranch(Qt3DRender::QFrameGraphNode* parent, Qt3DCore::QNode* scene, QObject* surface,
               const LayerMaterials& materials);

    /// Has the next frame draw this picture. The caller owns the reply.
    [[nodiscard]] Qt3DRender::QRenderCaptureReply* request(const ViewFrame& frame);

private:
    struct Target {
        Qt3DRender::QRenderTarget* target = nullptr;
        std::array<Qt3DRender::QAbstractTexture*, 2> textures{};
    };

    [[nodiscard]] Target makeTarget(bool antialiased);
    void addPasses(Qt3DRender::QFrameGraphNode* parent, const LayerMaterials& materials);
    void setUniform(const char* name, const QVariant& value);
    void setEye(const ViewFrame& frame);
    void setLighting(const ViewFrame& frame);
    void setGrid(const ViewFrame& frame);

    Qt3DRender::QRenderSurfaceSelector* surface_;
    Qt3DRender::QRenderTargetSelector* targetSelector_;
    Qt3DRender::QTechniqueFilter* uniformHolder_;
    Qt3DRender::QCameraLens* lens_ = nullptr;
    Qt3DRender::QClearBuffers* clear_ = nullptr;
    Qt3DRender::QRenderCapture* capture_ = nullptr;
    Target draft_;
    Target fine_;
    std::vector<Qt3DRender::QSubtreeEnabler*> passes_;
    QHash<QByteArray, Qt3DRender::QParameter*> uniforms_;
};

} // namespace mortise::ui
