#include "core/volume/operations/voxeliser.h"

#include "core/geometry/triangle_tree.h"

#include <algorithm>

namespace mortise::volume {
namespace {

struct RayHit {
    /// Along the ray's axis.
    double at = 0;
    /// 1 on the way in, -1 on the way out.
    int winding = 0;
    Vec3 normal{0};
};

/// Twice the area that an edge spans with the origin, and the side that the origin is on. On the edge itself it is
/// taken to lie a little way off. Both ends in the other order give exactly the opposite, so a ray never slips
/// between two triangles or hits both.
std::pair<double, int> sideOf(const Vec2& a, const Vec2& b) {
    const double area = a.x * b.y - a.y * b.x;
    const double tieBreak = a.y != b.y ? a.y - b.y : b.x - a.x;
    const double decisive = area != 0 ? area : tieBreak;
    return {area, (decisive > 0) - (decisive < 0)};
}

std::optional<RayHit> hitOf(const TriangleCorners& corners, const Vec3& through, int axis) {
    std::array<Vec2, 3> flat;
    for (std::size_t i = 0; i < 3; ++i)
        flat[i] = {(corners[i] - through)[(axis + 1) % 3], (corners[i] - through)[(axis + 2) % 3]};
    const auto [ofA, sideA] = sideOf(flat[1], flat[2]);
    const auto [ofB, sideB] = sideOf(flat[2], flat[0]);
    const auto [ofC, sideC] = sideOf(flat[0], flat[1]);
    if (sideA == 0 || sideA != sideB || sideA != sideC)
        return std::nullopt;
    const Vec3 toB = corners[1] - corners[0];
    const Vec3 toC = corners[2] - corners[0];
    const double area = ofA + ofB + ofC;
    const double past = area == 0 ? 0 : (ofB * toB[axis] + ofC * toC[axis]) / area;
    return RayHit{corners[0][axis] + past, -sideA, glm::cross(toB, toC)};
}

class MeshVoxeliser final : public Source {
public:
    MeshVoxeliser(const TriangleMesh& mesh, const Transform& placing, Matter matter)
        : triangles_(mesh.triangles), matter_(matter) {
        footprint_ = {.bounds = {}, .cost = 30};
        // Moved off the grid by nanometres, so that rays of all three axes agree about a face that lies in it.
        constexpr Vec3 nudge{1.1e-9, 1.7e-9, 2.3e-9};
        vertices_.reserve(mesh.vertices.size());
        for (const Vec3& vertex : mesh.vertices)
            footprint_.bounds.include(vertices_.emplace_back(placing.point(vertex) + nudge));
        if (placing.mirrors())
            for (TriangleMesh::Triangle& triangle : triangles_)
                std::swap(triangle[1], triangle[2]);
        tree_.build(vertices_, footprint_.bounds, triangles_);
    }

    void fill(Block& block) const override {
        const Lattice& lattice = block.lattice();
        std::vector<RayHit> hits;
        forEachPoint(Int3(0), {1, lattice.count.y, lattice.count.z}, [&](Int3 point) {
            cast(lattice.positionOf(point), 0, everywhere, hits);
            int winding = 0;
            for (auto hit = hits.begin(); point.x < lattice.count.x; ++point.x) {
                for (; hit != hits.end() && hit->at < lattice.positionOf(point).x; ++hit)
                    winding += hit->winding;
                block.matter()[lattice.indexOf(point)] = winding > 0 ? matter_ : air;
            }
        });
        block.forEachEdge([&](const Edge& edge) { block.setCrossing(edge, crossingOf(lattice, edge, hits)); });
    }

    [[nodiscard]] Occupancy occupancyOf(const Bounds& region) const override {
        bool touched = false;
        tree_.search([&](const Bounds& bounds) { return !touched && bounds.overlaps(region); }, 0,
                     [&](const TriangleTree::Node&) { touched = true; });
        if (touched)
            return Occupancy::Mixed;
        std::vector<RayHit> hits;
        cast(region.low, 0, {everywhere.low, region.high}, hits);
        int winding = 0;
        for (const RayHit& hit : hits)
            winding += hit.winding;
        return winding > 0 ? Occupancy::Solid : Occupancy::Air;
    }

private:
    /// Finds, in order, the hits of the line through a point on the leaves that reach into the bounds.
    void cast(const Vec3& through, int axis, const Bounds& within, std::vector<RayHit>& hits) const {
        Bounds line{through, through};
        line.low[axis] = within.low[axis];
        line.high[axis] = within.high[axis];
        hits.clear();
        tree_.search([&](const Bounds& bounds) { return bounds.overlaps(line); }, 0,
                     [&](const TriangleTree::Node& leaf) {
                         for (const auto [a, b, c] : std::span(triangles_).subspan(leaf.first, leaf.count))
                             if (const auto hit = hitOf({vertices_[a], vertices_[b], vertices_[c]}, through, axis))
                                 hits.push_back(*hit);
                     });
        std::ranges::stable_sort(hits, {}, &RayHit::at);
    }

    /// The hit nearest to the open end, of those that face it.
    Crossing crossingOf(const Lattice& lattice, const Edge& edge, std::vector<RayHit>& hits) const {
        constexpr double slack = 1e-6;
        const Bounds ends{lattice.positionOf(edge.point), lattice.positionOf(edge.point + unitAlong(edge.axis))};
        cast(ends.low, edge.axis, ends.grown(slack * lattice.spacing()), hits);
        if (edge.lower != air)
            std::ranges::reverse(hits);
        for (const RayHit& hit : hits) {
            const double at = (hit.at - ends.low[edge.axis]) / lattice.spacing();
            if (hit.winding == (edge.lower == air ? 1 : -1) && at >= -slack && at <= 1 + slack)
                return Crossing::of(at, hit.normal, edge.outward());
        }
        // The edge runs along the mesh's surface, where rays of different axes need not agree.
        return Crossing::of(0.5, edge.outward(), edge.outward());
    }

    std::vector<Vec3> vertices_;
    std::vector<TriangleMesh::Triangle> triangles_;
    TriangleTree tree_;
    Matter matter_;
};

} // namespace

SharedSource meshSource(const TriangleMesh& mesh, const Transform& placing, Matter matter) {
    return std::make_shared<MeshVoxeliser>(mesh, placing, matter);
}

} // namespace mortise::volume
