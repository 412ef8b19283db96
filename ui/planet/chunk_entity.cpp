#include "ui/planet/chunk_entity.h"

#include "ui/render/indexed_geometry.h"
#include "ui/render/qt_vectors.h"
#include "ui/viewport/world_painter.h"

#include <QMatrix4x4>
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
    : placing_(new Qt3DRender::QParameter("placing", QMatrix4x4())),
      morphs_(new Qt3DRender::QParameter("sideMorphs", QMatrix4x4())) {
    using planet::ChunkVertex;
    using Qt3DCore::QAttribute;
    geometry_ = new IndexedGeometry(sizeof(ChunkVertex),
                                    {{"vertexPosition", QAttribute::Float, 3, offsetof(ChunkVertex, position)},
                                     {"vertexMorph", QAttribute::Float, 3, offsetof(ChunkVertex, morph)},
                                     {"vertexNormal", QAttribute::Short, 4, offsetof(ChunkVertex, normal)},
                                     {"vertexCoarseNormal", QAttribute::Short, 4, offsetof(ChunkVertex, coarseNormal)},
                                     {"vertexGrainAndHeight", QAttribute::Float, 4, offsetof(ChunkVertex, grain)}},
                                    this);
    // Chunks are culled before they get here. Given some bounds, Qt3D does not read every vertex to find them.
    geometry_->setMinPoint({-1, -1, -1});
    geometry_->setMaxPoint({1, 1, 1});

    auto* material = new Qt3DRender::QMaterial(this);
    material->addParameter(placing_);
    material->addParameter(morphs_);
    addComponent(geometry_);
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
    const QColor colour = numberedColour(leaf.chunk->key.level);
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
    geometry_->setData({}, {});
}

void ChunkEntity::upload(const planet::Chunk& chunk) {
    const QByteArray vertices = viewOfList(chunk.points->drawn);
    const QByteArray indices = viewOfList(*chunk.indices);
    // The indices of a grid last as long as the program, and need no copy.
    geometry_->setData({vertices.data(), vertices.size()},
                       chunk.onGrid ? indices : QByteArray(indices.data(), indices.size()));
}

} // namespace mortise::ui
