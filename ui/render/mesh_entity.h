#pragma once

#include "ui/render/mesh.h"

#include <Qt3DCore/QEntity>

#include <span>

namespace Qt3DCore {
class QBuffer;
} // namespace Qt3DCore
namespace Qt3DRender {
class QGeometryRenderer;
class QMaterial;
} // namespace Qt3DRender

namespace mortise::ui {

class LayerMaterials;

/// One draw call: the meshes of one layer and finish of one batch.
class MeshEntity : public Qt3DCore::QEntity {
public:
    MeshEntity(Layer layer, const LayerMaterials& materials, Qt3DCore::QNode* parent);

    /// In place of the layer's own.
    void setMaterial(Qt3DRender::QMaterial* material);
    /// Joins the meshes and hands them to Qt3D. Returns the number of bytes.
    std::size_t upload(std::span<const Mesh* const> meshes, const Bounds& bounds);

private:
    Qt3DRender::QGeometryRenderer* renderer_;
    Qt3DCore::QBuffer* vertices_;
    Qt3DCore::QBuffer* indices_;
};

} // namespace mortise::ui
