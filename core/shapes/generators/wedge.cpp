#include "core/shapes/generators/common.h"

namespace mortise::generators {
namespace {

std::vector<Piece> wedgePieces(const Parameters& parameters) {
    const Vec3 half = parameters.size() * 0.5;
    const Profile profile{{{-half.z, -half.y}, {half.z, -half.y}, {half.z, half.y}},
                          {Surface::Bottom, Surface::End, Surface::Top}};
    return {extruded(profile, sideView, -half.x, half.x, Surface::Side, Surface::Side)};
}

} // namespace

GeneratorKind wedge() {
    return {.name = "wedge",
            .label = shapeText("Wedge"),
            .parameters = {Parameter::size()},
            .pieces = wedgePieces,
            .stance = GeneratorKind::Stance::Rising};
}

} // namespace mortise::generators
