#include "core/shapes/generators/common.h"

#include <algorithm>
#include <cmath>

namespace mortise::generators {
namespace {

std::vector<Piece> stairsPieces(const Parameters& parameters) {
    const Vec3 half = parameters.size() * 0.5;
    const int steps = parameters.count("steps");
    const auto nosing = [&](int step) { return Vec2(half.z, half.y) * (2.0 * step / steps - 1); };
    std::vector<Piece> pieces(steps);
    for (int step = 0; step < steps; ++step) {
        const Vec2 back = nosing(step + 1);
        const Profile tread = treadProfile(nosing(step).x, back.x, back.y, -half.y, parameters.number("thickness"));
        pieces[step] = extruded({tread.corners, {Surface::Bottom, Surface::End, Surface::Top, Surface::Start}},
                                sideView, -half.x, half.x, Surface::Side, Surface::Side);
    }
    return pieces;
}

} // namespace

GeneratorKind stairs() {
    return {.name = "stairs",
            .label = shapeText("Stairs"),
            .parameters = {Parameter::size({1, 2, 3}), Parameter::count("steps", shapeText("Steps"), 8, 1, 1024),
                           Parameter::length("thickness", shapeText("Thickness"), 0, 0)},
            .pieces = stairsPieces,
            .stance = GeneratorKind::Stance::Rising,
            .fit = fitSteps};
}

} // namespace mortise::generators
