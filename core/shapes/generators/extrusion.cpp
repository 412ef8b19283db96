#include "core/shapes/generators/common.h"

namespace mortise::generators {
namespace {

/// An outline's two numbers are X and Z.
const glm::dmat3 groundPlan{{1, 0, 0}, {0, 0, 1}, {0, 1, 0}};

std::vector<Piece> extrusionPieces(const Parameters& parameters) {
    std::vector<Piece> pieces;
    for (const OutlinePart& part : convexPartsOf(parameters, "outline", parameters.count("sides")))
        pieces.push_back(
            extruded(Profile::of(part), {groundPlan}, 0, parameters.number("height"), Surface::Bottom, Surface::Top));
    return pieces;
}

Transform roofPlan(const Parameters& parameters) {
    return {groundPlan, {0, parameters.number("height"), 0}};
}

Transform roofSlider(const Parameters& parameters) {
    const auto& ring = parameters.outline("outline").front();
    Vec3 middle{0};
    for (const OutlinePoint& corner : ring)
        middle += groundPlan * Vec3(corner.at, 0) / static_cast<double>(ring.size());
    return sliderFrom(middle, {0, 1, 0});
}

void fitExtrusion(Parameters& parameters, const Vec3& size, bool) {
    parameters.set("outline", stretched(parameters.outline("outline"), Vec2(size.x, size.z) * 0.5));
    parameters.set("height", size.y);
}

} // namespace

GeneratorKind extrusion() {
    const Outline corner{{{{-1, -1}}, {{1, -1}}, {{1, 0}}, {{0, 0}}, {{0, 1}}, {{-1, 1}}}};
    const Parameter outline{"outline", shapeText("Outline"), Parameter::Type::Outline, corner};
    return {.name = "extrusion",
            .label = shapeText("Extrusion"),
            .parameters = {outline.draggedIn(roofPlan),
                           Parameter::length("height", shapeText("Height"), 1).draggedIn(roofSlider), sidesParameter()},
            .pieces = extrusionPieces,
            .fit = fitExtrusion};
}

} // namespace mortise::generators
