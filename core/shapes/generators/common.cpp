#include "core/shapes/generators/common.h"

#include "core/geometry/limits.h"

#include <algorithm>
#include <cmath>

namespace mortise::generators {

Parameter sidesParameter() {
    return Parameter::count("sides", shapeText("Sides"), 16, 3, 1024);
}

Turn turnWithin(const Parameters& parameters) {
    return {.steps = parameters.count("sides"), .squash = parameters.size().z / parameters.size().x};
}

void checkFacesOfPiece(std::size_t faces, const std::string& parameter) {
    if (faces > limits::planesPerBrush)
        throw SenselessParameter(parameter, shapeText("gives more faces than the limit of 4,096 a brush"));
}

void checkFacesOfShape(std::size_t faces, const std::string& parameter) {
    if (faces > Generator::mostFaces)
        throw SenselessParameter(parameter, shapeText("gives more faces than the limit of 100,000 a shape"));
}

Transform sliderFrom(const Vec3& origin, const Vec3& direction) {
    return {{direction, Vec3(0), Vec3(0)}, origin};
}

Transform ownSpace(const Parameters&) {
    return {};
}

Profile treadProfile(double from, double to, double top, double floor, double thickness) {
    if (thickness > 0 && thickness < 0.001)
        throw SenselessParameter("thickness", shapeText("must be 0, or at least 0.001"));
    const double bottom = thickness == 0 ? floor : std::max(floor, top - thickness);
    return {{{from, bottom}, {to, bottom}, {to, top}, {from, top}},
            {Surface::Bottom, Surface::Side, Surface::Top, Surface::Inside}};
}

void fitSteps(Parameters& parameters, const Vec3& size, bool) {
    constexpr double riser = 0.25;
    parameters.set("steps", std::clamp(std::round(size.y / riser), 1.0, 1024.0));
}

Parameter copiesParameter(int preset) {
    return Parameter::count("count", shapeText("Count"), preset, 1, 10'000);
}

Parameter passThroughParameter() {
    return Parameter::flag("passThrough", shapeText("Pass through"));
}

} // namespace mortise::generators
