#include "core/shapes/generators/common.h"

namespace mortise::generators {
namespace {

std::vector<Transform> mirrorImages(const Parameters& parameters) {
    Placement image;
    image.scale[parameters.count("axis")] = -1;
    return {{}, image.transform()};
}

} // namespace

GeneratorKind mirror() {
    return {.name = "mirror",
            .label = shapeText("Mirror"),
            .parameters = {Parameter::choice("axis", shapeText("Axis"), {{"x", "X"}, {"y", "Y"}, {"z", "Z"}}),
                           passThroughParameter()},
            .copies = mirrorImages};
}

} // namespace mortise::generators
