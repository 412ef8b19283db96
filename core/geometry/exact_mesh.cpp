#include "core/geometry/exact_mesh.h"

#include "core/geometry/mesh_survey.h"

namespace mortise {
namespace {

/// Each edge adds a scrambled number and its opposite takes it away. Open edges cancel by chance once in 2^64.
bool isClosed(std::span<const TriangleMesh::Triangle> triangles) {
    const auto scrambled = [](std::uint64_t from, std::uint64_t to) {
        std::uint64_t bits = (from << 32 | to) * 0x9E3779B97F4A7C15;
        bits = (bits ^ bits >> 31) * 0xD6E8FEB86659FD93;
        return bits ^ bits >> 32;
    };
    std::uint64_t balance = 0;
    for (const auto [a, b, c] : triangles)
        balance +=
            scrambled(a, b) + scrambled(b, c) + scrambled(c, a) - scrambled(b, a) - scrambled(c, b) - scrambled(a, c);
    return balance == 0;
}

} // namespace

ExactMesh::Result ExactMesh::place(const TriangleMesh& mesh, const Transform& toWorld) {
    if (mesh.triangles.empty())
        return {nullptr, ShapeFault::Empty};
    if (mesh.triangles.size() > limits::trianglesPerMesh)
        return {nullptr, ShapeFault::TooManyPlanes};

    auto shape = std::make_shared<ExactMesh>();
    shape->vertices_.reserve(mesh.vertices.size());
    Bounds bounds;
    for (const Vec3& vertex : mesh.vertices) {
        const Vec3 steps = toWorld.point(vertex) * stepsPerMetre;
        if (!std::isfinite(steps.x + steps.y + steps.z) || !withinLimits({steps, steps}))
            return {nullptr, ShapeFault::OutOfRange};
        bounds.include(shape->vertices_.emplace_back(roundedOffCentre(steps.x), roundedOffCentre(steps.y),
                                                     roundedOffCentre(steps.z)));
    }
    if (!isClosed(mesh.triangles))
        return {nullptr, ShapeFault::Unbounded};

    shape->triangles_ = mesh.triangles;
    shape->sources_ = shape->tree_.build(shape->vertices_, bounds, shape->triangles_);
    shape->creases_.resize(mesh.triangles.size());
    const bool mirrors = toWorld.mirrors();
    for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
        const std::uint8_t creases = mesh.creases.empty() ? 0 : mesh.creases[shape->sources_[i]];
        shape->creases_[i] = mirrors ? edgeBitsReversed(creases) : creases;
        if (mirrors)
            std::swap(shape->triangles_[i][1], shape->triangles_[i][2]);
    }
    shape->standings_ = standingsOf(*shape);
    return {std::move(shape), std::nullopt};
}

ExactTriangle::ExactTriangle(const ExactMesh& mesh, ExactMesh::Index triangle) {
    const TriangleCorners at = mesh.corners(triangle);
    plane = WidePlane::through(at[0], at[1], at[2]);
    for (std::size_t i = 0; i < 3; ++i) {
        edges[i] = WidePlane::along(at[i], at[(i + 1) % 3], dominantAxis(plane.normal));
        edges[i].seam = (mesh.creases(triangle) >> i & 1) == 0;
    }
}

std::array<ExactPoint, 3> ExactTriangle::corners(const TriangleCorners& at) const {
    std::array<ExactPoint, 3> corners;
    for (std::size_t i = 0; i < 3; ++i) {
        corners[i] = ExactPoint::ofGrid(at[i], {&plane, &edges[i], &edges[(i + 2) % 3]});
        corners[i].pinned = true;
    }
    return corners;
}

} // namespace mortise
