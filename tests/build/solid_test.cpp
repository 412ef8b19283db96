#include "core/csg/solid.h"
#include "core/shapes/healing.h"
#include "tests/build/solid_mesh.h"
#include "tests/support/suite.h"

#include <QTest>

#include <deque>

namespace mortise::test {

class SolidTest : public QObject {
    Q_OBJECT

    static SolidMesh measured(Solid& solid) {
        solid.update();
        const TriangleMesh surface = solid.surface();
        SolidMesh mesh;
        for (const auto& [a, b, c] : surface.triangles)
            mesh.triangles.push_back({surface.vertices[a], surface.vertices[b], surface.vertices[c]});
        return mesh;
    }

    /// How many faces were moved, and the area of all brushes together afterwards.
    static std::pair<std::size_t, double> healed(std::vector<std::vector<Plane>> brushes) {
        std::deque<ConvexShape> shapes;
        std::vector<HealingBrush> healing;
        healing.reserve(brushes.size());
        for (std::vector<Plane>& planes : brushes)
            healing.push_back({&planes, &shapes.emplace_back(convexShapeOf(planes).value())});
        const std::size_t moved = healGaps(healing);
        Solid solid;
        for (const std::vector<Plane>& planes : brushes)
            solid.addBrush(planes);
        return {moved, std::round(measured(solid).area() * 100) / 100};
    }

private Q_SLOTS:
    void itFollowsAdditionsChangesAndRemovals() {
        Solid solid;
        solid.addBrush(boxPlanes(Vec3(4)));
        const Solid::Id holes = solid.addGroup(Operation::Subtract);
        const Solid::Id hole = solid.addBrush(boxPlanes({1, 1, 9}), Operation::Add, holes);
        QCOMPARE(measured(solid).volume(), 60.0);
        solid.setPlanes(hole, boxPlanes({2, 1, 9}));
        QCOMPARE(measured(solid).volume(), 56.0);
        solid.addMesh(solid.surface(), {.translation = {0, 4, 0}});
        solid.remove(holes);
        QCOMPARE(measured(solid).volume(), 120.0);
        QCOMPARE(measured(solid).openEdges(), 0);
        QVERIFY(solid.patchesOf(hole).empty());
    }

    void whatCannotBeDoneThrowsAndChangesNothing() {
        Solid solid;
        const Solid::Id box = solid.addBrush(boxPlanes(Vec3(1)));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, solid.addBrush(boxPlanes(Vec3(2)), Operation::Add, box));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, solid.setPlanes(box, boxPlanes(Vec3(NAN))));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, solid.setPlanes(box, boxPlanes(Vec3(1e6))));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, solid.addMesh({{Vec3(0)}, {{0, 1, 2}}}, {}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, solid.remove(Solid::Id{7}));
        QCOMPARE(measured(solid).volume(), 1.0);
    }

    void healingClosesAHairlineGapAndNoWiderOne() {
        const auto apart = [](double gap) {
            return healed({boxPlanes(Vec3(1)), boxPlanes(Vec3(1), {{1 + gap, 0, 0}})});
        };
        QCOMPARE(apart(0), std::pair(std::size_t{0}, 10.0));
        QCOMPARE(apart(0.00009), std::pair(std::size_t{1}, 10.0));
        QCOMPARE(apart(0.00011), std::pair(std::size_t{0}, 12.0));
    }

    void healingMovesNoFaceFarAndFlattensNoBrush() {
        std::vector<std::vector<Plane>> steps(3);
        for (int i = 0; i < 3; ++i)
            steps[i] = boxPlanes({1, 1 + 0.00014 * i, 1}, {{i, 0.00007 * i, 0}});
        steps[1] = boxPlanes({1, 1.00007, 1}, {{1, 0.000035, 0}});
        QCOMPARE(healed(steps).first, 1U);
        QCOMPARE(healed({boxPlanes(Vec3(2)), boxPlanes({1, 0.00005, 1}, {{0, 1.000025, 0}})}).first, 0U);
    }
};

MORTISE_SUITE(SolidTest);

} // namespace mortise::test

#include "solid_test.moc"
