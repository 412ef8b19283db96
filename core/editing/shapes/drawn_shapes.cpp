#include "core/editing/shapes/drawn_shapes.h"

#include "core/document/generator_fields.h"
#include "core/document/tidy_number.h"
#include "core/editing/shapes/placing.h"

namespace mortise {
namespace {

using Stance = GeneratorKind::Stance;

/// The level axis along which the box is longest, the way of the stroke.
Vec3 runOf(const DrawnBox& box) {
    const int axis = dominantAxis(box.bounds.size() * (1.0 - glm::abs(box.up)));
    Vec3 run{0};
    run[axis] = box.stroke[axis] < 0 ? -1 : 1;
    return run;
}

glm::dmat3 axesFor(Stance stance, const DrawnBox& box) {
    const Vec3 y = stance == Stance::Pulled ? box.pulled : box.up;
    Vec3 z = axesWithYAlong(y)[2];
    if (stance == Stance::Rising)
        z = runOf(box);
    else if (stance == Stance::Spanning)
        z = glm::abs(glm::dot(box.pulled, y) == 0 ? box.pulled : glm::cross(runOf(box), y));
    return {glm::cross(y, z), y, z};
}

Vec3 centreOf(const Generator& generator) {
    Bounds bounds;
    for (const Piece& piece : generator.pieces())
        for (const Piece::Face& face : piece.faces)
            for (const Vec3& corner : face.corners)
                bounds.include(corner);
    return bounds.centre();
}

} // namespace

glm::dmat3 axesWithYAlong(const Vec3& y) {
    const Vec3 z = y.z == 0 ? Vec3(0, 0, 1) : Vec3(0, -y.z, 0);
    return {glm::cross(y, z), y, z};
}

Node drawnShape(const std::string& type, const DrawnBox& box) {
    const GeneratorKind* kind = findGeneratorKind(type);
    if (!kind)
        return {.content = Box{tidy(box.bounds.size())}, .placement = {.position = tidy(box.bounds.centre())}};

    const glm::dmat3 axes = axesFor(kind->stance, box);
    const Vec3 size = tidy(glm::abs(box.bounds.size() * axes));
    Parameters parameters(kind->parameters);
    const bool sized = parameters.find("size") != nullptr;
    if (sized)
        parameters.set("size", size);
    if (kind->fit)
        kind->fit(parameters, size, box.carves);
    const GeneratorContent content = generated(*kind, std::move(parameters));
    const Vec3 lift{0, sized ? 0 : -centreOf(*content.generator).y, 0};
    return {.content = content, .placement = placementOf({axes, box.bounds.centre() + axes * lift}).value()};
}

} // namespace mortise
