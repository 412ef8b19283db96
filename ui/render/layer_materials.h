#pragma once

#include "ui/render/mesh.h"

class QByteArray;
class QString;
namespace Qt3DCore {
class QNode;
}
namespace Qt3DRender {
class QEffect;
class QLayer;
class QMaterial;
class QShaderProgram;
} // namespace Qt3DRender

namespace mortise::ui {

/// Of a file in resources/shaders.
[[nodiscard]] QByteArray shaderSource(const QString& name);
[[nodiscard]] Qt3DRender::QEffect* makeEffect(Qt3DRender::QShaderProgram* program);
/// The layer's shaders, with some lines put at the top of the fragment shader.
[[nodiscard]] Qt3DRender::QEffect* makeEffect(Layer layer, const QByteArray& defines);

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
