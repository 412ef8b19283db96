#include "core/editing/shapes/reshaping.h"

#include "core/document/texture_projection.h"
#include "core/document/tidy_number.h"
#include "core/editing/shapes/placed_brush.h"
#include "core/geometry/convex_hull.h"

#include <algorithm>

namespace mortise {
namespace {

bool liesAlongAxis(const Vec3& v) {
    return (v.x != 0) + (v.y != 0) + (v.z != 0) == 1;
}

const FaceStyle& nearestStyle(const Plane& plane, std::span<const StyledPlane> models) {
    const Plane unit = plane.normalised();
    // The offset only decides between faces that are parallel.
    const auto unlikeness = [&](const StyledPlane& model) {
        return glm::distance(model.plane.normal, unit.normal) + 1e-7 * std::abs(model.plane.offset - unit.offset);
    };
    return std::ranges::min_element(models, {}, unlikeness)->style;
}

void dropPlainStyles(Node& brush) {
    while (!brush.faces.empty() && brush.faces.back() == FaceStyle{})
        brush.faces.pop_back();
}

void restyle(Node& brush, std::span<const StyledPlane> models) {
    brush.faces.clear();
    if (std::ranges::all_of(models, [](const StyledPlane& model) { return model.style == FaceStyle{}; }))
        return;
    for (const Plane& plane : planesOf(brush))
        brush.faces.push_back(nearestStyle(plane, models));
    dropPlainStyles(brush);
}

/// A box is centred on its origin, so the origin moves, and the textures must not move with it.
std::optional<Node> asBox(const Node& brush) {
    const std::vector<Plane> planes = planesOf(brush);
    Bounds bounds;
    for (const Plane& plane : planes) {
        const Plane unit = tidy(plane);
        if (planes.size() != 6 || !liesAlongAxis(unit.normal))
            return std::nullopt;
        const int axis = dominantAxis(unit.normal);
        (unit.normal[axis] > 0 ? bounds.high : bounds.low)[axis] = unit.offset * unit.normal[axis];
    }
    Node box = brush;
    box.content = Box{tidy(bounds.size())};
    box.placement.position = tidy(brush.placement.transform().point(bounds.centre()));
    restyle(box, styledPlanesOf(brush, {.translation = -bounds.centre()}));
    return box;
}

Node boxIfItWasOne(const Node& before, const Node& after) {
    return std::holds_alternative<Box>(before.content) ? asBox(after).value_or(after) : after;
}

} // namespace

std::vector<StyledPlane> styledPlanesOf(const Node& brush, const Transform& transform) {
    std::vector<StyledPlane> all;
    for (const Plane& plane : planesOf(brush)) {
        FaceStyle style = styleOf(brush, all.size());
        if (style.projection && transform != Transform{}) {
            const TextureProjection moved = transformed(*style.projection, transform);
            const bool exact = transform.translation == Vec3(0) && keepsAxes(transform.linear);
            style.projection =
                exact ? moved
                      : TextureProjection{
                            tidy(moved.u), tidy(moved.v), {tidy(moved.offset.x), tidy(moved.offset.y)}, moved.inTexels};
        }
        all.push_back({transform.plane(plane).normalised(), std::move(style)});
    }
    return all;
}

std::optional<Node> withPlanes(const Node& brush, std::vector<Plane> planes) {
    const std::optional<ConvexShape> shape = convexShapeOf(planes);
    if (!shape)
        return std::nullopt;
    const std::vector<StyledPlane> models = styledPlanesOf(brush);
    const bool fromHull = std::holds_alternative<Hull>(brush.content);
    Node result = brush;
    result.faces.clear();
    Brush content;
    for (const ConvexShape::Face& face : shape->faces) {
        const Plane& plane = planes[face.plane];
        content.planes.push_back(fromHull ? tidy(plane) : plane);
        result.faces.push_back(face.plane < models.size() ? models[face.plane].style : nearestStyle(plane, models));
    }
    result.content = std::move(content);
    dropPlainStyles(result);
    return boxIfItWasOne(brush, result);
}

std::optional<Node> withCorners(const Node& brush, std::vector<Vec3> points, std::span<const StyledPlane> models) {
    for (Vec3& point : points)
        point = tidy(point);
    std::optional<ConvexShape> shape = convexShapeOf(convexHull(points));
    if (!shape)
        return std::nullopt;
    Hull hull;
    for (const Vec3& point : points) {
        const auto there = [&](const Vec3& corner) { return samePlace(corner, point); };
        if (std::erase_if(shape->corners, there) > 0)
            hull.points.push_back(point);
    }
    Node result = brush;
    // A corner that matches no point is one of a sliver, which needs all of them.
    result.content = shape->corners.empty() ? std::move(hull) : Hull{std::move(points)};
    restyle(result, models);
    return boxIfItWasOne(brush, result);
}

Node withShapeMapped(const Node& brush, const glm::dmat3& map) {
    const Transform transform{map};
    const bool exact = keepsAxes(map) && glm::abs(map * Vec3(1)) == Vec3(1);
    const std::vector<StyledPlane> models = styledPlanesOf(brush, transform);
    Node result = brush;
    if (auto* box = std::get_if<Box>(&result.content); box && keepsAxes(map)) {
        box->size = glm::abs(exact ? map * box->size : tidy(map * box->size));
    } else if (auto* hull = std::get_if<Hull>(&result.content)) {
        for (Vec3& point : hull->points)
            point = exact ? map * point : tidy(map * point);
    } else {
        std::vector<Plane> planes = planesOf(brush);
        for (Plane& plane : planes)
            plane = exact ? transform.plane(plane) : tidy(transform.plane(plane));
        result.content = Brush{std::move(planes)};
        result.faces.resize(std::min(result.faces.size(), models.size()));
        for (std::size_t face = 0; face < result.faces.size(); ++face)
            result.faces[face] = models[face].style;
        return result;
    }
    restyle(result, models);
    return result;
}

bool keepsAxes(const glm::dmat3& map) {
    return liesAlongAxis(map[0]) && liesAlongAxis(map[1]) && liesAlongAxis(map[2]);
}

Plane tidy(const Plane& plane) {
    constexpr int largestWhole = 256;
    const double largest = largestComponent(glm::abs(plane.normal));
    for (int whole = 1; whole <= largestWhole; ++whole) {
        const Vec3 normal = plane.normal / largest * static_cast<double>(whole);
        if (largestComponent(glm::abs(normal - glm::round(normal))) < 1e-13 * whole)
            return {glm::round(normal) + 0.0, tidy(plane.offset / largest * whole)};
    }
    return plane.normalised();
}

} // namespace mortise
