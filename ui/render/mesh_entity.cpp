#include "ui/render/mesh_entity.h"

#include "ui/render/layer_materials.h"
#include "ui/render/qt_vectors.h"

#include <Qt3DCore/QAttribute>
#include <Qt3DCore/QBuffer>
#include <Qt3DCore/QGeometry>
#include <Qt3DRender/QGeometryRenderer>
#include <Qt3DRender/QLayer>
#include <Qt3DRender/QMaterial>

#include <algorithm>

namespace mortise::ui {

using Qt3DCore::QAttribute;
using Qt3DRender::QGeometryRenderer;

MeshEntity::MeshEntity(Layer layer, const LayerMaterials& materials, Qt3DCore::QNode* parent)
    : QEntity(parent), renderer_(new QGeometryRenderer(this)), vertices_(new Qt3DCore::QBuffer(this)),
      indices_(new Qt3DCore::QBuffer(this)) {
    auto* geometry = new Qt3DCore::QGeometry(renderer_);
    const auto addAttribute = [&](const QString& name, QAttribute::VertexBaseType type, uint size, uint offset) {
        geometry->addAttribute(new QAttribute(vertices_, name, type, size, 0, offset, sizeof(Vertex), geometry));
    };
    addAttribute("vertexPosition", QAttribute::Float, 3, offsetof(Vertex, position));
    addAttribute("vertexNormal", QAttribute::Byte, 4, offsetof(Vertex, normal));
    addAttribute("vertexColor", QAttribute::UnsignedByte, 4, offsetof(Vertex, colour));
    addAttribute("vertexTexCoord", QAttribute::Float, 2, offsetof(Vertex, uv));

    auto* index = new QAttribute(indices_, QAttribute::UnsignedInt, 1, 0, 0, 0, geometry);
    index->setAttributeType(QAttribute::IndexAttribute);
    geometry->addAttribute(index);

    renderer_->setPrimitiveType(drawsLines(layer) ? QGeometryRenderer::Lines : QGeometryRenderer::Triangles);
    renderer_->setGeometry(geometry);
    addComponent(renderer_);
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
    vertices_->setData(vertexBytes);
    indices_->setData(indexBytes);
    for (QAttribute* attribute : renderer_->geometry()->attributes())
        attribute->setCount(attribute->buffer() == indices_ ? indexCount : vertexCount);
    // Given the bounds, Qt3D does not read every vertex to find them.
    if (!bounds.empty()) {
        renderer_->setMinPoint(toQt(bounds.low));
        renderer_->setMaxPoint(toQt(bounds.high));
    }
    return vertexBytes.size() + indexBytes.size();
}

} // namespace mortise::ui
