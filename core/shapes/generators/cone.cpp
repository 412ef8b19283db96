#include "core/shapes/generators/common.h"

namespace mortise::generators {
namespace {

std::vector<Piece> conePieces(const Parameters& parameters) {
    const Vec3 half = parameters.size() * 0.5;
    return {turned(std::vector<Vec2>{{half.x, -half.y}, {half.x * parameters.number("top"), half.y}},
                   turnWithin(parameters))};
}

Transform coneTopSlider(const Parameters& parameters) {
    const Vec3 half = parameters.size() * 0.5;
    return sliderFrom({0, half.y, 0}, {half.x, 0, 0});
}

} // namespace

GeneratorKind cone() {
    const Parameter top{"top", shapeText("Top"), Parameter::Type::Ratio, 0.0, 0, 1};
    return {.name = "cone",
            .label = shapeText("Cone"),
            .parameters = {Parameter::size(), sidesParameter(), top.draggedIn(coneTopSlider)},
            .pieces = conePieces};
}

} // namespace mortise::generators
