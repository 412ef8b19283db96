#include "ui/render/mesh_entity.h"

#include "ui/render/indexed_geometry.h"
#include "ui/render/layer_materials.h"
#include "ui/render/qt_vectors.h"

#include <Qt3DRender/QLayer>
#include <Qt3DRender/QMaterial>

#include <algorithm>

namespace mortise::ui {

MeshEntity::MeshEntity(Layer layer, const LayerMaterials& materials, Qt3DCore::QNode* parent) : QEntity(parent) {
    using Qt3DCore::QAttribute;
    geometry_ = new IndexedGeometry(sizeof(Vertex),
                                    {{"vertexPosition", QAttribute::Float, 3, offsetof(Vertex, position)},
                                     {"vertexNormal", QAttribute::Byte, 4, offsetof(Vertex, normal)},
                                     {"vertexColor", QAttribute::UnsignedByte, 4, offsetof(Vertex, colour)},
                                     {"vertexTexCoord", QAttribute::Float, 2, offsetof(Vertex, uv)}},
                                    this);
    geometry_->setPrimitiveType(drawsLines(layer) ? IndexedGeometry::Lines : IndexedGeometry::Triangles);
    addComponent(geometry_);
    addComponent(materials.tag(layer));
    addComponent(materials.material(layer));
}

void MeshEntity::setMaterial(Qt3DRender::QMaterial* material) {
    for (Qt3DRender::QMaterial* old : componentsOfType<Qt3DRender::QMaterial>())
        removeComponent(old);
    addComponent(material);
}

std::size_t MeshEntity::upload(std::span<const Mesh* const> meshes, const Bounds& bounds) {
    qsizetype vertexCount = 0;
    qsizetype indexCount = 0;
    for (const Mesh* mesh : meshes) {
        vertexCount += std::ssize(mesh->vertices);
        indexCount += std::ssize(mesh->indices);
    }
    setEnabled(indexCount > 0);

    QByteArray vertexBytes(vertexCount * qsizetype{sizeof(Vertex)}, Qt::Uninitialized);
    QByteArray indexBytes(indexCount * qsizetype{sizeof(std::uint32_t)}, Qt::Uninitialized);
    auto* nextVertex = reinterpret_cast<Vertex*>(vertexBytes.data());
    auto* nextIndex = reinterpret_cast<std::uint32_t*>(indexBytes.data());
    std::uint32_t base = 0;
    for (const Mesh* mesh : meshes) {
        nextVertex = std::ranges::copy(mesh->vertices, nextVertex).out;
        nextIndex = std::ranges::transform(mesh->indices, nextIndex, [&](auto index) { return base + index; }).out;
        base += static_cast<std::uint32_t>(mesh->vertices.size());
    }
    geometry_->setData(vertexBytes, indexBytes);
    // Given the bounds, Qt3D does not read every vertex to find them.
    if (!bounds.empty()) {
        geometry_->setMinPoint(toQt(bounds.low));
        geometry_->setMaxPoint(toQt(bounds.high));
    }
    return vertexBytes.size() + indexBytes.size();
}

} // namespace mortise::ui
