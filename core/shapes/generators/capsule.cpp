#include "core/shapes/generators/common.h"

#include <algorithm>
#include <cmath>

namespace mortise::generators {
namespace {

std::vector<Piece> capsulePieces(const Parameters& parameters) {
    const Vec3 half = parameters.size() * 0.5;
    const Turn turn = turnWithin(parameters);
    const int rings = parameters.count("rings");
    checkFacesOfPiece(static_cast<std::size_t>(2 * rings + 1) * turn.steps, "rings");
    const Vec2 cap{half.x, std::min({half.x, half.y, half.z})};
    std::vector<Vec2> silhouette;
    for (const int end : {-1, 1})
        for (int ring = 0; ring <= rings; ++ring)
            silhouette.push_back(cap * cosineAndSine(90.0 * ring / rings + 45 * (end - 1)) +
                                 Vec2(0, end * (half.y - cap.y)));
    return {turned(silhouette, turn)};
}

} // namespace

GeneratorKind capsule() {
    return {.name = "capsule",
            .label = shapeText("Capsule"),
            .parameters = {Parameter::size({1, 2, 1}), sidesParameter(),
                           Parameter::count("rings", shapeText("Rings"), 4, 1, 128)},
            .pieces = capsulePieces};
}

} // namespace mortise::generators
