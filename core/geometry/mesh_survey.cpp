#include "core/geometry/mesh_survey.h"

#include "core/geometry/disjoint_sets.h"
#include "core/geometry/winding.h"

#include <tbb/parallel_for.h>

#include <algorithm>
#include <atomic>

namespace mortise {
namespace {

/// The triangles round one vertex. If, seen along `normal`, they all face the viewer and go round just once, they
/// cannot cross each other. That spares testing neighbours pair by pair, which is most of the pairs.
struct Fan {
    Vec3 normal{0};
    std::uint32_t laps = 0;
    bool folded = false;

    [[nodiscard]] bool isPlain() const { return laps == 1 && !folded; }
};

std::vector<Fan> fansOf(const ExactMesh& mesh) {
    std::vector<Fan> fans(mesh.vertices().size());
    const auto count = static_cast<ExactMesh::Index>(mesh.triangles().size());
    for (ExactMesh::Index triangle = 0; triangle < count; ++triangle) {
        const auto [a, b, c] = mesh.corners(triangle);
        const Vec3 normal = glm::cross(b - a, c - a);
        const Vec3 direction = normal / (largestComponent(magnitudes(normal)) + 1);
        for (const std::uint32_t vertex : mesh.triangles()[triangle])
            fans[vertex].normal += direction;
    }
    for (Fan& fan : fans)
        fan.normal /= largestComponent(magnitudes(fan.normal)) + 1e-9;
    for (ExactMesh::Index triangle = 0; triangle < count; ++triangle) {
        const TriangleCorners at = mesh.corners(triangle);
        const std::array<Vec3, 3> edges{at[1] - at[0], at[2] - at[1], at[0] - at[2]};
        const Vec3 normal = glm::cross(edges[0], edges[1]);
        const double size = largestComponent(glm::max(magnitudes(edges[0]), magnitudes(edges[1])));
#pragma GCC unroll 3
        for (std::size_t i = 0; i < 3; ++i) {
            Fan& fan = fans[mesh.triangles()[triangle][i]];
            // Any direction across the view will do to count laps by; this one is seldom along an edge.
            const Vec3 mark = glm::cross(fan.normal, ExactPoint::sortDirection);
            const double from = glm::dot(mark, edges[i]);
            fan.laps += static_cast<unsigned>(std::max(from, glm::dot(mark, edges[(i + 2) % 3])) < 0);
            if (glm::dot(normal, fan.normal) <= 0x1p-46 * size * size || std::abs(from) <= 0x1p-31 * size)
                fan.folded = true;
        }
    }
    return fans;
}

/// The triangles of one leaf that reach into the bounds of another.
struct Overlap {
    std::array<ExactMesh::Index, TriangleTree::leafSize> triangles;
    std::array<Bounds, TriangleTree::leafSize> bounds;
    std::size_t count = 0;

    void gather(const ExactMesh& mesh, const TriangleTree::Node& leaf, const Bounds& other) {
        count = 0;
        for (ExactMesh::Index triangle = leaf.first; triangle < leaf.first + leaf.count; ++triangle) {
            triangles[count] = triangle;
            bounds[count] = boundsOf(mesh.corners(triangle));
            count += bounds[count].overlaps(other) ? 1 : 0;
        }
    }
};

/// Marks the triangles that may touch one with which they share no vertex.
class StrangerTest {
public:
    StrangerTest(const ExactMesh& mesh, std::vector<Standing>& standings) : mesh_(mesh), standings_(standings) {}

    void test(const TriangleTree::Node& first, const TriangleTree::Node& second) {
        first_.gather(mesh_, first, second.bounds);
        second_.gather(mesh_, second, first.bounds);
        // Which pairs pass cannot be predicted, so they are listed without a branch.
        std::size_t count = 0;
        for (std::size_t i = 0; i < first_.count; ++i) {
            for (std::size_t j = &first == &second ? i + 1 : 0; j < second_.count; ++j) {
                const auto [a, b] = pairs_[count] = {first_.triangles[i], second_.triangles[j]};
                count += static_cast<unsigned>(first_.bounds[i].overlaps(second_.bounds[j])) & areStrangers(a, b);
            }
        }
        for (const auto [a, b] : std::span(pairs_).first(count))
            if (mayTouch(mesh_.corners(a), mesh_.corners(b)))
                for (const ExactMesh::Index triangle : {a, b})
                    std::atomic_ref(standings_[triangle]).store(Standing::Tangled, std::memory_order_relaxed);
    }

private:
    [[nodiscard]] unsigned areStrangers(ExactMesh::Index first, ExactMesh::Index second) const {
        const auto [a, b, c] = mesh_.triangles()[first];
        const auto lacks = [&, other = mesh_.triangles()[second]](std::uint32_t vertex) {
            return static_cast<unsigned>(vertex != other[0]) & static_cast<unsigned>(vertex != other[1]) &
                   static_cast<unsigned>(vertex != other[2]);
        };
        return lacks(a) & lacks(b) & lacks(c);
    }

    const ExactMesh& mesh_;
    std::vector<Standing>& standings_;
    Overlap first_;
    Overlap second_;
    std::array<std::array<ExactMesh::Index, 2>, TriangleTree::leafSize * TriangleTree::leafSize> pairs_{};
};

void markStrangersThatTouch(const ExactMesh& mesh, std::vector<Standing>& standings) {
    using Node = TriangleTree::Node;
    const TriangleTree& tree = mesh.tree();
    const auto nodesIn = [&](const Bounds& box) {
        constexpr TriangleTree::Index worthATask = 4096;
        std::vector<TriangleTree::Index> found;
        tree.search([&](const Bounds& bounds) { return box.overlaps(bounds); }, worthATask,
                    [&](const Node& node) { found.push_back(static_cast<TriangleTree::Index>(&node - &tree[0])); });
        return found;
    };
    const std::vector<TriangleTree::Index> tasks = nodesIn(mesh.bounds());
    tbb::parallel_for(std::size_t{0}, tasks.size(), [&](std::size_t task) {
        StrangerTest strangers(mesh, standings);
        for (const TriangleTree::Index other : nodesIn(tree[tasks[task]].bounds))
            if (other >= tasks[task])
                tree.pairs(tasks[task], other, [&](const Node& a, const Node& b) { strangers.test(a, b); });
    });
}

Standing standingByRay(const ExactMesh& mesh, ExactMesh::Index triangle) {
    const ExactTriangle exact(mesh, triangle);
    const std::array<ExactPoint, 3> corners = exact.corners(mesh.corners(triangle));
    const Winding winding = windingAt(mesh, {&corners[0], &corners[1], &corners[2]}, exact.plane);
    return winding.behind > 0 && winding.inFront <= 0 ? Standing::Skin : Standing::Idle;
}

} // namespace

std::vector<Standing> standingsOf(const ExactMesh& mesh) {
    const std::span<const TriangleMesh::Triangle> triangles = mesh.triangles();
    std::vector<Standing> standings(triangles.size(), Standing::Skin);
    markStrangersThatTouch(mesh, standings);

    const std::vector<Fan> fans = fansOf(mesh);
    DisjointSets stretches;
    stretches.reset(mesh.vertices().size());
    for (std::size_t i = 0; i < triangles.size(); ++i) {
        const auto [a, b, c] = triangles[i];
        if (!fans[a].isPlain() || !fans[b].isPlain() || !fans[c].isPlain())
            standings[i] = Standing::Tangled;
        if (standings[i] != Standing::Tangled) {
            stretches.join(a, b);
            stretches.join(a, c);
        }
    }

    // By the set of a stretch's vertices, where `Tangled` stands for not yet known.
    std::vector<Standing> known(mesh.vertices().size(), Standing::Tangled);
    for (ExactMesh::Index i = 0; i < triangles.size(); ++i) {
        if (standings[i] == Standing::Tangled) {
            const auto [a, b, c] = mesh.corners(i);
            if (WidePlane::through(a, b, c).weight == 0)
                standings[i] = Standing::Idle;
            continue;
        }
        Standing& stretch = known[stretches.setOf(triangles[i][0])];
        if (stretch == Standing::Tangled)
            stretch = standingByRay(mesh, i);
        standings[i] = stretch;
    }
    return standings;
}

} // namespace mortise
