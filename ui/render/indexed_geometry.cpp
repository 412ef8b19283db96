#include "ui/render/indexed_geometry.h"

#include <Qt3DCore/QBuffer>
#include <Qt3DCore/QGeometry>

namespace mortise::ui {

IndexedGeometry::IndexedGeometry(uint vertexSize, std::initializer_list<Field> fields, Qt3DCore::QNode* parent)
    : QGeometryRenderer(parent), vertexSize_(vertexSize), vertices_(new Qt3DCore::QBuffer(this)),
      indices_(new Qt3DCore::QBuffer(this)) {
    using Qt3DCore::QAttribute;
    auto* layout = new Qt3DCore::QGeometry(this);
    for (const auto& [name, type, count, offset] : fields)
        layout->addAttribute(new QAttribute(vertices_, name, type, count, 0, offset, vertexSize, layout));
    auto* index = new QAttribute(indices_, QAttribute::UnsignedInt, 1, 0, 0, 0, layout);
    index->setAttributeType(QAttribute::IndexAttribute);
    layout->addAttribute(index);
    setGeometry(layout);
}

void IndexedGeometry::setData(const QByteArray& vertices, const QByteArray& indices) {
    vertices_->setData(vertices);
    indices_->setData(indices);
    for (Qt3DCore::QAttribute* attribute : geometry()->attributes())
        attribute->setCount(attribute->buffer() == indices_ ? indices.size() / sizeof(std::uint32_t)
                                                            : vertices.size() / vertexSize_);
}

} // namespace mortise::ui
