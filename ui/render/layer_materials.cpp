#include "ui/render/layer_materials.h"

#include <QFile>
#include <Qt3DRender/QEffect>
#include <Qt3DRender/QGraphicsApiFilter>
#include <Qt3DRender/QLayer>
#include <Qt3DRender/QMaterial>
#include <Qt3DRender/QRenderPass>
#include <Qt3DRender/QShaderProgram>
#include <Qt3DRender/QTechnique>

namespace mortise::ui {
namespace {

Qt3DRender::QShaderProgram* programFor(Layer layer, const QByteArray& defines) {
    const QString name = layer == Layer::Grid ? "grid" : drawsLines(layer) ? "line" : "surface";
    auto* program = new Qt3DRender::QShaderProgram;
    program->setVertexShaderCode(shaderSource("eye.glsl") + shaderSource(name + ".vert"));
    QByteArray fragment = shaderSource(name + ".frag");
    fragment.replace("#include \"triplanar.glsl\"", shaderSource("triplanar.glsl"));
    program->setFragmentShaderCode(fragment.insert(fragment.indexOf('\n') + 1, defines));
    if (layer == Layer::Selection)
        program->setGeometryShaderCode(shaderSource("wide_line.geom"));
    return program;
}

} // namespace

QByteArray shaderSource(const QString& name) {
    QFile file(":/shaders/" + name);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

Qt3DRender::QEffect* makeEffect(Layer layer, const QByteArray& defines) {
    return makeEffect(programFor(layer, defines));
}

Qt3DRender::QEffect* makeEffect(Qt3DRender::QShaderProgram* program) {
    auto* pass = new Qt3DRender::QRenderPass;
    pass->setShaderProgram(program);

    auto* technique = new Qt3DRender::QTechnique;
    Qt3DRender::QGraphicsApiFilter* api = technique->graphicsApiFilter();
    api->setApi(Qt3DRender::QGraphicsApiFilter::OpenGL);
    api->setProfile(Qt3DRender::QGraphicsApiFilter::CoreProfile);
    api->setMajorVersion(3);
    api->setMinorVersion(3);
    technique->addRenderPass(pass);

    auto* effect = new Qt3DRender::QEffect;
    effect->addTechnique(technique);
    return effect;
}

LayerMaterials::LayerMaterials(Qt3DCore::QNode* owner) {
    for (std::size_t i = 0; i < layerCount; ++i) {
        tags_[i] = new Qt3DRender::QLayer(owner);
        materials_[i] = new Qt3DRender::QMaterial(owner);
        materials_[i]->setEffect(makeEffect(static_cast<Layer>(i), {}));
    }
}

} // namespace mortise::ui
