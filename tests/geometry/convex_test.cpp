#include "core/geometry/convex_hull.h"
#include "core/geometry/convex_shape.h"
#include "core/geometry/limits.h"
#include "core/geometry/transform.h"
#include "tests/support/dice.h"
#include "tests/support/suite.h"

#include <QTest>

#include <numbers>

namespace mortise::test {
namespace {

std::vector<Plane> cubePlanes(const Placement& placement) {
    std::vector<Plane> planes;
    for (const Vec3 normal :
         {Vec3(-1, 0, 0), Vec3(1, 0, 0), Vec3(0, -1, 0), Vec3(0, 1, 0), Vec3(0, 0, -1), Vec3(0, 0, 1)})
        planes.push_back(placement.transform().plane({normal, 0.5}));
    return planes;
}

std::vector<Vec3> ringOf(int sides, double height) {
    std::vector<Vec3> points;
    points.reserve(sides);
    for (int i = 0; i < sides; ++i)
        points.emplace_back(std::cos(2 * std::numbers::pi * i / sides), height,
                            std::sin(2 * std::numbers::pi * i / sides));
    return points;
}

} // namespace

class ConvexTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aBoxHasExactCornersAndOutwardFaces() {
        const std::vector<Plane> planes = cubePlanes({.position = {0.1, 0.2, 0}, .scale = {0.4, 0.2, -2}});
        const ConvexShape box = convexShapeOf(planes).value();
        QCOMPARE(box.corners.size(), 8U);
        QCOMPARE(std::ranges::count(box.corners, Vec3(0.3, 0.3, 1)), 1);
        for (const auto& [plane, corners] : box.faces) {
            const Vec3& a = box.corners[corners[0]];
            QVERIFY(glm::dot(glm::cross(box.corners[corners[1]] - a, box.corners[corners[2]] - a),
                             planes[plane].normal) > 0);
        }
    }

    void repeatedAndIdlePlanesGetNoFace() {
        std::vector<Plane> planes = cubePlanes({.rotation = {10, 20, 30}});
        planes.insert(planes.end(), {planes[2], Plane{{1, 1, 1}, 50}, Plane{{0, 1, 0}, 1e300}});
        const ConvexShape box = convexShapeOf(planes).value();
        QCOMPARE(box.faces.size(), 6U);
        QCOMPARE(box.faces.back().plane, 5U);
    }

    void aConeHasOneApexWhereverItStands() {
        Dice dice(1);
        for (int round = 0; round < 50; ++round) {
            std::vector<Vec3> points = ringOf(12, 0);
            points.emplace_back(0, 2, 0);
            const Transform place = Placement{dice.vector(-100, 100), dice.vector(0, 360)}.transform();
            std::ranges::transform(points, points.begin(), [&](const Vec3& p) { return place.point(p); });
            const ConvexShape cone = convexShapeOf(convexHull(points)).value();
            QCOMPARE(cone.faces.size(), 13U);
            QCOMPARE(cone.corners.size(), 13U);
            for (const Vec3& point : points)
                QVERIFY(
                    std::ranges::any_of(cone.corners, [&](const Vec3& c) { return glm::distance(c, point) < 1e-9; }));
        }
    }

    void eachFaultHasItsName() {
        std::vector<Plane> open = cubePlanes({.rotation = {5, 5, 5}});
        open.pop_back();
        QCOMPARE(faultOf(open), ShapeFault::Unbounded);
        std::vector<Plane> flat = cubePlanes({});
        flat.push_back(flat[0].flipped());
        QCOMPARE(faultOf(flat), ShapeFault::Empty);
        QCOMPARE(faultOf({}), ShapeFault::Empty);
        for (const double x : {65'536.0, 70'000.0, 1e9, 1e300})
            for (const double turn : {0, 45})
                QCOMPARE(faultOf(cubePlanes({{x, 0, 0}, {0, turn, 0}})), ShapeFault::OutOfRange);
        QCOMPARE(faultOf(cubePlanes({.scale = Vec3(1e6)})), ShapeFault::OutOfRange);
        QCOMPARE(faultOf(cubePlanes({.scale = Vec3(2 * limits::coordinate)})), std::nullopt);
        QCOMPARE(faultOf(std::vector(limits::planesPerBrush + 1, flat[0])), ShapeFault::TooManyPlanes);
    }

    void aNormalMayHaveAnyLength() {
        for (const double length : {1e-300, 1e-170, 1e170, 1e300}) {
            std::vector<Plane> planes = cubePlanes({.rotation = {5, 5, 5}});
            const Plane unit = planes[0];
            planes[0] = {unit.normal * length, unit.offset * length};
            QVERIFY(glm::distance(planes[0].normalised().normal, unit.normal) < 1e-15);
            QCOMPARE(planes[0].normalised().offset, unit.offset);
            const ConvexShape box = convexShapeOf(planes).value();
            for (const Vec3& corner : box.corners)
                QCOMPARE(glm::dot(corner, corner), 0.75);
            planes.pop_back();
            QCOMPARE(faultOf(planes), ShapeFault::Unbounded);
        }
    }

    void aHullHoldsItsPointsAndTouchesThreeWithEachFace() {
        Dice dice(2);
        for (int round = 0; round < 200; ++round) {
            std::vector<Vec3> points{{0, 0, 0}, {2, 0, 0}, {0, 2, 0}, {0, 0, 2}};
            for (int i = dice.between(0, 30); i > 0; --i)
                points.push_back(round % 2 == 0 ? dice.wholeVector(-2, 2) : dice.vector(-2, 2));
            const std::vector<Plane> planes = convexHull(points);
            for (const Plane& plane : planes) {
                QVERIFY(std::ranges::all_of(points, [&](const Vec3& p) { return plane.heightOf(p) < 1e-9; }));
                QVERIFY(std::ranges::count_if(points, [&](const Vec3& p) { return plane.heightOf(p) > -1e-9; }) >= 3);
            }
            const ConvexShape hull = convexShapeOf(planes).value();
            for (const Vec3& corner : hull.corners)
                QVERIFY(std::ranges::any_of(points, [&](const Vec3& p) { return glm::distance(p, corner) < 1e-8; }));
        }
    }

    void aPrismOfAThousandSidesHasAThousandAndTwoFaces() {
        std::vector<Vec3> points = ringOf(1000, 0);
        std::ranges::copy(ringOf(1000, 1), std::back_inserter(points));
        QCOMPARE(convexShapeOf(convexHull(points)).value().faces.size(), 1002U);
    }

    void flatPointsHaveNoHull() {
        QVERIFY(convexHull(ringOf(9, 1)).empty());
        QVERIFY(convexHull(std::vector(5, Vec3(1))).empty());
        QVERIFY(convexHull(std::vector<Vec3>{{0, 0, 0}, {1, 1, 1}, {2, 2, 2}, {3, 3, 3}}).empty());
    }
};

MORTISE_SUITE(ConvexTest);

} // namespace mortise::test

#include "convex_test.moc"
