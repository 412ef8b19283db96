#include "core/shapes/generators/common.h"

namespace mortise::generators {
namespace {

std::vector<Transform> copiesInLine(const Parameters& parameters) {
    if (parameters.count("count") > 1 && parameters.vector("step") == Vec3(0))
        throw SenselessParameter("step", shapeText("puts every copy in one place"));
    std::vector<Transform> copies(parameters.count("count"));
    for (std::size_t i = 0; i < copies.size(); ++i)
        copies[i].translation = parameters.vector("step") * static_cast<double>(i);
    return copies;
}

} // namespace

GeneratorKind linearArray() {
    const Parameter step{"step", shapeText("Step"), Parameter::Type::Offset, Vec3(1, 0, 0)};
    return {.name = "array",
            .label = shapeText("Array"),
            .parameters = {copiesParameter(3), step.draggedIn(ownSpace), passThroughParameter()},
            .copies = copiesInLine};
}

} // namespace mortise::generators
