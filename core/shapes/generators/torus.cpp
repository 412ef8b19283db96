#include "core/shapes/generators/common.h"

#include <algorithm>
#include <cmath>

namespace mortise::generators {
namespace {

std::vector<Piece> torusPieces(const Parameters& parameters) {
    const Vec3 half = parameters.size() * 0.5;
    const Vec2 radii{parameters.number("thickness") / 2, half.y};
    if (half.x - 2 * radii.x < 0.0005)
        throw SenselessParameter("thickness", shapeText("leaves no hole"));
    const Turn turn = turnWithin(parameters);
    const int rings = parameters.count("rings");
    checkFacesOfShape(static_cast<std::size_t>(rings) * turn.steps, "rings");
    Profile profile;
    for (int ring = 0; ring < rings; ++ring)
        profile.corners.push_back(Vec2(half.x - radii.x, 0) + radii * cosineAndSine(360.0 * ring / rings));
    std::vector<Piece> pieces;
    appendRevolved(profile, turn, pieces);
    return pieces;
}

Transform torusBodySlider(const Parameters& parameters) {
    return sliderFrom({parameters.size().x / 2, 0, 0}, {-1, 0, 0});
}

void fitTorus(Parameters& parameters, const Vec3& size, bool) {
    parameters.set("thickness", std::min(size.y, size.x * 0.375));
}

} // namespace

GeneratorKind torus() {
    return {.name = "torus",
            .label = shapeText("Torus"),
            .parameters = {Parameter::size({2, 0.5, 2}), sidesParameter(),
                           Parameter::count("rings", shapeText("Rings"), 8, 3, 256),
                           Parameter::length("thickness", shapeText("Thickness"), 0.5).draggedIn(torusBodySlider)},
            .pieces = torusPieces,
            .fit = fitTorus};
}

} // namespace mortise::generators
