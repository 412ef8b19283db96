#include "ui/render/surface_palette.h"

#include "core/document/document.h"
#include "core/shapes/polygon_mesh.h"
#include "ui/render/material_colour.h"

#include <QPainter>

namespace mortise::ui {
namespace {

/// Larger images are shown smaller, and exported as they are.
constexpr int longestShownSide = 2048;

constexpr int darkestLine = 90;

/// The same hue, light enough to be seen against the drawing board.
QColor lineColourOf(const QColor& mean) {
    return QColor::fromHsv(mean.hsvHue(), std::min(mean.hsvSaturation(), 90), std::max(mean.value(), 180)).toRgb();
}

} // namespace

const ShownSurface& SurfacePalette::surfaceOf(const std::string& name, const MeshMaterial* ofFile) {
    const auto [place, isNew] = entries_.try_emplace(name);
    Entry& entry = place->second;
    if (isNew) {
        entry.defined = definitionOf(name);
        const Material fallback = ofFile ? Material{ofFile->color, ofFile->texture} : Material{};
        entry.surface = makeSurface(name, withAbsolutePaths(entry.defined.value_or(fallback), document_.folder()));
        Finish triplanar = entry.surface.finish ? *entry.surface.finish : Finish{};
        triplanar.triplanar = true;
        entry.surface.onVolumes = std::make_shared<const Finish>(std::move(triplanar));
    }
    return entry.surface;
}

bool SurfacePalette::refresh() {
    return std::erase_if(entries_, [&](const auto& each) { return each.second.defined != definitionOf(each.first); }) >
           0;
}

void SurfacePalette::clear() {
    entries_.clear();
    images_.clear();
}

std::optional<Material> SurfacePalette::definitionOf(const std::string& name) const {
    const auto found = document_.materials().find(name);
    return found == document_.materials().end() ? std::nullopt : std::optional(found->second);
}

ShownSurface SurfacePalette::makeSurface(const std::string& name, const Material& material) {
    const QColor colour = materialColour({{name, material}}, name);
    ShownSurface surface{colour, colour.value() < darkestLine ? lineColourOf(colour) : colour, nullptr,
                         UvUnits::of(material), material.opacity < 1};
    if (Material{.color = material.color, .textureScale = material.textureScale, .unknown = material.unknown} ==
        material)
        return surface;

    Finish finish{.normalMap = imageOf(material.normalMap),
                  .roughness = static_cast<float>(material.roughness),
                  .metallic = static_cast<float>(material.metallic),
                  .opacity = static_cast<float>(material.opacity),
                  .emission = static_cast<float>(material.emission)};
    if (!material.texture.empty()) {
        const QImage& texture = imageOf(material.texture);
        finish.texture = texture.isNull() ? placeholderImage() : texture;
        finish.cutOut = !surface.seenThrough && hasHoles(finish.texture);
        surface.lineColour =
            lineColourOf(finish.texture.scaled(1, 1, Qt::IgnoreAspectRatio, Qt::SmoothTransformation).pixelColor(0, 0));
    }
    surface.finish = std::make_shared<const Finish>(std::move(finish));
    return surface;
}

const QImage& SurfacePalette::imageOf(const std::string& name) {
    const auto [place, isNew] = images_.try_emplace(name);
    QImage& image = place->second;
    if (isNew && !name.empty())
        image = loadImage(name);
    if (std::max(image.width(), image.height()) > longestShownSide)
        image = image.scaled(image.size().boundedTo({longestShownSide, longestShownSide}), Qt::IgnoreAspectRatio,
                             Qt::SmoothTransformation);
    return image;
}

const QImage& placeholderImage() {
    static const QImage image = [] {
        QImage squares(64, 64, QImage::Format_RGB32);
        squares.fill(QColor(0x5c, 0x4a, 0x62));
        QPainter painter(&squares);
        for (const int corner : {0, 32})
            painter.fillRect(corner, corner, 32, 32, QColor(0xc8, 0x6c, 0xc0));
        return squares;
    }();
    return image;
}

} // namespace mortise::ui
