#include "ui/render/finish_materials.h"

#include "ui/render/layer_materials.h"

#include <QVector4D>
#include <Qt3DRender/QAbstractTextureImage>
#include <Qt3DRender/QEffect>
#include <Qt3DRender/QMaterial>
#include <Qt3DRender/QParameter>
#include <Qt3DRender/QTexture>
#include <Qt3DRender/QTextureImageDataGenerator>
#include <Qt3DRender/QTextureWrapMode>

namespace mortise::ui {
namespace {

/// Images this small are pixel art, and look as their makers saw them only if their texels stay square.
constexpr int longestPixelArtSide = 128;

class ImageTexels : public Qt3DRender::QTextureImageDataGenerator {
public:
    explicit ImageTexels(QImage image) : image_(std::move(image)) {}

    Qt3DRender::QTextureImageDataPtr operator()() override {
        auto data = Qt3DRender::QTextureImageDataPtr::create();
        data->setImage(image_);
        return data;
    }
    bool operator==(const QTextureImageDataGenerator& other) const override {
        const auto* same = functor_cast<ImageTexels>(&other);
        return same && same->image_.cacheKey() == image_.cacheKey();
    }
    [[nodiscard]] qintptr id() const override { return Qt3DCore::functorTypeId<ImageTexels>(); }

private:
    QImage image_;
};

class ImageSource : public Qt3DRender::QAbstractTextureImage {
public:
    explicit ImageSource(const QImage& image) : texels_(QSharedPointer<ImageTexels>::create(image)) {}

    [[nodiscard]] Qt3DRender::QTextureImageDataGeneratorPtr dataGenerator() const override { return texels_; }

private:
    Qt3DRender::QTextureImageDataGeneratorPtr texels_;
};

void addTexture(Qt3DRender::QMaterial& material, const char* name, const QImage& image) {
    using Qt3DRender::QAbstractTexture;
    if (image.isNull())
        return;
    auto* texture = new Qt3DRender::QTexture2D(&material);
    texture->setFormat(QAbstractTexture::RGBA8_UNorm);
    texture->setSize(image.width(), image.height());
    texture->setGenerateMipMaps(true);
    texture->setMinificationFilter(QAbstractTexture::LinearMipMapLinear);
    const bool pixelArt = std::max(image.width(), image.height()) <= longestPixelArtSide;
    texture->setMagnificationFilter(pixelArt ? QAbstractTexture::Nearest : QAbstractTexture::Linear);
    texture->wrapMode()->setX(Qt3DRender::QTextureWrapMode::Repeat);
    texture->wrapMode()->setY(Qt3DRender::QTextureWrapMode::Repeat);
    texture->addTextureImage(new ImageSource(image));
    material.addParameter(new Qt3DRender::QParameter(name, texture));
}

} // namespace

Qt3DRender::QMaterial* FinishMaterials::material(const std::shared_ptr<const Finish>& finish) {
    Qt3DRender::QMaterial*& material = materials_[finish];
    if (material)
        return material;
    material = new Qt3DRender::QMaterial(owner_);
    material->setEffect(effectOf(*finish));
    material->addParameter(new Qt3DRender::QParameter(
        "finish", QVector4D(finish->roughness, finish->metallic, finish->opacity, finish->emission)));
    addTexture(*material, "colourMap", finish->texture);
    addTexture(*material, "normalMap", finish->normalMap);
    news_ = true;
    return material;
}

void FinishMaterials::dropUnused() {
    std::erase_if(materials_, [](const auto& each) {
        const bool unused = each.first.use_count() == 1;
        if (unused)
            delete each.second;
        return unused;
    });
}

Qt3DRender::QEffect* FinishMaterials::effectOf(const Finish& finish) {
    QByteArray defines = "#define FINISH\n";
    const auto define = [&](const char* name, bool wanted) {
        if (wanted)
            defines += QByteArray("#define ") + name + '\n';
    };
    define("COLOUR_MAP", !finish.texture.isNull());
    define("NORMAL_MAP", !finish.normalMap.isNull());
    define("TRIPLANAR", finish.triplanar);
    define("CUT_OUT", finish.cutOut);
    define("GLOSS", finish.roughness < 1 || finish.metallic > 0);
    Qt3DRender::QEffect*& effect = effects_[defines];
    if (!effect) {
        effect = makeEffect(Layer::Surfaces, defines);
        effect->setParent(owner_);
    }
    return effect;
}

} // namespace mortise::ui
