#pragma once

#include "core/geometry/convex_shape.h"
#include "core/geometry/exact_point.h"
#include "core/geometry/transform.h"
#include "core/geometry/triangle_mesh.h"
#include "core/geometry/triangle_tree.h"
#include "core/geometry/wide_plane.h"

#include <memory>

namespace mortise {

/// What a triangle is to the solid that its own mesh winds round.
enum class Standing : std::uint8_t {
    /// All of it has solid behind it and air in front.
    Skin,
    /// None of it has, or it has no area.
    Idle,
    /// Other parts of the mesh may touch it, so it has to be cut by them to tell.
    Tangled,
};

/// A closed mesh placed in the world, with its vertices on the grid, in steps. Its triangles are in the order of its
/// tree.
class ExactMesh {
public:
    using Index = std::uint32_t;

    /// Holds one or the other.
    struct Result {
        std::shared_ptr<const ExactMesh> shape;
        std::optional<ShapeFault> fault;
    };

    [[nodiscard]] static Result place(const TriangleMesh& mesh, const Transform& toWorld);

    [[nodiscard]] const Bounds& bounds() const { return tree_[0].bounds; }
    [[nodiscard]] const TriangleTree& tree() const { return tree_; }
    [[nodiscard]] std::span<const Vec3> vertices() const { return vertices_; }
    [[nodiscard]] std::span<const TriangleMesh::Triangle> triangles() const { return triangles_; }

    [[nodiscard]] TriangleCorners corners(Index triangle) const {
        const auto [a, b, c] = triangles_[triangle];
        return {vertices_[a], vertices_[b], vertices_[c]};
    }
    /// Its number in the mesh that was placed.
    [[nodiscard]] Index source(Index triangle) const { return sources_[triangle]; }
    [[nodiscard]] std::uint8_t creases(Index triangle) const { return creases_[triangle]; }
    [[nodiscard]] Standing standing(Index triangle) const { return standings_[triangle]; }

    /// Calls `visit(Index)` for each triangle whose bounds, and all around them, pass `test(const Bounds&)`.
    template <typename Test, typename Visit>
    void search(const Test& test, const Visit& visit) const {
        tree_.search(test, 0, [&](const TriangleTree::Node& leaf) {
            for (Index triangle = leaf.first; triangle < leaf.first + leaf.count; ++triangle)
                if (test(boundsOf(corners(triangle))))
                    visit(triangle);
        });
    }

private:
    std::vector<Vec3> vertices_;
    std::vector<TriangleMesh::Triangle> triangles_;
    std::vector<Index> sources_;
    std::vector<std::uint8_t> creases_;
    std::vector<Standing> standings_;
    TriangleTree tree_;
};

/// A mesh's triangle as a polygon on exact planes. Its corners point at its planes, so it cannot be copied.
struct ExactTriangle {
    WidePlane plane;
    /// From each corner to the next.
    std::array<WidePlane, 3> edges;

    /// The triangle must have area.
    ExactTriangle(const ExactMesh& mesh, ExactMesh::Index triangle);
    ExactTriangle(const ExactTriangle&) = delete;
    ExactTriangle& operator=(const ExactTriangle&) = delete;

    [[nodiscard]] std::array<ExactPoint, 3> corners(const TriangleCorners& at) const;
};

} // namespace mortise
