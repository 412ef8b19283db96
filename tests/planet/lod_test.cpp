#include "core/planet/streamer.h"
#include "tests/planet/planets.h"
#include "tests/support/suite.h"

#include <QTest>

#include <numbers>

namespace mortise::planet {
namespace {

using test::above;
using test::hillyPlanet;
using test::sightFrom;

std::size_t trianglesOf(const Cut& cut) {
    std::size_t count = 0;
    for (const Cut::Leaf& leaf : cut.leaves)
        count += leaf.chunk->triangleCount();
    return count;
}

/// Through random pixels: the share of the points hit that are further from the true ground than the setting.
double shareBeyondTheSetting(const Cut& cut, const Sight& sight, test::Dice& dice) {
    const auto& [axes, tangents] = *sight.frustum;
    const Vec3& eye = sight.viewer.position;
    const auto pixelOf = [&](const Vec3& point) {
        const Vec3 seen = (point - eye) * axes;
        return Vec2(seen) / seen.z * sight.viewer.pixelsPerRadian;
    };
    constexpr int samples = 300;
    int beyond = 0;
    for (int hits = 0; hits < samples;) {
        const Vec3 ray = glm::normalize(axes * Vec3(Vec2(dice.vector(-1, 1)) * tangents, 1));
        if (const std::optional<double> distance = distanceAlong(cut, eye, ray)) {
            const Vec3 hit = eye + ray * *distance;
            beyond +=
                glm::distance(pixelOf(hit), pixelOf(above(*cut.ground, hit, 0))) > sight.viewer.pixelError ? 1 : 0;
            ++hits;
        }
    }
    return static_cast<double>(beyond) / samples;
}

bool canSee(const Cut& cut, const Sight& sight, const Vec3& point) {
    const Vec3 offset = point - sight.viewer.position;
    const Vec3 seen = offset * sight.frustum->axes;
    if (glm::any(glm::greaterThan(glm::abs(Vec2(seen)), sight.frustum->tangents * seen.z)))
        return false;
    const std::optional<double> hit = distanceAlong(cut, sight.viewer.position, glm::normalize(offset));
    return !hit || *hit > glm::length(offset) * 0.9999;
}

} // namespace

class LodTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void squaresAgreeAboutTheirSidesAndAreAboutEven() {
        double smallest = 1;
        double largest = 0;
        for (int index = 0; index < 6 * 16; ++index) {
            const ChunkKey square{index / 16, 2, {index % 4, index / 4 % 4}};
            const auto middleOf = [](const ChunkKey& key, int side) {
                const double out = side % 2 * chunkCells;
                return side < 2 ? directionOf(key, out, 16) : directionOf(key, 16, out);
            };
            for (int side = 0; side < 4; ++side) {
                const ChunkKey next = squareBeside(square, side);
                int matches = 0;
                for (int back = 0; back < 4; ++back)
                    matches +=
                        squareBeside(next, back) == square && middleOf(next, back) == middleOf(square, side) ? 1 : 0;
                QCOMPARE(matches, 1);
            }
            const Vec3 corner = directionOf(square, 0, 0);
            const double area = glm::dot(corner, glm::cross(directionOf(square, 1, 0), directionOf(square, 0, 1)));
            smallest = std::min(smallest, area);
            largest = std::max(largest, area);
        }
        QVERIFY(smallest > 0 && largest / smallest < 1.45);
    }

    void theSurfaceIsClosedFromOrbitToTheGround() {
        test::Dice dice(1);
        for (const double radius : {test::smallRadius, test::earthRadius}) {
            for (const SurfaceKind surface : {SurfaceKind::Heightfield, SurfaceKind::Smooth, SurfaceKind::Blocks}) {
                const auto ground = groundOf(hillyPlanet(radius, surface));
                LodTree tree(ground);
                const std::array<std::pair<Vec3, double>, 4> views{{{dice.vector(-1, 1), 2 * radius},
                                                                    {{0, 1, -1}, radius / 50},
                                                                    {{1, -1, 1}, 2},
                                                                    {dice.vector(-1, 1), 2}}};
                for (const auto& [towards, altitude] : views) {
                    const TriangleMesh mesh = meshOf(tree.settle({{above(*ground, towards, altitude), 24}}));
                    QCOMPARE(test::openEdgesOf(mesh), 0);
                    QVERIFY(std::abs(test::volumeOf(mesh) / (4 * std::numbers::pi / 3 * std::pow(radius, 3)) - 1) <
                            0.03);
                }
            }
        }
    }

    void everyStepOfADescentAndAClimbIsClosedWhileChunksArriveAndMorph() {
        for (const auto& [radius, surface] : {std::pair(test::earthRadius, SurfaceKind::Heightfield),
                                              std::pair(test::smallRadius, SurfaceKind::Smooth)}) {
            const auto ground = groundOf(hillyPlanet(radius, surface));
            LodTree tree(ground);
            constexpr int steps = 44;
            int waiting = 0;
            int morphing = 0;
            for (int step = 0; step < steps; ++step) {
                const double altitude = 2 * std::pow(radius, std::abs(1 - step / 30.0));
                const double now = step * 0.15;
                const Cut cut = tree.advance(sightFrom(above(*ground, {1, 1, 1}, altitude), 24, 1), now, 6);
                QCOMPARE(test::openEdgesOf(meshOf(cut, now + 0.02)), 0);
                waiting += cut.queued > 0 ? 1 : 0;
                morphing += std::ranges::any_of(cut.leaves,
                                                [&](const Cut::Leaf& leaf) { return leaf.morph.at(now + 0.02) < 1; });
            }
            QVERIFY(waiting > 5 && morphing > 3);
        }
    }

    void childrenBeginInTheShapeOfTheirParent() {
        const auto ground = groundOf(hillyPlanet(test::smallRadius));
        LodTree tree(ground);
        const Vec3 eye = above(*ground, {0.2, 1, 0.1}, 2000);
        Sight sight{{eye, 3}, Frustum::towards(-eye, {1, 0, 0})};
        const Cut before = tree.settle(sight);
        sight.viewer.pixelError = 2;
        const Cut after = tree.advance(sight, 100, 1000);
        QVERIFY(after.leaves.size() > before.leaves.size());
        const auto pop = [&](double now) {
            const TriangleMesh mesh = meshOf(after, now);
            double most = 0;
            for (std::size_t i = 0; i < mesh.triangles.size(); i += 211) {
                const auto [a, b, c] = mesh.triangles[i];
                const Vec3 middle = (mesh.vertices[a] + mesh.vertices[b] + mesh.vertices[c]) / 3.0;
                const Vec3 up = glm::normalize(middle);
                if (glm::dot(up, glm::normalize(eye)) > 0.5)
                    most = std::max(most, std::abs(*distanceAlong(before, middle + up * 50.0, -up) - 50));
            }
            return most;
        };
        QVERIFY(pop(100) < 1e-3);
        QVERIFY(pop(101) > 0.5);
    }

    void theErrorOnScreenIsWithinTheSettingAndTrianglesFallAsItRises() {
        test::Dice dice(2);
        for (const auto& [radius, altitude] :
             {std::pair(test::smallRadius, 600.0), std::pair(test::earthRadius, 2.0)}) {
            const auto ground = groundOf(hillyPlanet(radius));
            const Vec3 eye = above(*ground, dice.vector(-1, 1), altitude);
            LodTree tree(ground);
            std::size_t fewer = 0;
            for (const double pixels : {8, 4, 2, 1}) {
                const Sight sight = sightFrom(eye, pixels, altitude > 2 ? 2 : 0.1);
                const Cut cut = tree.settle(sight);
                QVERIFY(shareBeyondTheSetting(cut, sight, dice) <= 0.01);
                QVERIFY(std::exchange(fewer, trianglesOf(cut)) < trianglesOf(cut));
            }
        }
    }

    void noCulledChunkHoldsAPointThatCanBeSeen() {
        test::Dice dice(3);
        Recipe spiky = hillyPlanet(test::smallRadius);
        spiky.height = volume::parseExpression("400 * max(0, noise(4*x, 4*y, 4*z) - 0.2)");
        for (const Recipe& recipe : {spiky, hillyPlanet(test::earthRadius)}) {
            const auto ground = groundOf(recipe);
            for (const double altitude : {2.0, recipe.radius / 30}) {
                const Sight sight = sightFrom(above(*ground, dice.vector(-1, 1), altitude), 12);
                const Cut cut = LodTree(ground).settle(sight);
                std::array<std::size_t, 3> counts{};
                for (const Cut::Leaf& leaf : cut.leaves) {
                    const Visibility visibility = visibilityOf(leaf.chunk->extent, sight, cut.core);
                    ++counts[static_cast<std::size_t>(visibility)];
                    std::vector<Vec3> points = leaf.chunk->points->exact;
                    std::ranges::sort(points, {}, [](const Vec3& point) { return -glm::length(point); });
                    for (std::size_t i = 0; i < points.size() && visibility != Visibility::Drawn; i += 1 + i)
                        QVERIFY(!canSee(cut, sight, points[i]));
                }
                QVERIFY(counts[0] > 0 && counts[1] > 0 && counts[2] > 0);
                QVERIFY(counts[0] < cut.leaves.size() / 2);
            }
        }
    }

    void aTightBudgetIsKeptByEasingTheSetting() {
        constexpr std::size_t budget = 30'000'000;
        const auto ground = groundOf(hillyPlanet(test::earthRadius));
        LodTree tree(ground, {.budgetBytes = budget, .morphSeconds = 0});
        Cut cut;
        for (int round = 0; !cut.settled; ++round) {
            cut = tree.advance(sightFrom(above(*ground, {1, 2, 3}, 2), 1), round, 20);
            QVERIFY(cut.bytes <= budget && round < 2000);
        }
        QVERIFY(cut.strain > 1);
        QCOMPARE(test::openEdgesOf(meshOf(cut)), 0);
    }

    void theStreamerArrivesWhereTheTreeDoes() {
        const auto ground = groundOf(hillyPlanet(test::smallRadius));
        const Sight sight{{above(*ground, {1, 2, 3}, 50), 16}};
        Streamer streamer({.morphSeconds = 0}, [] {});
        streamer.setSight(sight);
        streamer.setGround(ground);
        QTRY_VERIFY_WITH_TIMEOUT(streamer.settled(), 60'000);
        QVERIFY(meshOf(*streamer.latest()) == meshOf(LodTree(ground).settle(sight)));
    }
};

MORTISE_SUITE(LodTest);

} // namespace mortise::planet

#include "lod_test.moc"
