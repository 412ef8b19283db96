#include "ui/planet/chunk_entity.h"

#include "ui/render/qt_vectors.h"
#include "ui/terrain/terrain_overlay.h"

#include <QMatrix4x4>
#include <Qt3DCore/QAttribute>
#include <Qt3DCore/QBuffer>
#include <Qt3DCore/QGeometry>
#include <Qt3DRender/QGeometryRenderer>
#include <Qt3DRender/QLayer>
#include <Qt3DRender/QMaterial>
#include <Qt3DRender/QParameter>

namespace mortise::ui {
namespace {

template <typename Item>
QByteArray viewOfList(const std::vector<Item>& items) {
    return QByteArray::fromRawData(reinterpret_cast<const char*>(items.data()),
                                   std::ssize(items) * qsizetype{sizeof(Item)});
}

QVector2D packedMorph(const planet::Morph& morph) {
    return {static_cast<float>(morph.start), static_cast<float>(morph.rate)};
}

} // namespace

ChunkEntity::ChunkEntity(Qt3DRender::QEffect* effect, Qt3DRender::QLayer* layer, Qt3DCore::QNode* parent)
    : renderer_(new Qt3DRender::QGeometryRenderer(this)), vertices_(new Qt3DCore::QBuffer(this)),
      indices_(new Qt3DCore::QBuffer(this)), placing_(new Qt3DRender::QParameter("placing", QMatrix4x4())),
      morphs_(new Qt3DRender::QParameter("sideMorphs", QMatrix4x4())) {
    using planet::ChunkVertex;
    using Qt3DCore::QAttribute;
    auto* geometry = new Qt3DCore::QGeometry(renderer_);
    const auto addAttribute = [&](const QString& name, QAttribute::VertexBaseType type, uint size, uint offset) {
        geometry->addAttribute(new QAttribute(vertices_, name, type, size, 0, offset, sizeof(ChunkVertex), geometry));
    };
    addAttribute("vertexPosition", QAttribute::Float, 3, offsetof(ChunkVertex, position));
    addAttribute("vertexMorph", QAttribute::Float, 3, offsetof(ChunkVertex, morph));
    addAttribute("vertexNormal", QAttribute::Short, 4, offsetof(ChunkVertex, normal));
    addAttribute("vertexCoarseNormal", QAttribute::Short, 4, offsetof(ChunkVertex, coarseNormal));
    addAttribute("vertexGrainAndHeight", QAttribute::Float, 4, offsetof(ChunkVertex, grain));
    auto* index = new QAttribute(indices_, QAttribute::UnsignedInt, 1, 0, 0, 0, geometry);
    index->setAttributeType(QAttribute::IndexAttribute);
    geometry->addAttribute(index);
    renderer_->setGeometry(geometry);
    // Chunks are culled before they get here. Given some bounds, Qt3D does not read every vertex to find them.
    renderer_->setMinPoint({-1, -1, -1});
    renderer_->setMaxPoint({1, 1, 1});

    auto* material = new Qt3DRender::QMaterial(this);
    material->addParameter(placing_);
    material->addParameter(morphs_);
    addComponent(renderer_);
    addComponent(material);
    // Last, so that Qt3D hears of all this at once.
    setParent(parent);
    material->setEffect(effect);
    addComponent(layer);
}

void ChunkEntity::show(const planet::Cut::Leaf& leaf) {
    setEnabled(true);
    upload(*leaf.chunk);
    setMorphs(leaf);
}

void ChunkEntity::setMorphs(const planet::Cut::Leaf& leaf) {
    const Vec3& origin = leaf.chunk->extent.origin;
    const Vec3 high{glm::vec3(origin)};
    const QColor colour = colourOfLevel(leaf.chunk->key.level);
    QMatrix4x4 placing;
    placing.setColumn(0, toQt(high).toVector4D());
    placing.setColumn(1, toQt(origin - high).toVector4D());
    placing.setColumn(2, {colour.redF(), colour.greenF(), colour.blueF(), 0});
    placing.setColumn(3, packedMorph(leaf.morph).toVector4D());
    placing_->setValue(placing);
    QMatrix4x4 morphs;
    for (int side = 0; side < 4; ++side) {
        const QVector2D theirs = packedMorph(leaf.sides[side][1]);
        morphs.setColumn(side, {packedMorph(leaf.sides[side][0]), theirs.x(), theirs.y()});
    }
    morphs_->setValue(morphs);
}

void ChunkEntity::empty() {
    setEnabled(false);
    vertices_->setData({});
    indices_->setData({});
}

void ChunkEntity::upload(const planet::Chunk& chunk) {
    const QByteArray vertices = viewOfList(chunk.points->drawn);
    vertices_->setData({vertices.data(), vertices.size()});
    // Those of a grid last as long as the program, and need no copy.
    const QByteArray indices = viewOfList(*chunk.indices);
    indices_->setData(chunk.onGrid ? indices : QByteArray(indices.data(), indices.size()));
    for (Qt3DCore::QAttribute* attribute : renderer_->geometry()->attributes())
        attribute->setCount(attribute->buffer() == indices_ ? chunk.indices->size() : chunk.points->drawn.size());
}

} // namespace mortise::ui
