#include "ui/render/mesh_making.h"

#include <QColor>

namespace mortise::ui {

Rgba packed(const QColor& colour) {
    const QRgb rgb = colour.rgb();
    const auto byte = [](int value) { return static_cast<std::uint8_t>(value); };
    return {byte(qRed(rgb)), byte(qGreen(rgb)), byte(qBlue(rgb)), 255};
}

std::array<std::int8_t, 4> packedNormal(const Vec3& direction, double highlight) {
    const double length = glm::length(direction);
    const Vec3 unit = length > 0 ? direction / length : Vec3(0, 1, 0);
    const auto byte = [](double value) { return static_cast<std::int8_t>(std::lround(value * 127)); };
    return {byte(unit.x), byte(unit.y), byte(unit.z), byte(highlight)};
}

void addPiece(Drawing& drawing, Layer layer, Mesh mesh, std::shared_ptr<const Finish> finish) {
    if (mesh.indices.empty())
        return;
    for (const Vertex& vertex : mesh.vertices)
        drawing.bounds.include(Vec3(vertex.position));
    drawing.pieces.push_back({layer, std::move(mesh), std::move(finish)});
}

} // namespace mortise::ui
