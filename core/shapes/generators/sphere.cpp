#include "core/shapes/generators/common.h"

namespace mortise::generators {
namespace {

std::vector<Piece> spherePieces(const Parameters& parameters) {
    const Vec2 radii = Vec2(parameters.size()) * 0.5;
    const Turn turn = turnWithin(parameters);
    const int rings = parameters.count("rings");
    checkFacesOfPiece(static_cast<std::size_t>(rings) * turn.steps, "rings");
    std::vector<Vec2> silhouette(rings + 1);
    for (int ring = 0; ring <= rings; ++ring)
        silhouette[ring] = radii * cosineAndSine(180.0 * ring / rings - 90);
    return {turned(silhouette, turn)};
}

} // namespace

GeneratorKind sphere() {
    return {
        .name = "sphere",
        .label = shapeText("Sphere"),
        .parameters = {Parameter::size(), sidesParameter(), Parameter::count("rings", shapeText("Rings"), 8, 2, 256)},
        .pieces = spherePieces};
}

} // namespace mortise::generators
