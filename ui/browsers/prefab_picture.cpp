#include "ui/browsers/prefab_picture.h"

#include "core/build/builder.h"
#include "core/build/part_shading.h"
#include "core/document/document.h"
#include "core/editing/shapes/placed_brush.h"
#include "core/shapes/mesh_shape.h"
#include "ui/render/colours.h"
#include "ui/render/surface_palette.h"
#include "ui/window/theme.h"

#include <QIcon>

#include <glm/matrix.hpp>

namespace mortise::ui {
namespace {

/// A larger prefab would hold up the window, and gets an icon.
constexpr std::size_t mostPicturedBrushes = 3000;
constexpr int oversampling = 3;

/// Fills triangles into an image, seen from the front, a little from the right and from above.
class Rasteriser {
public:
    Rasteriser(const Bounds& subject, int side)
        : image(side, side, QImage::Format_RGB32),
          depths_(static_cast<std::size_t>(side) * side, -std::numeric_limits<double>::infinity()) {
        image.fill(colours::sky.lighter(165));
        toImage_.linear = glm::transpose(Placement{.rotation = {-20, 28, 0}}.transform().linear);
        Bounds seen;
        for (const Vec3& corner : cornersOf(subject))
            seen.include(toImage_.point(corner));
        const double zoom = 0.92 * side / std::max(seen.size().x, seen.size().y);
        const Vec3 scale{zoom, -zoom, zoom};
        toImage_ =
            Placement{.position = Vec3(side / 2.0) - seen.centre() * scale, .scale = scale}.transform() * toImage_;
    }

    void fill(std::array<Vec3, 3> corners, const TriangleLook& look, const ShownSurface& surface) {
        Bounds box;
        for (Vec3& corner : corners)
            box.include(corner = toImage_.point(corner));
        if (glm::cross(corners[1] - corners[0], corners[2] - corners[0]).z > -1e-9)
            return;
        const auto flat = [&](std::size_t corner) { return corners[corner] * Vec3(1, 1, 0); };
        const double light = 0.72 + 0.4 * glm::dot(look.normal, Vec3(-0.1, 0.7, 0.7));
        const QRect pixels =
            QRectF(QPointF(box.low.x, box.low.y), QPointF(box.high.x, box.high.y)).toAlignedRect() & image.rect();
        for (int y = pixels.top(); y <= pixels.bottom(); ++y) {
            for (int x = pixels.left(); x <= pixels.right(); ++x) {
                const Vec3 weights = cornerWeights({flat(0), flat(1), flat(2)}, {x + 0.5, y + 0.5, 0});
                const double depth = glm::dot(weights, Vec3(corners[0].z, corners[1].z, corners[2].z));
                double& nearest = depths_[y * image.width() + x];
                if (largestComponent(-weights) > 1e-9 || depth < nearest)
                    continue;
                nearest = depth;
                const Vec2 uv = look.uvs[0] * weights.x + look.uvs[1] * weights.y + look.uvs[2] * weights.z;
                const glm::ivec3 rgb(
                    glm::min(colourAt(surface, uv / surface.units.perRepeat(look.inTexels)) * light, 1.0) * 255.0);
                image.setPixel(x, y, qRgb(rgb.r, rgb.g, rgb.b));
            }
        }
    }

    QImage image;

private:
    static Vec3 colourAt(const ShownSurface& surface, const Vec2& uv) {
        const auto rgb = [](const QColor& colour) { return Vec3(colour.redF(), colour.greenF(), colour.blueF()); };
        if (!surface.finish || surface.finish->texture.isNull())
            return rgb(surface.colour);
        const QImage& texture = surface.finish->texture;
        const glm::ivec2 texel(glm::fract(uv) * Vec2(texture.width() - 1, texture.height() - 1));
        return rgb(surface.colour) * rgb(texture.pixelColor(texel.x, texel.y));
    }

    Transform toImage_;
    std::vector<double> depths_;
};

void addWallBehind(Document& document) {
    const NodeKey prefab =
        document.prefab(std::get<Instance>(document.node(document.child(NodeKey::Root, 0)).content).prefab);
    const auto reachesOut = [&](NodeKey key) {
        return document.node(key).operation == Operation::Subtract ||
               std::holds_alternative<Instance>(document.node(key).content);
    };
    if (!std::get<Group>(document.node(prefab).content).passThrough ||
        std::ranges::none_of(document.children(prefab), reachesOut))
        return;
    constexpr double margin = 0.25;
    Bounds wall = boundsOf(document, document.children(prefab)).grown(margin);
    wall.low = {wall.low.x, wall.low.y == -margin ? 0 : wall.low.y, -margin};
    wall.high.z = 0;
    document.apply({},
                   {AddNode{NodeKey::Root, 0, treeOf({.content = Box{wall.size()}, .placement = {wall.centre()}})}});
}

template <typename Visit>
void forEachPatch(const Builder& builder, const Visit& visit) {
    for (const PartId id : builder.partsInOrder())
        for (const auto& patch : builder.level().part(id).patches)
            visit(builder.level().part(id), *patch);
}

} // namespace

QImage pictureOfPrefab(Scene scene, int side) {
    Document document(std::move(scene));
    addWallBehind(document);
    Builder builder(document);
    Bounds shown;
    if (builder.collect() <= mostPicturedBrushes) {
        builder.update();
        forEachPatch(builder, [&](const Part&, const Patch& patch) {
            for (const Vec3& position : patch.positions)
                shown.include(position);
        });
    }
    if (shown.empty())
        return icon("instance").pixmap(side).toImage();

    SurfacePalette palette(document);
    Rasteriser rasteriser(shown, side * oversampling);
    forEachPatch(builder, [&](const Part& part, const Patch& patch) {
        PartShading shading(part);
        for (const Patch::Triangle& triangle : patch.triangles) {
            const auto [a, b, c] = triangle.corners;
            if (const TriangleLook& look = shading.lookOf(patch, triangle); look.drawn)
                rasteriser.fill({patch.positions[a], patch.positions[b], patch.positions[c]}, look,
                                palette.surfaceOf(*look.material, look.fileMaterial));
        }
    });
    return rasteriser.image.scaled(side, side, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

} // namespace mortise::ui
