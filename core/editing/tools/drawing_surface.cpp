#include "core/editing/tools/drawing_surface.h"

#include "core/document/texture_projection.h"
#include "core/document/tidy_number.h"
#include "core/editing/shapes/placed_brush.h"
#include "core/editing/shapes/placing.h"
#include "core/editing/shapes/reshaping.h"
#include "core/editing/tools/constraints.h"

namespace mortise {
namespace {

/// A turned box lends its axes. Any other slanted face gets one axis that is level.
glm::dmat3 axesAlong(const Vec3& normal, const Part& part) {
    const glm::dmat3 own = uprightAxes(part.toWorld.linear);
    if (isAxis(normal * own) && !keepsAxes(own))
        return own;
    if (isAxis(normal))
        return glm::dmat3(1);
    const Vec3 level = glm::normalize(glm::cross(Vec3(0, 1, 0), normal));
    return std::abs(normal.y) < 0.5 ? glm::dmat3(level, glm::cross(normal, level), normal)
                                    : glm::dmat3(level, normal, glm::cross(level, normal));
}

} // namespace

std::optional<Vec3> DrawingSurface::pointUnder(const Pointer& pointer) const {
    Plane own{.offset = height};
    own.normal[axis] = 1;
    const std::optional<Vec3> point = pointOn(toWorld.plane(own), pointer);
    return point ? std::optional(toWorld.inverse().point(*point)) : std::nullopt;
}

Vec3 DrawingSurface::snappedOnIt(const Vec3& point, const EditSettings& settings) const {
    Vec3 result = snapped(point, settings);
    result[axis] = height;
    return result;
}

DrawingSurface drawingSurfaceUnder(const Workbench& bench, const Pointer& pointer) {
    if (pointer.view.orthographic)
        return {.axis = dominantAxis(pointer.view.forward)};
    const std::optional<Hit> hit = bench.picker.surface(pointer.ray());
    if (!hit)
        return {};

    const Part& part = bench.picker.part(hit->part);
    const std::string& material = styleOf(*part.node, *hit->face).material;
    DrawingSurface surface{.toWorld = {axesAlong(hit->plane.normal, part)},
                           .owner = part.owner,
                           .material = material.empty() ? part.material : material};
    if (const auto brush = placeBrush(part); brush && surface.toWorld != Transform{})
        if (const std::vector<Vec3> corners = brush->cornersOf(hit->planeIndex); !corners.empty())
            surface.toWorld.translation = corners.front();

    const Plane own = surface.toWorld.inverse().plane(hit->plane).normalised();
    surface.axis = dominantAxis(own.normal);
    surface.side = own.normal[surface.axis] < 0 ? -1 : 1;
    surface.height = tidy(own.offset * surface.side);
    return surface;
}

} // namespace mortise
