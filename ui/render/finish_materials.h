#pragma once

#include "ui/render/finish.h"

#include <QHash>

#include <map>
#include <memory>

namespace Qt3DCore {
class QNode;
}
namespace Qt3DRender {
class QEffect;
class QMaterial;
} // namespace Qt3DRender

namespace mortise::ui {

/// Qt3D's material for each finish. Each gets a shader with only what it needs, which counts on a software renderer.
class FinishMaterials {
public:
    explicit FinishMaterials(Qt3DCore::QNode* owner) : owner_(owner) {}

    [[nodiscard]] Qt3DRender::QMaterial* material(const std::shared_ptr<const Finish>& finish);
    /// Frees the textures of the finishes that nothing else holds.
    void dropUnused();
    /// Whether a material was made since the last call.
    [[nodiscard]] bool takeNews() { return std::exchange(news_, false); }

private:
    [[nodiscard]] Qt3DRender::QEffect* effectOf(const Finish& finish);

    Qt3DCore::QNode* owner_;
    std::map<std::shared_ptr<const Finish>, Qt3DRender::QMaterial*> materials_;
    QHash<QByteArray, Qt3DRender::QEffect*> effects_;
    bool news_ = false;
};

} // namespace mortise::ui
