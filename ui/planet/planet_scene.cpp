#include "ui/planet/planet_scene.h"

#include "ui/planet/chunk_entity.h"
#include "ui/planet/planet_uniforms.h"
#include "ui/render/engine.h"
#include "ui/render/layer_materials.h"

#include <Qt3DCore/QAttribute>
#include <Qt3DCore/QBuffer>
#include <Qt3DCore/QGeometry>
#include <Qt3DRender/QClearBuffers>
#include <Qt3DRender/QCullFace>
#include <Qt3DRender/QDepthTest>
#include <Qt3DRender/QEffect>
#include <Qt3DRender/QGeometryRenderer>
#include <Qt3DRender/QLayer>
#include <Qt3DRender/QLayerFilter>
#include <Qt3DRender/QMaterial>
#include <Qt3DRender/QNoDraw>
#include <Qt3DRender/QParameter>
#include <Qt3DRender/QRasterMode>
#include <Qt3DRender/QRenderCapture>
#include <Qt3DRender/QRenderPassFilter>
#include <Qt3DRender/QRenderStateSet>
#include <Qt3DRender/QRenderSurfaceSelector>
#include <Qt3DRender/QRenderTarget>
#include <Qt3DRender/QRenderTargetSelector>
#include <Qt3DRender/QShaderProgram>
#include <Qt3DRender/QSubtreeEnabler>
#include <Qt3DRender/QTechniqueFilter>
#include <Qt3DRender/QTexture>
#include <Qt3DRender/QViewport>

namespace mortise::ui {
namespace {

namespace r = Qt3DRender;

/// The fragment shader is its parts, joined.
r::QEffect* planetEffect(const QString& vertex, const QStringList& fragment, Qt3DCore::QNode* owner) {
    const QByteArray common = shaderSource("planet/common.glsl");
    QByteArray joined = common;
    for (const QString& part : fragment)
        joined += shaderSource("planet/" + part);
    auto* program = new r::QShaderProgram;
    program->setVertexShaderCode(common + shaderSource("planet/" + vertex));
    program->setFragmentShaderCode(joined);
    r::QEffect* effect = makeEffect(program);
    effect->setParent(owner);
    return effect;
}

r::QAbstractTexture* attachTexture(r::QRenderTargetSelector& selector, r::QRenderTargetOutput::AttachmentPoint point,
                                   r::QAbstractTexture::TextureFormat format) {
    if (!selector.target())
        selector.setTarget(new r::QRenderTarget(&selector));
    auto* texture = new r::QTexture2D(selector.target());
    texture->setFormat(format);
    auto* output = new r::QRenderTargetOutput(selector.target());
    output->setAttachmentPoint(point);
    output->setTexture(texture);
    selector.target()->addOutput(output);
    return texture;
}

void addLayerPass(r::QFrameGraphNode* parent, r::QLayer* layer, r::QDepthTest::DepthFunction function, bool lines) {
    auto* filter = new r::QLayerFilter(parent);
    filter->addLayer(layer);
    auto* states = new r::QRenderStateSet(filter);
    auto* depth = new r::QDepthTest;
    depth->setDepthFunction(function);
    states->addRenderState(depth);
    states->addRenderState(new r::QCullFace);
    auto* raster = new r::QRasterMode;
    raster->setRasterMode(lines ? r::QRasterMode::Lines : r::QRasterMode::Fill);
    states->addRenderState(raster);
    (new r::QRenderPassFilter(states))->addParameter(new r::QParameter("lines", lines));
}

} // namespace

PlanetScene::PlanetScene(Engine& engine)
    : engine_(engine), root_(new Qt3DCore::QEntity(engine.scene())),
      branch_(new r::QSubtreeEnabler(engine.frameGraph())), surface_(new r::QRenderSurfaceSelector(branch_)),
      uniformHolder_(new r::QTechniqueFilter(surface_)),
      groundEffect_(planetEffect("ground.vert", {"ground.frag"}, root_)), groundLayer_(new r::QLayer(root_)) {
    branch_->setEnabled(false);
    surface_->setSurface(engine.surface());
    addPasses(new r::QViewport(uniformHolder_));
}

void PlanetScene::addPasses(r::QFrameGraphNode* parent) {
    auto* ground = new r::QRenderTargetSelector(parent);
    auto* picture = new r::QRenderTargetSelector(parent);
    textures_ = {attachTexture(*ground, r::QRenderTargetOutput::Color0, r::QAbstractTexture::RGBA32F),
                 attachTexture(*ground, r::QRenderTargetOutput::Color1, r::QAbstractTexture::RGBA32F),
                 attachTexture(*ground, r::QRenderTargetOutput::Depth, r::QAbstractTexture::D24),
                 attachTexture(*picture, r::QRenderTargetOutput::Color0, r::QAbstractTexture::RGBA8_UNorm)};

    auto* clear = new r::QClearBuffers(ground);
    clear->setBuffers(r::QClearBuffers::ColorDepthBuffer);
    clear->setClearColor(Qt::transparent);
    new r::QNoDraw(clear);
    addLayerPass(ground, groundLayer_, r::QDepthTest::Less, false);
    wireframe_ = new r::QSubtreeEnabler(ground);
    addLayerPass(wireframe_, groundLayer_, r::QDepthTest::Less, true);

    auto* skyLayer = new r::QLayer(root_);
    addSkyTriangle(skyLayer);
    addLayerPass(picture, skyLayer, r::QDepthTest::Always, false);
    capture_ = new r::QRenderCapture(picture);
    new r::QNoDraw(capture_);
}

void PlanetScene::addSkyTriangle(r::QLayer* layer) {
    constexpr std::array<float, 9> corners{-1, -1, 0, 3, -1, 0, -1, 3, 0};
    auto* entity = new Qt3DCore::QEntity(root_);
    auto* geometry = new Qt3DCore::QGeometry(entity);
    auto* buffer = new Qt3DCore::QBuffer(geometry);
    buffer->setData({reinterpret_cast<const char*>(corners.data()), sizeof corners});
    geometry->addAttribute(new Qt3DCore::QAttribute(buffer, "vertexPosition", Qt3DCore::QAttribute::Float, 3, 3));
    auto* renderer = new r::QGeometryRenderer(entity);
    renderer->setGeometry(geometry);
    auto* material = new r::QMaterial(entity);
    material->setEffect(planetEffect("sky.vert", {"air.glsl", "sky.frag"}, root_));
    material->addParameter(new r::QParameter("colourAndHeight", textures_[0]));
    material->addParameter(new r::QParameter("normalAndDistance", textures_[1]));
    entity->addComponent(renderer);
    entity->addComponent(material);
    entity->addComponent(layer);
}

PlanetScene::Counts PlanetScene::show(const std::shared_ptr<const planet::Cut>& cut, const planet::Sight& sight) {
    if (cut == cut_ && sight == sight_)
        return counts_;
    cut_ = cut;
    sight_ = sight;
    counts_ = {};
    std::vector<const planet::Cut::Leaf*> arrivals;
    for (const planet::Cut::Leaf& leaf : cut ? std::span(cut->leaves) : std::span<const planet::Cut::Leaf>()) {
        const planet::Visibility visibility = visibilityOf(leaf.extent, sight, cut->core);
        const bool drawn = visibility == planet::Visibility::Drawn;
        ++counts_.chunks[static_cast<std::size_t>(visibility)];
        counts_.triangles += drawn ? leaf.triangles : 0;
        const auto found = slots_.find(leaf.chunk.get());
        if (found == slots_.end()) {
            if (drawn)
                arrivals.push_back(&leaf);
            continue;
        }
        Slot& slot = found->second;
        slot.inCut = true;
        if (std::exchange(slot.enabled, drawn) != drawn)
            slot.entity->setEnabled(drawn);
        if (drawn && (leaf.morph != slot.leaf.morph || leaf.sides != slot.leaf.sides))
            slot.entity->setMorphs(slot.leaf = leaf);
    }
    dropSlotsOutsideCut();
    for (const planet::Cut::Leaf* leaf : arrivals)
        addSlot(*leaf);
    // Only those that no arrival has taken over need be emptied.
    for (; emptied_ < spare_.size(); ++emptied_)
        spare_[emptied_]->empty();
    return counts_;
}

void PlanetScene::dropSlotsOutsideCut() {
    for (auto slot = slots_.begin(); slot != slots_.end();) {
        if (std::exchange(slot->second.inCut, false)) {
            ++slot;
        } else {
            spare_.push_back(slot->second.entity);
            slot = slots_.erase(slot);
        }
    }
}

void PlanetScene::addSlot(const planet::Cut::Leaf& leaf) {
    if (spare_.empty())
        spare_.push_back(new ChunkEntity(groundEffect_, groundLayer_, root_));
    slots_[leaf.chunk.get()] = {leaf, true, spare_.back()};
    spare_.back()->show(leaf);
    spare_.pop_back();
    emptied_ = std::min(emptied_, spare_.size());
}

QImage PlanetScene::draw(const PlanetFrame& frame) {
    for (r::QAbstractTexture* texture : textures_)
        texture->setSize(frame.size.width(), frame.size.height());
    surface_->setExternalRenderTargetSize(frame.size);
    wireframe_->setEnabled(frame.show.wireframe);
    for (const auto& [name, value] : uniformsOf(frame)) {
        r::QParameter*& parameter = uniforms_[name];
        if (!parameter)
            uniformHolder_->addParameter(parameter = new r::QParameter(name, value));
        parameter->setValue(value);
    }
    // Shaders and textures are made during the first frames that name them, and show only afterwards.
    if (!warm_ && !slots_.empty()) {
        warm_ = true;
        for (int i = 0; i < 2; ++i)
            std::ignore = drawOnce();
    }
    return drawOnce();
}

QImage PlanetScene::drawOnce() {
    branch_->setEnabled(true);
    const std::unique_ptr<r::QRenderCaptureReply> reply(capture_->requestCapture());
    engine_.runBranch(*branch_);
    return reply->image();
}

} // namespace mortise::ui
