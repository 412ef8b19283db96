#include "tests/benchmarks/csg/peer_scene.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Polygon_mesh_processing/corefinement.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/convex_hull_3.h>

#include <chrono>
#include <span>

namespace mortise::benchmark {
namespace {

namespace pmp = CGAL::Polygon_mesh_processing;
using Point = CGAL::Exact_predicates_exact_constructions_kernel::Point_3;
using Mesh = CGAL::Surface_mesh<Point>;

class Corefiner {
public:
    /// Neighbouring nodes with one operation are first united among themselves, in pairs, which is much the faster way.
    Mesh evaluate(const PeerNode& node) {
        Mesh solid;
        std::vector<Point> points;
        points.reserve(node.corners.size());
        for (const Vec3& corner : node.corners)
            points.emplace_back(corner.x, corner.y, corner.z);
        if (!points.empty())
            CGAL::convex_hull_3(points.begin(), points.end(), solid);
        for (std::span rest = node.children; !rest.empty();) {
            const Operation operation = rest.front().operation;
            std::size_t run = 1;
            while (run < rest.size() && operation != Operation::Intersect && rest[run].operation == operation)
                ++run;
            solid = combine(std::move(solid), unite(rest.first(run)), operation);
            rest = rest.subspan(run);
        }
        return solid;
    }

    std::chrono::duration<double, std::milli> spent{0};
    bool gaveUp = false;

private:
    Mesh unite(std::span<const PeerNode> nodes) {
        if (nodes.size() == 1)
            return evaluate(nodes.front());
        return combine(unite(nodes.first(nodes.size() / 2)), unite(nodes.subspan(nodes.size() / 2)), Operation::Add);
    }

    Mesh combine(Mesh left, Mesh right, Operation operation) {
        if (gaveUp)
            return {};
        Mesh result;
        std::array<boost::optional<Mesh*>, 4> wanted;
        constexpr std::array kinds{pmp::Corefinement::UNION, pmp::Corefinement::TM1_MINUS_TM2,
                                   pmp::Corefinement::INTERSECTION};
        const auto kind = kinds[static_cast<std::size_t>(operation)];
        wanted[kind] = &result;
        const auto start = std::chrono::steady_clock::now();
        gaveUp = !pmp::corefine_and_compute_boolean_operations(left, right, wanted)[kind];
        spent += std::chrono::steady_clock::now() - start;
        return result;
    }
};

} // namespace

std::optional<PeerResult> corefine(const PeerNode& world) {
    Corefiner corefiner;
    const Mesh solid = corefiner.evaluate(world);
    if (corefiner.gaveUp)
        return std::nullopt;
    double volume = 0;
    for (const auto face : solid.faces()) {
        std::vector<Vec3> corners;
        for (const auto vertex : solid.vertices_around_face(solid.halfedge(face))) {
            const Point& point = solid.point(vertex);
            corners.emplace_back(CGAL::to_double(point.x()), CGAL::to_double(point.y()), CGAL::to_double(point.z()));
        }
        volume += glm::dot(corners[0], glm::cross(corners[1], corners[2])) / 6;
    }
    return PeerResult{corefiner.spent.count(), volume};
}

} // namespace mortise::benchmark
