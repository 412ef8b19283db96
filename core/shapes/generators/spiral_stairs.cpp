#include "core/shapes/generators/common.h"

#include <algorithm>
#include <cmath>

namespace mortise::generators {
namespace {

std::vector<Piece> spiralPieces(const Parameters& parameters) {
    const Vec3 half = parameters.size() * 0.5;
    const double well = half.x * parameters.number("well");
    const int steps = parameters.count("steps");
    const double sweep = parameters.number("angle") / steps;
    if (std::abs(sweep) < 0.01 || std::abs(sweep) > 180)
        throw SenselessParameter("angle", shapeText("must give each step between 0.01 and 180 degrees"));
    const int facets = static_cast<int>(std::ceil(std::abs(sweep) * parameters.count("sides") / 360 - 1e-9));
    checkFacesOfShape(std::size_t{6} * facets * steps, "sides");
    std::vector<Piece> pieces;
    for (int step = 0; step < steps; ++step) {
        const double top = half.y * (2.0 * (step + 1) / steps - 1);
        appendRevolved(treadProfile(well, half.x, top, -half.y, parameters.number("thickness")),
                       {facets, sweep, sweep * step, half.z / half.x}, pieces);
    }
    return pieces;
}

Transform stairWellSlider(const Parameters& parameters) {
    const Vec3 half = parameters.size() * 0.5;
    return sliderFrom({0, -half.y, 0}, {half.x, 0, 0});
}

void fitSpiral(Parameters& parameters, const Vec3& size, bool carves) {
    fitSteps(parameters, size, carves);
    parameters.set("angle", std::min(22.5 * parameters.number("steps"), 7200.0));
}

} // namespace

GeneratorKind spiralStairs() {
    const Parameter well{"well", shapeText("Well"), Parameter::Type::Ratio, 0.25, 0, 0.99};
    return {.name = "spiralStairs",
            .label = shapeText("Spiral stairs"),
            .parameters = {Parameter::size({4, 4, 4}), Parameter::count("steps", shapeText("Steps"), 16, 1, 1024),
                           Parameter::angle(360, -7200, 7200), well.draggedIn(stairWellSlider),
                           Parameter::length("thickness", shapeText("Thickness"), 0.375, 0), sidesParameter()},
            .pieces = spiralPieces,
            .stance = GeneratorKind::Stance::Standing,
            .fit = fitSpiral};
}

} // namespace mortise::generators
