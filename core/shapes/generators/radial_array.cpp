#include "core/shapes/generators/common.h"

#include <algorithm>
#include <cmath>

namespace mortise::generators {
namespace {

/// Round a whole turn the last copy would fall on the first, so it stops one step short.
std::vector<Transform> copiesInRing(const Parameters& parameters) {
    const int count = parameters.count("count");
    const double angle = parameters.number("angle");
    if (count > 1 && angle == 0 && parameters.number("rise") == 0)
        throw SenselessParameter("angle", shapeText("puts every copy in one place"));
    const int gaps = std::abs(angle) == 360 ? count : std::max(count - 1, 1);
    std::vector<Transform> copies(count);
    for (int i = 0; i < count; ++i)
        copies[i] = Placement{{0, parameters.number("rise") * i, 0}, {0, angle * i / gaps, 0}}.transform();
    return copies;
}

} // namespace

GeneratorKind radialArray() {
    return {.name = "radialArray",
            .label = shapeText("Radial array"),
            .parameters = {copiesParameter(6), Parameter::angle(360, -7200, 7200),
                           Parameter::length("rise", shapeText("Rise"), 0, -1000), passThroughParameter()},
            .copies = copiesInRing};
}

} // namespace mortise::generators
