#include "core/bsp/polygon.h"

#include <algorithm>

namespace mortise::bsp {

Lie Polygon::lieTo(const ExactPlane& other) const {
    unsigned lie = 0;
    if (&other != plane)
        for (const Step& step : rim)
            lie |= static_cast<unsigned>(csg::lieOf(side(step.corner, other)));
    return static_cast<Lie>(lie);
}

std::size_t Polygon::cornersOn(const ExactPlane& other) const {
    return std::ranges::count_if(rim, [&](const Step& step) { return side(step.corner, other) == 0; });
}

std::array<Polygon, 2> Polygon::splitBy(const ExactPlane& other) const {
    std::vector<int> sides(rim.size());
    std::ranges::transform(rim, sides.begin(), [&](const Step& step) { return side(step.corner, other); });
    std::array<Polygon, 2> parts{{{plane, {}, origin}, {plane, {}, origin}}};
    for (const int sign : {1, -1})
        clipRim(
            std::span(rim), &other, [&](std::size_t i) { return sides[i] * sign; },
            [&](std::size_t i) { return ExactPoint::meet(*plane, *rim[i].edge, other); },
            [&](const Step& step) { parts[sign > 0 ? 0 : 1].rim.push_back(step); });
    return parts;
}

bool Polygon::cutsInto(const Polygon& other) const {
    // Each meets the other's plane in a stretch of the one line that the planes share.
    const auto stretchOf = [](const Polygon& polygon, const ExactPlane& across) {
        std::vector<ExactPoint> ends;
        for (std::size_t i = 0; i < polygon.rim.size(); ++i) {
            const int here = side(polygon.rim[i].corner, across);
            if (here == 0)
                ends.push_back(polygon.rim[i].corner);
            else if (here * side(polygon.rim[(i + 1) % polygon.rim.size()].corner, across) < 0)
                ends.push_back(ExactPoint::meet(*polygon.plane, *polygon.rim[i].edge, across));
        }
        if (ends.size() == 2 && compare(ends[0], ends[1]) > 0)
            std::swap(ends[0], ends[1]);
        return ends;
    };
    if (other.lieTo(*plane) != Lie::Across)
        return false;
    const std::vector<ExactPoint> own = stretchOf(*this, *other.plane);
    const std::vector<ExactPoint> theirs = stretchOf(other, *plane);
    return own.size() == 2 && compare(own[0], theirs[1]) < 0 && compare(theirs[0], own[1]) < 0;
}

Bounds Polygon::bounds() const {
    Bounds bounds;
    for (const Step& step : rim)
        bounds.include(step.corner.reach());
    return bounds;
}

std::vector<Vec3> Polygon::corners() const {
    std::vector<Vec3> corners(rim.size());
    std::ranges::transform(rim, corners.begin(), [](const Step& step) { return inMetres(step.corner.rounded()); });
    return corners;
}

Plane planeInMetres(const ExactPlane& plane) {
    return Plane{plane.normal + 0.0, plane.offset / stepsPerMetre + 0.0}.normalised();
}

} // namespace mortise::bsp
