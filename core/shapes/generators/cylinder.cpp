#include "core/shapes/generators/common.h"

namespace mortise::generators {
namespace {

std::vector<Piece> cylinderPieces(const Parameters& parameters) {
    const Vec3 half = parameters.size() * 0.5;
    return {turned(std::vector<Vec2>{{half.x, -half.y}, {half.x, half.y}}, turnWithin(parameters))};
}

} // namespace

GeneratorKind cylinder() {
    return {.name = "cylinder",
            .label = shapeText("Cylinder"),
            .parameters = {Parameter::size(), sidesParameter()},
            .pieces = cylinderPieces};
}

} // namespace mortise::generators
