#include "ui/render/view_branch.h"

#include "core/assets/property_values.h"
#include "ui/render/colours.h"
#include "ui/render/layer_materials.h"
#include "ui/render/qt_vectors.h"

#include <Qt3DCore/QEntity>
#include <Qt3DRender/QBlendEquation>
#include <Qt3DRender/QBlendEquationArguments>
#include <Qt3DRender/QCameraLens>
#include <Qt3DRender/QCameraSelector>
#include <Qt3DRender/QClearBuffers>
#include <Qt3DRender/QCullFace>
#include <Qt3DRender/QDepthTest>
#include <Qt3DRender/QFrustumCulling>
#include <Qt3DRender/QLayerFilter>
#include <Qt3DRender/QNoDepthMask>
#include <Qt3DRender/QNoDraw>
#include <Qt3DRender/QParameter>
#include <Qt3DRender/QPolygonOffset>
#include <Qt3DRender/QRenderCapture>
#include <Qt3DRender/QRenderPassFilter>
#include <Qt3DRender/QRenderStateSet>
#include <Qt3DRender/QRenderSurfaceSelector>
#include <Qt3DRender/QRenderTarget>
#include <Qt3DRender/QRenderTargetSelector>
#include <Qt3DRender/QTechniqueFilter>
#include <Qt3DRender/QTexture>
#include <Qt3DRender/QViewport>

#include <glm/ext/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>

namespace mortise::ui {
namespace {

namespace r = Qt3DRender;

/// How a pass meets what is drawn already.
enum class Depth : std::uint8_t { Opaque, InFront, Through };

struct Pass {
    Shading shading;
    Layer layer;
    Depth depth;
    /// Multiplies the colours of the layer.
    QVector4D ink{1, 1, 1, 1};
};

// In drawing order.
constexpr std::array passTable{
    Pass{Shading::Shaded, Layer::Surfaces, Depth::Opaque},
    Pass{Shading::Shaded, Layer::Grid, Depth::InFront},
    Pass{Shading::Shaded, Layer::Edges, Depth::InFront, {0.16F, 0.15F, 0.17F, 0.55F}},
    Pass{Shading::Shaded, Layer::Glass, Depth::InFront},
    Pass{Shading::Shaded, Layer::Volumes, Depth::InFront, {1, 1, 1, 0.3F}},
    Pass{Shading::Shaded, Layer::Outlines, Depth::InFront, {1, 1, 1, 0.45F}},
    Pass{Shading::Shaded, Layer::Selection, Depth::Through, {1, 1, 1, 0.3F}},
    Pass{Shading::Shaded, Layer::Selection, Depth::InFront},

    Pass{Shading::Wireframe, Layer::Grid, Depth::Through},
    Pass{Shading::Wireframe, Layer::Seams, Depth::Through, {1, 1, 1, 0.3F}},
    Pass{Shading::Wireframe, Layer::Edges, Depth::Through, {1, 1, 1, 0.6F}},
    Pass{Shading::Wireframe, Layer::Outlines, Depth::Through, {1, 1, 1, 0.45F}},
    Pass{Shading::Wireframe, Layer::Selection, Depth::Through},

    Pass{Shading::XRay, Layer::Grid, Depth::Through},
    Pass{Shading::XRay, Layer::Surfaces, Depth::Through, {1, 1, 1, 0.13F}},
    Pass{Shading::XRay, Layer::Glass, Depth::Through, {1, 1, 1, 0.13F}},
    Pass{Shading::XRay, Layer::Outlines, Depth::Through, {1, 1, 1, 0.5F}},
    Pass{Shading::XRay, Layer::Seams, Depth::Through, {1, 1, 1, 0.25F}},
    Pass{Shading::XRay, Layer::Edges, Depth::Through, {1.1F, 1.1F, 1.1F, 0.55F}},
    Pass{Shading::XRay, Layer::Selection, Depth::Through},
};

void addBlending(r::QRenderStateSet* states) {
    auto* blend = new r::QBlendEquationArguments;
    blend->setSourceRgb(r::QBlendEquationArguments::SourceAlpha);
    blend->setDestinationRgb(r::QBlendEquationArguments::OneMinusSourceAlpha);
    blend->setSourceAlpha(r::QBlendEquationArguments::Zero);
    blend->setDestinationAlpha(r::QBlendEquationArguments::One);
    states->addRenderState(blend);
    states->addRenderState(new r::QBlendEquation);
    states->addRenderState(new r::QNoDepthMask);
}

r::QRenderStateSet* statesOf(const Pass& pass, r::QFrameGraphNode* parent) {
    auto* states = new r::QRenderStateSet(parent);
    auto* depth = new r::QDepthTest;
    depth->setDepthFunction(pass.depth == Depth::Through ? r::QDepthTest::Always : r::QDepthTest::LessOrEqual);
    states->addRenderState(depth);

    const bool faces = pass.layer != Layer::Grid && !drawsLines(pass.layer);
    auto* cull = new r::QCullFace;
    cull->setMode(faces ? r::QCullFace::Back : r::QCullFace::NoCulling);
    states->addRenderState(cull);

    if (pass.depth == Depth::Opaque || pass.layer == Layer::Grid) {
        // Faces step back, so that the edges on them show, and the grid steps back behind a floor.
        const float steps = pass.layer == Layer::Grid ? 2 : 1;
        auto* offset = new r::QPolygonOffset;
        offset->setScaleFactor(1.5F * steps);
        offset->setDepthSteps(3 * steps);
        states->addRenderState(offset);
    }
    if (pass.depth != Depth::Opaque)
        addBlending(states);
    return states;
}

QMatrix4x4 qtMatrix(const glm::dmat4& matrix) {
    const glm::mat4 rows(glm::transpose(matrix));
    return QMatrix4x4(glm::value_ptr(rows));
}

QVector3D rgbOf(const QColor& colour) {
    return {colour.redF(), colour.greenF(), colour.blueF()};
}

/// The slope and the offset that take the cosine of an angle off a lamp's axis to how much of its light goes there.
Vec2 beamRampOf(const Light& lamp) {
    if (lamp.kind != Light::Kind::Spot)
        return {0, 1};
    const double outer = std::cos(glm::radians(lamp.cone / 2));
    const double inner = std::cos(glm::radians(lamp.cone / 2 * Light::brightShareOfCone));
    return Vec2(1, -outer) / (inner - outer);
}

} // namespace

ViewBranch::ViewBranch(r::QFrameGraphNode* parent, Qt3DCore::QNode* scene, QObject* surface,
                       const LayerMaterials& materials)
    : QSubtreeEnabler(parent), surface_(new r::QRenderSurfaceSelector(this)),
      targetSelector_(new r::QRenderTargetSelector(surface_)), uniformHolder_(new r::QTechniqueFilter(targetSelector_)),
      draft_(makeTarget(false)), fine_(makeTarget(true)) {
    setEnabled(false);
    surface_->setSurface(surface);

    // The shaders have their own matrix. This camera serves for culling.
    auto* camera = new Qt3DCore::QEntity(scene);
    lens_ = new r::QCameraLens(camera);
    camera->addComponent(lens_);
    auto* cameraSelector = new r::QCameraSelector(new r::QViewport(uniformHolder_));
    cameraSelector->setCamera(camera);

    clear_ = new r::QClearBuffers(cameraSelector);
    clear_->setBuffers(r::QClearBuffers::ColorDepthBuffer);
    new r::QNoDraw(clear_);
    addPasses(cameraSelector, materials);
    capture_ = new r::QRenderCapture(cameraSelector);
    new r::QNoDraw(capture_);
}

r::QRenderCaptureReply* ViewBranch::request(const ViewFrame& frame) {
    const Target& target = frame.draft ? draft_ : fine_;
    for (r::QAbstractTexture* texture : target.textures)
        texture->setSize(frame.size().width(), frame.size().height());
    targetSelector_->setTarget(target.target);
    surface_->setExternalRenderTargetSize(frame.size());

    for (std::size_t i = 0; i < passTable.size(); ++i)
        passes_[i]->setEnabled(passTable[i].shading == frame.shading &&
                               (passTable[i].layer != Layer::Grid || frame.gridStep > 0));
    const QColor backdrop = frame.view.orthographic ? colours::drawingBoard : colours::sky;
    clear_->setClearColor(backdrop);
    setUniform("backdrop", rgbOf(backdrop));
    setUniform("accent", rgbOf(colours::accent));
    setEye(frame);
    setLighting(frame);
    setGrid(frame);

    setEnabled(true);
    return capture_->requestCapture();
}

ViewBranch::Target ViewBranch::makeTarget(bool antialiased) {
    Target result{new r::QRenderTarget(this)};
    for (const bool depth : {false, true}) {
        r::QAbstractTexture* texture = nullptr;
        if (antialiased) {
            texture = new r::QTexture2DMultisample(result.target);
            texture->setSamples(4);
        } else {
            texture = new r::QTexture2D(result.target);
        }
        texture->setFormat(depth ? r::QAbstractTexture::D24 : r::QAbstractTexture::RGBA8_UNorm);
        auto* output = new r::QRenderTargetOutput(result.target);
        output->setAttachmentPoint(depth ? r::QRenderTargetOutput::Depth : r::QRenderTargetOutput::Color0);
        output->setTexture(texture);
        result.target->addOutput(output);
        result.textures[depth ? 1 : 0] = texture;
    }
    return result;
}

void ViewBranch::addPasses(r::QFrameGraphNode* parent, const LayerMaterials& materials) {
    for (const Pass& pass : passTable) {
        passes_.push_back(new r::QSubtreeEnabler(parent));
        auto* layer = new r::QLayerFilter(passes_.back());
        layer->addLayer(materials.tag(pass.layer));
        auto* ink = new r::QRenderPassFilter(statesOf(pass, layer));
        ink->addParameter(new r::QParameter("ink", pass.ink));
        if (pass.layer != Layer::Grid)
            new r::QFrustumCulling(ink);
    }
}

void ViewBranch::setUniform(const char* name, const QVariant& value) {
    r::QParameter*& parameter = uniforms_[name];
    if (!parameter) {
        parameter = new r::QParameter(name, value);
        uniformHolder_->addParameter(parameter);
    }
    parameter->setValue(value);
}

void ViewBranch::setEye(const ViewFrame& frame) {
    const glm::dmat4 eyeToClip = frame.eyeToClip();
    const Vec3 high{glm::vec3(frame.view.eye)};
    lens_->setProjectionMatrix(qtMatrix(glm::translate(eyeToClip, -frame.view.eye)));
    setUniform("eyeToClip", qtMatrix(eyeToClip));
    setUniform("eyeHigh", toQt(high));
    setUniform("eyeLow", toQt(frame.view.eye - high));
    setUniform("eyeNearby", toQt(glm::mod(frame.view.eye, 64.0)));
    setUniform("hazePerMetre", frame.view.orthographic ? 0.0F : 1.0F / 700);
    setUniform("pixelRatio", static_cast<float>(frame.pixelRatio));
    setUniform("pixelSize", QVector2D(toQt(2.0 / frame.view.size)));
}

void ViewBranch::setLighting(const ViewFrame& frame) {
    const auto& [levelHasLamps, sun, lamps] = frame.lighting;
    setUniform("keyDirection", toQt(sun ? -sun->direction : Vec3(0.20, 0.76, 0.62)));
    setUniform("keyTint", toQt(sun ? linearFromSrgb(sun->colour) * (1.2 * sun->intensity / (1 + sun->intensity))
                                   : Vec3(0.80, 0.74, 0.62)));
    setUniform("daylight", levelHasLamps && !sun ? 0.8F : 1.0F);
    setUniform("lampCount", static_cast<int>(lamps.size()));
    QVariantList places(mostLamps, QVector4D());
    QVariantList tints = places;
    QVariantList axes = places;
    for (qsizetype i = 0; i < std::ssize(lamps); ++i) {
        const Light& lamp = lamps[i];
        const Vec2 ramp = beamRampOf(lamp);
        places[i] = QVector4D(toQt(lamp.position - frame.view.eye), static_cast<float>(1 / (lamp.range * lamp.range)));
        tints[i] = QVector4D(toQt(linearFromSrgb(lamp.colour) * lamp.intensity), static_cast<float>(ramp.y));
        axes[i] = QVector4D(toQt(lamp.direction * ramp.x), 0);
    }
    setUniform("lampPlaces[0]", places);
    setUniform("lampColours[0]", tints);
    setUniform("lampAxes[0]", axes);
}

void ViewBranch::setGrid(const ViewFrame& frame) {
    setUniform("gridStep", static_cast<float>(frame.gridStep));
    if (frame.gridStep == 0)
        return;
    const GridSquare square = gridSquareOf(frame);
    const glm::dmat3 sides(square.halfSide);
    setUniform("gridCentre", toQt(square.centre));
    setUniform("gridU", toQt(sides[square.uAxis]));
    setUniform("gridV", toQt(sides[square.vAxis]));
    setUniform("gridReach", static_cast<float>(square.reach));
    setUniform("gridPhase", QVector2D(toQt(square.phase)));
    setUniform("gridOffset", QVector2D(toQt(square.offset)));
    setUniform("gridUColour", rgbOf(colours::axes[square.uAxis]));
    setUniform("gridVColour", rgbOf(colours::axes[square.vAxis]));
}

} // namespace mortise::ui
