#include "core/shapes/generators/common.h"

#include <algorithm>
#include <cmath>

namespace mortise::generators {
namespace {

/// Past this, a solid of revolution is made of one piece for each step, well under the limit on planes.
constexpr std::size_t mostFacesAsOne = 2048;

/// A part that lies along the axis, and leaves it outward, turns into one convex solid. This is its silhouette.
std::vector<Vec2> convexSilhouetteOf(std::vector<Vec2> corners) {
    const auto onAxis = [](const Vec2& corner) { return corner.x == 0; };
    if (std::ranges::count_if(corners, onAxis) != 2)
        return {};
    // Anticlockwise, the edge on the axis runs down, and the rest leads from its foot round to its head.
    while (!onAxis(corners.front()) || !onAxis(corners.back()))
        std::ranges::rotate(corners, corners.begin() + 1);
    const double below = corners[1].y - corners.front().y;
    const double above = corners.back().y - corners[corners.size() - 2].y;
    if (below < 0 || above < 0)
        return {};
    return {corners.begin() + (below == 0 ? 1 : 0), corners.end() - (above == 0 ? 1 : 0)};
}

std::vector<Piece> revolutionPieces(const Parameters& parameters) {
    const int sides = parameters.count("sides");
    const double angle = parameters.number("angle");
    const Turn turn{static_cast<int>(std::ceil(angle * sides / 360 - 1e-9)), angle};
    std::vector<Piece> pieces;
    std::size_t faces = 0;
    for (OutlinePart& part : convexPartsOf(parameters, "profile", sides)) {
        for (Vec2& corner : part.corners) {
            if (corner.x < -1e-9)
                throw SenselessParameter("profile", shapeText("crosses the axis"));
            corner.x = corner.x < 1e-9 ? 0 : corner.x;
        }
        checkFacesOfShape(faces += part.corners.size() * turn.steps, "sides");
        const std::vector<Vec2> silhouette = convexSilhouetteOf(part.corners);
        if (angle == 360 && !silhouette.empty() && silhouette.size() * turn.steps <= mostFacesAsOne)
            pieces.push_back(turned(silhouette, turn));
        else
            appendRevolved(Profile::of(part), turn, pieces);
    }
    return pieces;
}

void fitRevolution(Parameters& parameters, const Vec3& size, bool) {
    parameters.set("profile", stretched(parameters.outline("profile"), Vec2(std::min(size.x, size.z), size.y) * 0.5));
}

} // namespace

GeneratorKind revolution() {
    const Outline baluster{{{{0, -1}},
                            {{0.75, -1}},
                            {{0.75, -0.875}},
                            {{0.5, -0.75}},
                            {{1, -0.375}},
                            {{0.875, 0}},
                            {{0.375, 0.625}},
                            {{0.75, 0.875}},
                            {{0.75, 1}},
                            {{0, 1}}}};
    const Parameter profile{"profile", shapeText("Profile"), Parameter::Type::Outline, baluster};
    return {.name = "revolution",
            .label = shapeText("Revolution"),
            .parameters = {profile.draggedIn(ownSpace), sidesParameter(), Parameter::angle(360, 1, 360)},
            .pieces = revolutionPieces,
            .fit = fitRevolution};
}

} // namespace mortise::generators
