#pragma once

#include <Qt3DCore/QAttribute>
#include <Qt3DRender/QGeometryRenderer>

namespace mortise::ui {

/// Interleaved vertices with 32-bit indices, as a component of an entity.
class IndexedGeometry : public Qt3DRender::QGeometryRenderer {
public:
    /// One input of the vertex shader.
    struct Field {
        const char* name;
        Qt3DCore::QAttribute::VertexBaseType type;
        uint count;
        uint offset;
    };

    IndexedGeometry(uint vertexSize, std::initializer_list<Field> fields, Qt3DCore::QNode* parent);

    void setData(const QByteArray& vertices, const QByteArray& indices);

private:
    uint vertexSize_;
    Qt3DCore::QBuffer* vertices_;
    Qt3DCore::QBuffer* indices_;
};

} // namespace mortise::ui
