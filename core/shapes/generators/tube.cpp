#include "core/shapes/generators/common.h"

#include <algorithm>
#include <cmath>

namespace mortise::generators {
namespace {

std::vector<Piece> tubePieces(const Parameters& parameters) {
    const Vec3 half = parameters.size() * 0.5;
    const Vec3 bore = half - parameters.number("thickness");
    if (std::min(bore.x, bore.z) < 0.0005)
        throw SenselessParameter("thickness", shapeText("leaves no hole"));
    const int sides = parameters.count("sides");
    const Turn outer{.steps = sides, .squash = half.z / half.x};
    const Turn inner{.steps = sides, .squash = bore.z / bore.x};
    const auto sectionAt = [&](int step) -> Section {
        return {outer.place({half.x, -half.y}, step), outer.place({half.x, half.y}, step),
                inner.place({bore.x, half.y}, step), inner.place({bore.x, -half.y}, step)};
    };
    std::vector<Piece> pieces(sides);
    for (int step = 0; step < sides; ++step) {
        pieces[step] = lofted(sectionAt(step), sectionAt(step + 1),
                              {.edges = {Surface::Side, Surface::Top, Surface::Inside, Surface::Bottom}});
        // An edge that cuts across the tip of a flat ellipse can let the bore through.
        if (!isConvex(pieces[step]))
            throw SenselessParameter("sides", shapeText("must be a multiple of 4 for so flat a tube"));
    }
    return pieces;
}

Transform tubeWallSlider(const Parameters& parameters) {
    return sliderFrom(parameters.size() * Vec3(0.5, 0.5, 0), {-1, 0, 0});
}

void fitTube(Parameters& parameters, const Vec3& size, bool) {
    parameters.set("thickness", std::min(0.25, std::min(size.x, size.z) / 8));
}

} // namespace

GeneratorKind tube() {
    return {.name = "tube",
            .label = shapeText("Tube"),
            .parameters = {Parameter::size(), sidesParameter(),
                           Parameter::length("thickness", shapeText("Thickness"), 0.25).draggedIn(tubeWallSlider)},
            .pieces = tubePieces,
            .fit = fitTube};
}

} // namespace mortise::generators
