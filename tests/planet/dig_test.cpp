#include "core/geometry/convex_hull.h"
#include "core/planet/ground_piece.h"
#include "tests/planet/planets.h"
#include "tests/support/suite.h"

#include <QTest>

namespace mortise::planet {
namespace {

DigBrush boxAt(const Vec3& centre, const Vec3& size, bool adds = false) {
    DigBrush brush{.toPlanet = {uprightAt(centre), centre}, .adds = adds};
    for (int side = 0; side < 6; ++side)
        brush.planes.push_back({glm::dmat3(1)[side / 2] * (side % 2 * 2.0 - 1), size[side / 2] / 2});
    return brush;
}

DigBrush craterAt(const Vec3& centre, double radius, test::Dice& dice) {
    std::vector<Vec3> points(60);
    for (Vec3& point : points)
        point = glm::normalize(dice.vector(-1, 1)) * radius;
    return {convexHull(points), {.translation = centre}};
}

/// How far a ray goes straight down from a point.
double dropFrom(const Cut& cut, const Vec3& point) {
    return distanceAlong(cut, point, -glm::normalize(point)).value_or(-1);
}

} // namespace

class DigTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aCraterAndATunnelAcrossChunkBordersAreClosedAndStayAfterFlyingAway() {
        test::Dice dice(1);
        // The middle of a face and a corner of the cube are on borders at every level.
        const std::array<std::tuple<double, SurfaceKind, Vec3>, 5> cases{
            {{test::smallRadius, SurfaceKind::Heightfield, {0, 1, 0}},
             {test::earthRadius, SurfaceKind::Heightfield, {1, 1, 1}},
             {test::earthRadius, SurfaceKind::Heightfield, {0, 0, 1}},
             {test::smallRadius, SurfaceKind::Smooth, {0, 1, 0}},
             {test::smallRadius, SurfaceKind::Blocks, {0, 1, 0}}}};
        for (const auto& [radius, surface, towards] : cases) {
            Recipe recipe = test::hillyPlanet(radius, surface);
            recipe.caves = 0;
            const Vec3 site = test::above(*groundOf(recipe), towards, 0);
            const glm::dmat3 axes = uprightAt(site);
            const auto ground =
                groundOf(recipe, std::array{craterAt(site, 8, dice), boxAt(site - axes[1] * 6.0, {70, 3, 3})});
            const Sight near{{site + axes[1] * 10.0, 24}};
            LodTree tree(ground);
            for (const Sight& sight : {near, Sight{{site * 3.0, 24}}, near}) {
                const Cut cut = tree.settle(sight);
                QCOMPARE(test::openEdgesOf(meshOf(cut)), 0);
                if (sight != near)
                    continue;
                QVERIFY(dropFrom(cut, site + axes[1] + axes[2] * 2.5) > 6);
                const Vec3 inTunnel = site - axes[1] * 6.0 + axes[0] * 11.0 + axes[2] * 0.3;
                QVERIFY(std::abs(dropFrom(cut, inTunnel) - 1.5) < (surface == SurfaceKind::Blocks ? 0.4 : 0.01));
            }
        }
    }

    void randomBrushesThatCutAndAddLeaveTheHeightfieldClosed() {
        for (int seed = 0; seed < 6; ++seed) {
            test::Dice dice(seed);
            const Recipe recipe = test::hillyPlanet(seed % 3 == 0 ? test::earthRadius : test::smallRadius);
            const Vec3 site = test::above(*groundOf(recipe), seed % 2 == 0 ? Vec3(0, 1, 0) : dice.vector(-1, 1), 0);
            std::vector<DigBrush> brushes;
            for (int count = 0; count < 5; ++count) {
                const Vec3 place = glm::round(site) + dice.wholeVector(-8, 8);
                brushes.push_back(boxAt(place, dice.wholeVector(1, 12) * 2.0, dice.chance(0.3)));
                if (dice.chance(0.5))
                    brushes.back().toPlanet.linear = glm::dmat3(1);
            }
            const Cut cut = LodTree(groundOf(recipe, brushes)).settle({{site + glm::normalize(site) * 20.0, 24}});
            QCOMPARE(test::openEdgesOf(meshOf(cut)), 0);
        }
    }

    void aPitTakesItsOwnVolumeAndUndoingItGivesThatBack() {
        const Recipe ball{.radius = 1000};
        const Sight sight{{{0, 1010, 0}, 24}};
        LodTree tree(groundOf(ball));
        const TriangleMesh whole = meshOf(tree.settle(sight));
        tree.setGround(
            groundOf(ball, std::array{boxAt({5, 990, 0}, {10, 4, 10}), boxAt({0, 1030, 0}, {2, 2, 2}, true)}));
        QVERIFY(std::abs(test::volumeOf(whole) - test::volumeOf(meshOf(tree.settle(sight))) - (400 - 8)) < 0.5);
        tree.setGround(groundOf(ball));
        QVERIFY(meshOf(tree.settle(sight)) == whole);
    }

    void aCraterWiderThanALevelAndAShaftThroughThePlanetAreClosed() {
        test::Dice dice(2);
        const auto earth =
            groundOf(test::hillyPlanet(test::earthRadius), std::array{craterAt({0, test::earthRadius, 0}, 3e5, dice)});
        const Cut cut = LodTree(earth).settle({{{0, test::earthRadius + 1e6, 0}, 8}});
        QCOMPARE(test::openEdgesOf(meshOf(cut)), 0);
        QVERIFY(dropFrom(cut, {1, test::earthRadius, 2}) > 2e5);

        const auto bead = groundOf({.radius = 1000}, std::array{boxAt({200, 0, 0}, {100, 100, 3000})});
        QCOMPARE(test::openEdgesOf(meshOf(LodTree(bead).settle({{{0, 0, 2000}, 8}}))), 0);
    }

    void aPieceOfGroundIsAnUprightClosedBlock() {
        for (const SurfaceKind surface : {SurfaceKind::Heightfield, SurfaceKind::Smooth, SurfaceKind::Blocks}) {
            const auto ground = groundOf(test::hillyPlanet(test::smallRadius, surface));
            const TriangleMesh piece = groundPiece(ground, {{300, 900, -700}, 24}, 40);
            Bounds bounds;
            for (const Vec3& vertex : piece.vertices)
                bounds.include(vertex);
            QCOMPARE(test::openEdgesOf(piece), 0);
            QVERIFY(bounds.size().x == 40 && bounds.size().z == 40 && std::abs(bounds.high.y) < 15);
            QVERIFY(std::abs(test::volumeOf(piece) / (40 * 40) + bounds.low.y) < 8);
        }
    }
};

MORTISE_SUITE(DigTest);

} // namespace mortise::planet

#include "dig_test.moc"
