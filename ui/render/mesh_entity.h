#pragma once

#include "ui/render/mesh.h"

#include <Qt3DCore/QEntity>

#include <span>

namespace Qt3DRender {

class QMaterial;
} // namespace Qt3DRender

namespace mortise::ui {

class IndexedGeometry;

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
    IndexedGeometry* geometry_;
};

} // namespace mortise::ui
