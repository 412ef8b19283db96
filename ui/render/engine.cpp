#include "ui/render/engine.h"

#include "ui/render/finish_materials.h"
#include "ui/render/layer_materials.h"
#include "ui/render/mesh_entity.h"
#include "ui/render/view_branch.h"

#include <QCoreApplication>
#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <Qt3DCore/QAspectEngine>
#include <Qt3DCore/QCoreAspect>
#include <Qt3DRender/QNoDraw>
#include <Qt3DRender/QRenderAspect>
#include <Qt3DRender/QRenderCapture>
#include <Qt3DRender/QRenderSettings>
#include <Qt3DRender/QRenderSurfaceSelector>

#include <algorithm>

namespace mortise::ui {

void prepareOpenGl() {
    qputenv("QT3D_RENDERER", "opengl");
    QSurfaceFormat format;
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    format.setDepthBufferSize(24);
    format.setSwapInterval(0);
    QSurfaceFormat::setDefaultFormat(format);
}

QString openGlProblem() {
    QOpenGLContext context;
    QOffscreenSurface surface;
    surface.create();
    if (context.create() && context.makeCurrent(&surface) && context.format().version() >= std::pair(3, 3))
        return {};
    return QCoreApplication::translate("Engine", "The viewports need OpenGL 3.3, which this display does not offer. "
                                                 "Install your graphics driver, or Mesa's software renderer "
                                                 "(libgl1-mesa-dri).");
}

struct Engine::State {
    /// What the pieces of one draw call have in common.
    using Kind = std::pair<Layer, std::shared_ptr<const Finish>>;
    using BatchEntities = std::map<Kind, MeshEntity*>;

    [[nodiscard]] MeshEntity* takeEntity(const Kind& kind);
    void putAway(const BatchEntities& entities);
    void addGridSquare();
    void run(Qt3DRender::QFrameGraphNode& branch);
    [[nodiscard]] QImage drawFrame(ViewBranch& view, const ViewFrame& frame);

    // The engine must be destroyed before the surface.
    QOffscreenSurface surface;
    Qt3DCore::QAspectEngine aspects;
    Qt3DCore::QEntity* scene = new Qt3DCore::QEntity;
    Qt3DRender::QFrameGraphNode* frameGraph = new Qt3DRender::QFrameGraphNode(scene);
    LayerMaterials materials{scene};
    FinishMaterials finishes{scene};
    std::vector<BatchEntities> batches;
    /// By layer. Qt3D is slow to destroy entities, so they are emptied and used again.
    std::array<std::vector<MeshEntity*>, layerCount> spare;
    std::vector<ViewBranch*> views;
};

Engine::Engine() : state_(std::make_unique<State>()) {
    state_->surface.create();

    // With no enabled branch that has a surface, processFrame() never returns.
    auto* keepAlive = new Qt3DRender::QRenderSurfaceSelector(state_->frameGraph);
    keepAlive->setSurface(&state_->surface);
    keepAlive->setExternalRenderTargetSize({1, 1});
    new Qt3DRender::QNoDraw(keepAlive);

    auto* settings = new Qt3DRender::QRenderSettings(state_->scene);
    settings->setActiveFrameGraph(state_->frameGraph);
    settings->setRenderPolicy(Qt3DRender::QRenderSettings::Always);
    state_->scene->addComponent(settings);
    state_->addGridSquare();

    state_->aspects.setRunMode(Qt3DCore::QAspectEngine::Manual);
    state_->aspects.registerAspect(new Qt3DCore::QCoreAspect);
    state_->aspects.registerAspect(new Qt3DRender::QRenderAspect);
    state_->aspects.setRootEntity(Qt3DCore::QEntityPtr(state_->scene));
}

Engine::~Engine() {
    state_->aspects.setRootEntity({});
}

std::size_t Engine::upload(BatchTree& batches) {
    std::size_t bytes = 0;
    for (const BatchTree::Batch batch : batches.takeChanged()) {
        std::map<State::Kind, std::vector<const Mesh*>> meshes;
        Bounds bounds;
        for (const BatchTree::DrawingId id : batches.drawingsOf(batch)) {
            bounds.include(batches.drawing(id).bounds);
            for (const Piece& piece : batches.drawing(id).pieces)
                meshes[{piece.layer, piece.finish}].push_back(&piece.mesh);
        }
        if (batch >= state_->batches.size())
            state_->batches.resize(batch + 1);
        State::BatchEntities before = std::exchange(state_->batches[batch], {});
        for (const auto& [kind, list] : meshes) {
            const auto kept = before.extract(kind);
            MeshEntity* entity = state_->batches[batch][kind] = kept ? kept.mapped() : state_->takeEntity(kind);
            bytes += entity->upload(list, bounds);
        }
        state_->putAway(before);
    }
    state_->finishes.dropUnused();
    return bytes;
}

void Engine::clear() {
    for (const State::BatchEntities& entities : std::exchange(state_->batches, {}))
        state_->putAway(entities);
}

QImage Engine::draw(std::size_t view, const ViewFrame& frame) {
    state_->views.resize(std::max(state_->views.size(), view + 1));
    ViewBranch*& branch = state_->views[view];
    if (!branch) {
        branch = new ViewBranch(state_->frameGraph, state_->scene, &state_->surface, state_->materials);
        // Shaders and textures are made during the first frames that name them, and show only afterwards.
        for (int i = 0; i < 2; ++i)
            (void)state_->drawFrame(*branch, frame);
    }
    if (state_->finishes.takeNews())
        (void)state_->drawFrame(*branch, frame);
    return state_->drawFrame(*branch, frame);
}

Qt3DCore::QEntity* Engine::scene() const {
    return state_->scene;
}

Qt3DRender::QFrameGraphNode* Engine::frameGraph() const {
    return state_->frameGraph;
}

QObject* Engine::surface() const {
    return &state_->surface;
}

void Engine::runBranch(Qt3DRender::QFrameGraphNode& branch) {
    state_->run(branch);
}

MeshEntity* Engine::State::takeEntity(const Kind& kind) {
    const auto& [layer, finish] = kind;
    std::vector<MeshEntity*>& unused = spare[static_cast<std::size_t>(layer)];
    if (unused.empty())
        unused.push_back(new MeshEntity(layer, materials, scene));
    MeshEntity* entity = unused.back();
    unused.pop_back();
    entity->setMaterial(finish ? finishes.material(finish) : materials.material(layer));
    return entity;
}

void Engine::State::putAway(const BatchEntities& entities) {
    for (const auto& [kind, entity] : entities) {
        entity->upload({}, {});
        spare[static_cast<std::size_t>(kind.first)].push_back(entity);
    }
}

void Engine::State::addGridSquare() {
    const Mesh square{
        {{.position = {-1, -1, 0}}, {.position = {1, -1, 0}}, {.position = {1, 1, 0}}, {.position = {-1, 1, 0}}},
        {0, 1, 2, 0, 2, 3}};
    (new MeshEntity(Layer::Grid, materials, scene))->upload(std::array{&square}, {Vec3(-1), Vec3(1)});
}

QImage Engine::State::drawFrame(ViewBranch& view, const ViewFrame& frame) {
    const std::unique_ptr<Qt3DRender::QRenderCaptureReply> reply(view.request(frame));
    run(view);
    return reply->image();
}

void Engine::State::run(Qt3DRender::QFrameGraphNode& branch) {
    aspects.processFrame();
    branch.setEnabled(false);
    // This frame draws nothing, and delivers the picture.
    aspects.processFrame();
}

} // namespace mortise::ui
