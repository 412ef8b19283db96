#include "core/planet/ground_piece.h"

#include "core/csg/evaluator.h"
#include "core/geometry/exact_mesh.h"
#include "core/geometry/polyhedron.h"
#include "core/planet/grounds/walls.h"
#include "core/planet/lod_tree.h"
#include "core/shapes/vector_index.h"

#include <algorithm>

namespace mortise::planet {
namespace {

/// Keeps the triangles over or under a square round the origin, with some to spare, and only their vertices.
TriangleMesh trianglesNear(const TriangleMesh& whole, const Transform& toLevel, double side, double radius) {
    const Bounds column{{-0.75 * side, -0.95 * radius, -0.75 * side}, {0.75 * side, 5 * radius, 0.75 * side}};
    TriangleMesh near;
    VectorIndex positions;
    for (const auto [a, b, c] : whole.triangles) {
        const TriangleCorners corners{whole.vertices[a], whole.vertices[b], whole.vertices[c]};
        const Bounds bounds =
            boundsOf({toLevel.point(corners[0]), toLevel.point(corners[1]), toLevel.point(corners[2])});
        // The walls between chunks of blocks run to the centre.
        if (bounds.overlaps(column) && bounds.low.y > column.low.y)
            near.triangles.push_back(
                {positions.indexOf(corners[0]), positions.indexOf(corners[1]), positions.indexOf(corners[2])});
    }
    near.vertices = std::move(positions).takeValues();
    return near;
}

TriangleMesh intersection(std::shared_ptr<const ExactMesh> mesh, const Bounds& box) {
    std::vector<Plane> planes;
    for (int axis = 0; axis < 3; ++axis) {
        const Vec3 along = glm::dmat3(1)[axis];
        planes.insert(planes.end(), {Plane::through(box.low, -along), Plane::through(box.high, along)});
    }
    csg::Evaluator evaluator;
    const auto add = [&](Operation operation) {
        return evaluator.add(csg::NodeId::Root, csg::NodeId::None, csg::Role::Brush, operation);
    };
    evaluator.setMesh(add(Operation::Add), std::move(mesh));
    evaluator.setShape(add(Operation::Intersect), Polyhedron::boundedBy(planes).shape);
    evaluator.evaluate();

    TriangleMesh result;
    VectorIndex positions;
    for (const csg::NodeId operand : evaluator.takeEvaluated())
        for (const auto& patch : evaluator.patchesOf(operand))
            for (const auto& [corners, face, flipped, outline] : patch->triangles)
                result.triangles.push_back({positions.indexOf(patch->positions[corners[0]]),
                                            positions.indexOf(patch->positions[corners[1]]),
                                            positions.indexOf(patch->positions[corners[2]])});
    result.vertices = std::move(positions).takeValues();
    return result;
}

} // namespace

TriangleMesh groundPiece(std::shared_ptr<const Ground> ground, const Viewer& viewer, double side) {
    const glm::dmat3 axes = uprightAt(viewer.position);
    const double radius = ground->recipe().radius + ground->heightAt(axes[1]);
    const Transform toLevel = Transform{axes, axes[1] * radius}.inverse();
    // From half its side above it, all of the piece gets about the same detail.
    Viewer above = viewer;
    above.position = axes[1] * (radius + side / 2);
    TriangleMesh piece = trianglesNear(meshOf(LodTree(std::move(ground)).settle({above})), toLevel, side, radius);
    if (piece.triangles.empty())
        return {};

    Bounds box;
    for (const Vec3& vertex : piece.vertices)
        box.include(toLevel.point(vertex));
    box = {{-side / 2, box.low.y - side / 16, -side / 2}, {side / 2, box.high.y + side / 16, side / 2}};
    addWalls(piece, rimOf(piece), std::max(0.0, radius + box.low.y - side / 16), WallsRun::Down);
    std::shared_ptr<const ExactMesh> solid = ExactMesh::place(piece, toLevel).shape;
    return solid ? intersection(std::move(solid), box) : TriangleMesh{};
}

} // namespace mortise::planet
