#pragma once

#include "core/geometry/bounds.h"
#include "core/geometry/plane.h"
#include "core/geometry/triangle_mesh.h"
#include "core/shapes/mending.h"

namespace mortise {

/// Why a mesh cannot be a solid.
enum class MeshFlaw : std::uint8_t {
    NoFaces,
    /// Closing it would take nearly as much surface again.
    OpenSheet,
    NoVolume,
    /// OpenSubdiv does not take the cage.
    UnfitCage,
};

/// A mesh that is ready to be placed: mended, in triangles, and with a normal at every corner.
struct MeshShape {
    struct Style {
        std::array<CornerStyle, 3> corners;
        /// Index into `materials`.
        std::uint32_t material = 0;
        /// The face of the file or the cage that it comes from. Lids of holes come after them.
        std::uint32_t face = 0;
    };

    /// Closed, unless there is a flaw.
    TriangleMesh surface;
    /// By triangle.
    std::vector<Style> styles;
    std::vector<MeshMaterial> materials;
    Bounds bounds;
    /// By triangle, if the mesh is small and convex and can stand as a brush. Triangles in one plane have equal
    /// entries, and the style of each, carried on past its edges, is that of the others.
    std::vector<Plane> planes;

    MeshRepairs repairs;
    std::optional<MeshFlaw> flaw;

    [[nodiscard]] std::array<Vec3, 3> cornersOf(std::size_t triangle) const {
        const auto [a, b, c] = surface.triangles[triangle];
        return {surface.vertices[a], surface.vertices[b], surface.vertices[c]};
    }
};

enum class MeshUse : std::uint8_t {
    Solid,
    /// It is only shown, so it is welded and otherwise left as it is.
    Prop,
};

[[nodiscard]] MeshShape shapeOf(PolygonMesh mesh, MeshUse use);

/// How much of each corner is in a point of the triangle's plane. All of the first, if it has no area.
[[nodiscard]] Vec3 cornerWeights(const std::array<Vec3, 3>& corners, const Vec3& point);

} // namespace mortise
