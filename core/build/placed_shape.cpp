#include "core/build/placed_shape.h"

#include "core/build/planets.h"
#include "core/document/texture_projection.h"
#include "core/document/volume_description.h"
#include "core/geometry/exact_mesh.h"
#include "core/geometry/polyhedron.h"
#include "core/shapes/mesh_shape.h"

#include <algorithm>

namespace mortise {
namespace {

Bounds inMetres(const Bounds& steps) {
    return {steps.low / stepsPerMetre, steps.high / stepsPerMetre};
}

PlacedShape placePlanes(std::vector<Plane> planes, Part& part) {
    for (Plane& plane : planes)
        plane = part.toWorld.plane(plane);
    auto [shape, fault] = Polyhedron::boundedBy(planes);
    part.fault = fault;
    if (shape)
        part.bounds = inMetres(shape->bounds());
    return {.brush = std::move(shape)};
}

/// One of the triangles in a plane will stand for them all, so the node must not style them differently.
bool standsAsBrush(const Node& node, const MeshShape& mesh) {
    for (std::size_t triangle = 0; triangle < mesh.planes.size(); ++triangle) {
        const std::size_t first = std::ranges::find(mesh.planes, mesh.planes[triangle]) - mesh.planes.begin();
        if (styleOf(node, mesh.styles[triangle].face) != styleOf(node, mesh.styles[first].face))
            return false;
    }
    return !mesh.planes.empty();
}

void placeProp(Part& part) {
    Bounds bounds;
    bool inRange = true;
    for (const Vec3& vertex : part.mesh->surface.vertices) {
        const Vec3 point = part.toWorld.point(vertex);
        inRange = inRange && glm::all(glm::lessThanEqual(glm::abs(point), Vec3(limits::coordinate)));
        bounds.include(point);
    }
    part.prop = inRange;
    if (inRange)
        part.bounds = bounds;
    else
        part.fault = ShapeFault::OutOfRange;
}

PlacedShape placeMesh(Part& part) {
    auto [shape, fault] = ExactMesh::place(part.mesh->surface, part.toWorld);
    part.fault = fault;
    if (shape)
        part.bounds = inMetres(shape->bounds());
    return {.mesh = std::move(shape)};
}

PlacedShape placeVolume(Part& part, const std::optional<Viewer>& viewer, Progress* progress) {
    part.mesh = volumeOf(*part.node)->shape(viewer ? std::optional(seenFromWithin(part, *viewer)) : viewer, progress);
    part.fault = ShapeFault::Empty;
    return part.mesh ? placeMesh(part) : PlacedShape{};
}

} // namespace

PlacedShape placeShape(Part& part, const std::optional<Viewer>& viewer, Progress* progress) {
    part.bounds = {};
    part.prop = false;
    if (volumeOf(*part.node))
        return placeVolume(part, viewer, progress);
    part.mesh = meshShapeOf(*part.node);
    const auto* content = std::get_if<MeshContent>(&part.node->content);
    const bool curved = std::holds_alternative<CurvedSurface>(part.node->content);
    if (!content && !curved)
        return placePlanes(planesOf(part), part);

    part.fault = part.mesh && !part.mesh->flaw ? std::nullopt : std::optional(ShapeFault::Empty);
    if (!part.mesh || part.mesh->styles.empty())
        return {};
    const bool onlyShown = curved || content->prop;
    if (onlyShown || (part.fault && !part.carves && part.node->operation == Operation::Add))
        placeProp(part);
    if (onlyShown || part.fault)
        return {};
    if (standsAsBrush(*part.node, *part.mesh))
        return placePlanes(part.mesh->planes, part);
    return placeMesh(part);
}

std::shared_ptr<const Patch> wholePatchOf(const Part& part) {
    const TriangleMesh& surface = part.mesh->surface;
    auto patch = std::make_shared<Patch>();
    for (const Vec3& vertex : surface.vertices)
        patch->positions.push_back(part.toWorld.point(vertex));
    const bool mirrors = part.toWorld.mirrors();
    for (std::uint32_t triangle = 0; triangle < surface.triangles.size(); ++triangle) {
        patch->add(surface.triangles[triangle], triangle, mirrors, surface.creases[triangle]);
        // Turned under a mirror, it still looks outward.
        patch->triangles.back().flipped = false;
    }
    return patch;
}

} // namespace mortise
