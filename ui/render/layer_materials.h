#pragma once

#include "ui/render/mesh.h"

namespace Qt3DCore {
class QNode;
}
namespace Qt3DRender {
class QLayer;
class QMaterial;
} // namespace Qt3DRender

namespace mortise::ui {

/// For each layer, the tag by which a view finds its entities, and the shader that they share.
class LayerMaterials {
public:
    explicit LayerMaterials(Qt3DCore::QNode* owner);

    [[nodiscard]] Qt3DRender::QLayer* tag(Layer layer) const { return tags_[static_cast<std::size_t>(layer)]; }
    [[nodiscard]] Qt3DRender::QMaterial* material(Layer layer) const {
        return materials_[static_cast<std::size_t>(layer)];
    }

private:
    std::array<Qt3DRender::QLayer*, layerCount> tags_{};
    std::array<Qt3DRender::QMaterial*, layerCount> materials_{};
};

} // namespace mortise::ui
