#include "core/inspect/solids.h"
#include "core/shapes/mesh_source.h"
#include "tests/build/random_scene.h"
#include "tests/build/seeds.h"
#include "tests/build/solid_mesh.h"
#include "tests/support/suite.h"

#include <QTest>

#include <numbers>

namespace mortise::test {
namespace {

using Link = bsp::Tree::Link;
constexpr std::array bspMethods{bsp::Method::Plain, bsp::Method::Bounds, bsp::Method::Touching};

SolidMesh meshOf(const bsp::BooleanResult& result) {
    SolidMesh mesh;
    mesh.add(std::array{std::make_shared<const Patch>(result.mesh)});
    return mesh;
}

NodeTree prismOver(std::initializer_list<Vec2> outline) {
    Hull hull;
    for (const Vec2& corner : outline)
        hull.points.insert(hull.points.end(), {Vec3(corner, 0), Vec3(corner, 1)});
    return treeOf({.content = hull});
}

NodeTree ballAt(const Vec3& centre, int faces) {
    Brush ball;
    for (int i = 0; i < faces; ++i) {
        const double y = 1 - (2 * i + 1.0) / faces;
        const double angle = i * 2 * std::numbers::pi / std::numbers::phi;
        ball.planes.push_back({{std::sqrt(1 - y * y) * std::cos(angle), y, std::sqrt(1 - y * y) * std::sin(angle)}, 1});
    }
    return treeOf({.content = ball, .placement = {centre}});
}

/// An extruded outline whose sides are listed edge by edge, on planes of their own.
struct Outline {
    std::deque<ExactPlane> planes{ExactPlane({0, 0, -1}, 0), ExactPlane::below(2, stepsPerMetre)};
    std::vector<bsp::Polygon> sides;

    /// The corners run clockwise.
    explicit Outline(const std::vector<Vec2>& corners) {
        const std::size_t count = corners.size();
        for (std::size_t i = 0; i < count; ++i) {
            const Vec2 along = corners[(i + 1) % count] - corners[i];
            planes.push_back(ExactPlane::nearest(Plane::through({corners[i], 0}, {-along.y, along.x, 0})));
        }
        for (std::size_t i = 0; i < count; ++i) {
            const std::array edges{&planes[1], &planes[2 + (i + 1) % count], &planes[0],
                                   &planes[2 + (i + count - 1) % count]};
            bsp::Polygon& side = sides.emplace_back(bsp::Polygon{&planes[2 + i], {}, static_cast<std::uint32_t>(i)});
            for (std::size_t e = 0; e < 4; ++e)
                side.rim.push_back({ExactPoint::meet(*side.plane, *edges[(e + 3) % 4], *edges[e]), edges[e]});
        }
    }
};

/// A node as its first polygon's letter, then what is behind it and in front: # is solid and . is empty.
QString spelling(const bsp::Tree& tree, Link link) {
    if (bsp::Tree::isLeaf(link))
        return link == Link::Solid ? "#" : ".";
    const bsp::Tree::Node& node = tree[link];
    return QChar('A' + node.polygons.front().origin) +
           ('(' + spelling(tree, node.behind) + spelling(tree, node.inFront) + ')');
}

} // namespace

class BspTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void thePapersPolygonAndTriangleGiveThePapersTrees() {
        const Outline polygon({{0, 4}, {4, 4}, {3, 2}, {6, 0}, {0, 0}});
        const bsp::Tree tree(polygon.sides, bsp::Splitters::InOrder);
        QCOMPARE(spelling(tree, tree.root()), "A(B(D(E(#.).)C(D(#.).)).)");
        QCOMPARE(tree.splits(), 1U);
        // Inside A, outside B and C; then inside A, outside B, and inside C and D.
        QCOMPARE(tree.pathOf({5, 2, 0.5}).size(), 4U);
        QCOMPARE(tree.pathOf({5, 2, 0.5}).back(), Link::Empty);
        QCOMPARE(tree.pathOf({4, 0.5, 0.5}).size(), 5U);
        QCOMPARE(tree.pathOf({4, 0.5, 0.5}).back(), Link::Solid);

        const Outline triangle({{1, 5}, {1, 3}, {-1, 3}});
        const bsp::Tree list(triangle.sides, bsp::Splitters::InOrder);
        QCOMPARE(spelling(list, list.root()), "A(B(C(#.).).)");
    }

    void everyMethodGivesTheEvaluatorsSolidClosed() {
        for (int seed = 0; seed < seeds(40); ++seed) {
            RandomScenes random(seed, seed % 2 == 1);
            Scene both = random.scene(4);
            Scene second = both;
            second.nodes = random.scene(4).nodes;
            const auto firstSurface = inspect::worldSurfaceOf(both);
            const auto secondSurface = inspect::worldSurfaceOf(second);
            const auto operation = static_cast<Operation>(seed % 3);
            both.nodes.push_back(treeOf({.content = Group{}, .operation = operation}, second.nodes));
            const SolidMesh expected = SolidMesh::of(both);
            for (const bsp::Method method : bspMethods) {
                const SolidMesh mesh = meshOf(bsp::combine(*firstSurface, *secondSurface, operation, method));
                QVERIFY2(mesh.openEdges() == 0, seedName(seed));
                QVERIFY2(std::abs(mesh.volume() - expected.volume()) <= 1e-6 * expected.area(), seedName(seed));
                QVERIFY2(std::abs(mesh.area() - expected.area()) < 1e-3, seedName(seed));
            }
        }
    }

    void soDoTheyOnMeshesWithFacesInCommon() {
        // A solid that is not convex, given as loose triangles.
        const auto meshNode = [](const SolidMesh& solid, const Placement& placement, Operation operation) {
            PolygonMesh soup;
            for (const auto& triangle : solid.triangles) {
                for (const Vec3& corner : triangle) {
                    soup.addCorner(soup.vertices.size());
                    soup.vertices.push_back(corner);
                }
                soup.endFace();
            }
            return treeOf({.content = MeshContent{.source = std::make_shared<const MeshSource>(std::move(soup))},
                           .operation = operation,
                           .placement = placement});
        };
        const SolidMesh notched =
            SolidMesh::of({.nodes = {boxAt({0, 0, 0}, Vec3(2)), boxAt({1, 1, 0}, {2, 2, 1}, Operation::Subtract)}});
        const SolidMesh twins = SolidMesh::of({.nodes = {ballAt({0, 0, 0}, 14), ballAt({1, 0.3, 0}, 14)}});
        for (int seed = 0; seed < seeds(18); ++seed) {
            Dice dice(seed);
            const Placement placement = seed % 2 == 0
                                            ? Placement{dice.wholeVector(-2, 2) * 0.5, dice.wholeVector(0, 3) * 90.0}
                                            : Placement{dice.vector(-1, 1), dice.vector(0, 360)};
            const auto operation = static_cast<Operation>(seed % 3);
            const SolidMesh& other = seed % 8 < 6 ? notched : twins;
            const NodeTree first = meshNode(seed % 4 == 3 ? twins : notched, {}, Operation::Add);
            const SolidMesh expected = SolidMesh::of({.nodes = {first, meshNode(other, placement, operation)}});
            const auto firstSurface = inspect::worldSurfaceOf({.nodes = {first}});
            const auto secondSurface = inspect::worldSurfaceOf({.nodes = {meshNode(other, placement, Operation::Add)}});
            QVERIFY(!firstSurface->polygons().empty() && !secondSurface->polygons().empty());
            for (const bsp::Method method : bspMethods) {
                const SolidMesh mesh = meshOf(bsp::combine(*firstSurface, *secondSurface, operation, method));
                QVERIFY2(mesh.openEdges() == 0, seedName(seed));
                QVERIFY2(std::abs(mesh.volume() - expected.volume()) <= 1e-6 * expected.area(), seedName(seed));
                QVERIFY2(std::abs(mesh.area() - expected.area()) < 1e-3, seedName(seed));
            }
        }
    }

    void eachSavingSplitsLess() {
        const auto balls = inspect::worldSurfaceOf({.nodes = {ballAt({0, 0, 0}, 150), ballAt({1.5, 0.2, 0}, 150)}});
        const auto wedge = inspect::worldSurfaceOf({.nodes = {prismOver({{-0.2, 0.3}, {0.6, 1.4}, {0.7, 0.2}})}});
        std::vector<std::size_t> splits(bspMethods.size());
        std::ranges::transform(bspMethods, splits.begin(), [&](bsp::Method method) {
            return bsp::combine(*balls, *wedge, Operation::Subtract, method).splits;
        });
        QVERIFY(splits[0] > splits[1] && splits[1] > splits[2] && splits[2] > 0);
    }

    void aConvexSolidsTreeIsAsDeepAsItHasFaces() {
        const auto ball = inspect::worldSurfaceOf({.nodes = {ballAt({0, 0, 0}, 1500)}});
        const bsp::Tree tree({ball->polygons().begin(), ball->polygons().end()}, bsp::Splitters::InOrder);
        QCOMPARE(inspect::figuresOf(tree).depth, 1500U);
        QCOMPARE(inspect::figuresOf(tree).solidLeaves, 1U);
        QCOMPARE(tree.pathOf({0.1, 0, 0}).back(), Link::Solid);
    }

    void aPointsPathLeadsThroughCellsThatHoldIt() {
        const auto surface = inspect::worldSurfaceOf(
            {.nodes = {boxAt({0, 0, 0}, Vec3(4)), boxAt({1, 1, 0}, {3, 3, 2}, Operation::Subtract)}});
        const bsp::Tree tree({surface->polygons().begin(), surface->polygons().end()}, bsp::Splitters::Balanced);
        Dice dice(1);
        for (int i = 0; i < 200; ++i) {
            const Vec3 point = dice.vector(-2.5, 2.5);
            const std::vector<Link> path = tree.pathOf(point);
            const bool carved = point.x > -0.5 && point.y > -0.5 && std::abs(point.z) < 1;
            const bool solid = largestComponent(glm::abs(point)) < 2 && !carved;
            QCOMPARE(path.back(), solid ? Link::Solid : Link::Empty);
            for (const Plane& plane : tree.cellOf(path[path.size() - 2]))
                QVERIFY(plane.heightOf(point) <= 0);
        }
    }
};

MORTISE_SUITE(BspTest);

} // namespace mortise::test

#include "bsp_test.moc"
