#include "core/csg/evaluator.h"
#include "tests/build/seeds.h"
#include "tests/build/solid_mesh.h"
#include "tests/support/dice.h"
#include "tests/support/suite.h"

#include <QTest>

#include <map>
#include <numbers>

namespace mortise::test {
namespace {

using csg::NodeId;

/// Joins equal positions, as a reader of STL does.
TriangleMesh weldedMesh(const SolidMesh& soup) {
    TriangleMesh mesh;
    std::map<std::array<double, 3>, std::uint32_t> numbers;
    for (const auto& corners : soup.triangles) {
        TriangleMesh::Triangle& triangle = mesh.triangles.emplace_back();
        for (std::size_t i = 0; i < 3; ++i) {
            const auto [entry, added] =
                numbers.try_emplace({corners[i].x, corners[i].y, corners[i].z}, mesh.vertices.size());
            if (added)
                mesh.vertices.push_back(corners[i]);
            triangle[i] = entry->second;
        }
    }
    return mesh;
}

/// A lumpy ring.
TriangleMesh doughnut(std::uint32_t around, std::uint32_t across) {
    TriangleMesh mesh;
    const auto at = [&](std::uint32_t i, std::uint32_t j) { return i % around * across + j % across; };
    for (std::uint32_t i = 0; i < around; ++i) {
        for (std::uint32_t j = 0; j < across; ++j) {
            const double u = 2 * std::numbers::pi * i / around;
            const double v = 2 * std::numbers::pi * j / across;
            const double radius = 1 + (0.4 + 0.1 * std::sin(3 * u)) * std::cos(v);
            mesh.vertices.emplace_back(radius * std::cos(u), 0.4 * std::sin(v), radius * std::sin(u));
            mesh.triangles.push_back({at(i, j), at(i, j + 1), at(i + 1, j + 1)});
            mesh.triangles.push_back({at(i, j), at(i + 1, j + 1), at(i + 1, j)});
        }
    }
    return mesh;
}

/// A flat list of operands, straight on the evaluator.
class OperandList {
public:
    NodeId addMesh(const TriangleMesh& mesh, Operation operation, const Placement& placement = {}) {
        const NodeId id = evaluator_.add(NodeId::Root, NodeId::None, csg::Role::Brush, operation);
        evaluator_.setMesh(id, ExactMesh::place(mesh, placement.transform()).shape);
        return id;
    }

    NodeId addCube(Operation operation, const Placement& placement) {
        const NodeId id = evaluator_.add(NodeId::Root, NodeId::None, csg::Role::Brush, operation);
        placeCube(id, placement);
        return id;
    }

    void placeCube(NodeId id, const Placement& placement) {
        std::vector<Plane> planes = planesOf({.content = Box{}});
        for (Plane& plane : planes)
            plane = placement.transform().plane(plane);
        evaluator_.setShape(id, Polyhedron::boundedBy(planes).shape);
    }

    SolidMesh result() {
        evaluator_.evaluate();
        evaluator_.takeEvaluated();
        SolidMesh mesh;
        evaluator_.tree().walk(NodeId::Root, [&](NodeId id) { mesh.add(evaluator_.patchesOf(id)); });
        return mesh;
    }

private:
    csg::Evaluator evaluator_;
};

SolidMesh cubeAt(const Placement& placement) {
    OperandList list;
    list.addCube(Operation::Add, placement);
    return list.result();
}

Placement onTheGrid(Dice& dice) {
    return {dice.wholeVector(-3, 3) / 2.0, dice.wholeVector(0, 3) * 90.0,
            dice.wholeVector(1, 4) * Vec3(dice.pick({1, -1}), 1, 1)};
}

Placement anywhereNear(Dice& dice) {
    return {dice.vector(-0.7, 0.7), dice.vector(0, 360), dice.vector(0.5, 1.5)};
}

bool sameSolid(const SolidMesh& a, const SolidMesh& b) {
    return a.openEdges() == 0 && std::abs(a.volume() - b.volume()) < 1e-6 * b.area() + 1e-9 &&
           std::abs(a.area() - b.area()) < 1e-4;
}

} // namespace

class MeshOperandTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void boxesAsMeshesGiveTheSolidOfBoxesAsBrushes() {
        const TriangleMesh cube = weldedMesh(cubeAt({}));
        for (int seed = 0; seed < seeds(100); ++seed) {
            Dice dice(seed);
            OperandList brushes;
            OperandList mixed;
            for (int i = 0; i < 8; ++i) {
                const Operation operation = i == 2 && dice.chance(0.3)
                                                ? Operation::Intersect
                                                : dice.pick({Operation::Add, Operation::Add, Operation::Subtract});
                const Placement placement = onTheGrid(dice);
                brushes.addCube(operation, placement);
                dice.chance(0.7) ? mixed.addMesh(cube, operation, placement) : mixed.addCube(operation, placement);
            }
            QVERIFY2(sameSolid(mixed.result(), brushes.result()), seedName(seed));
        }
    }

    void overlappingPartsOfOneMeshGiveTheirUnion() {
        for (int seed = 0; seed < seeds(100); ++seed) {
            Dice dice(seed);
            OperandList brushes;
            SolidMesh heap;
            for (int i = 0; i < 5; ++i) {
                const Placement placement = seed % 2 == 0 ? onTheGrid(dice) : anywhereNear(dice);
                brushes.addCube(Operation::Add, placement);
                std::ranges::copy(cubeAt(placement).triangles, std::back_inserter(heap.triangles));
            }
            OperandList mesh;
            mesh.addMesh(weldedMesh(heap), Operation::Add);
            const Placement hole = onTheGrid(dice);
            for (OperandList* list : {&brushes, &mesh})
                list->addCube(Operation::Subtract, hole);
            QVERIFY2(sameSolid(mesh.result(), brushes.result()), seedName(seed));
        }
    }

    void aShellTurnedInsideOutIsAHollowInsideAnotherAndNothingAlone() {
        SolidMesh shells = cubeAt({.scale = Vec3(2)});
        for (auto& triangle : shells.triangles)
            std::swap(triangle[0], triangle[1]);
        OperandList alone;
        alone.addMesh(weldedMesh(shells), Operation::Add);
        QVERIFY(alone.result().triangles.empty());

        std::ranges::copy(cubeAt({.scale = Vec3(3)}).triangles, std::back_inserter(shells.triangles));
        std::ranges::copy(cubeAt({{1.25, 0, 0}, {}, Vec3(0.25)}).triangles, std::back_inserter(shells.triangles));
        OperandList hollow;
        hollow.addMesh(weldedMesh(shells), Operation::Add);
        QCOMPARE(hollow.result().volume(), 19.0);
        QCOMPARE(hollow.result().triangles.size(), 24U);
    }

    void unionAndIntersectionAddUpToTheOperands() {
        const TriangleMesh ring = doughnut(32, 12);
        for (int seed = 0; seed < seeds(24); ++seed) {
            Dice dice(seed);
            // In turn: anywhere, the same place, turned onto many of its own planes, and huge and far away.
            Placement first;
            Placement second = std::array{anywhereNear(dice), first, Placement{{}, dice.wholeVector(0, 3) * 90.0},
                                          anywhereNear(dice)}[seed % 4];
            if (seed % 4 == 3) {
                first = {Vec3(30'000), {}, Vec3(10'000)};
                second = {first.position + second.position * 1000.0, second.rotation, second.scale * 10'000.0};
            }
            std::map<Operation, SolidMesh> results;
            for (const Operation operation : {Operation::Add, Operation::Subtract, Operation::Intersect}) {
                OperandList list;
                list.addMesh(ring, Operation::Add, first);
                list.addMesh(ring, operation, second);
                results[operation] = list.result();
                QVERIFY2(results[operation].openEdges() == 0 && results[operation].inFloats().openEdges() == 0,
                         seedName(seed));
            }
            const auto volumeAt = [&](const Placement& placement) {
                OperandList list;
                list.addMesh(ring, Operation::Add, placement);
                return list.result().volume();
            };
            const double both = results[Operation::Intersect].volume();
            const double tolerance = results[Operation::Add].area() * 1e-6;
            QVERIFY2(std::abs(results[Operation::Add].volume() + both - volumeAt(first) - volumeAt(second)) < tolerance,
                     seedName(seed));
            QVERIFY2(std::abs(results[Operation::Subtract].volume() + both - volumeAt(first)) < tolerance,
                     seedName(seed));
        }
    }

    void aBrushDraggedThroughAMeshGivesWhatAFreshEvaluationGives() {
        const TriangleMesh ring = doughnut(64, 24);
        Dice dice(1);
        OperandList dragged;
        dragged.addMesh(ring, Operation::Add);
        const NodeId drill = dragged.addCube(Operation::Subtract, {});
        for (int step = 0; step < seeds(20); ++step) {
            const Placement placement{dice.vector(-1, 1) * Vec3(1, 0.3, 1), dice.vector(0, 90) * dice.pick({0.0, 1.0}),
                                      dice.vector(0.1, 1)};
            dragged.placeCube(drill, placement);
            OperandList fresh;
            fresh.addMesh(ring, Operation::Add);
            fresh.addCube(Operation::Subtract, placement);
            const SolidMesh result = dragged.result();
            QVERIFY2(result == fresh.result() && result.openEdges() == 0, seedName(step));
        }
    }

    void aHundredCutsEachOfTheLastResultStayClosed() {
        for (int seed = 0; seed < seeds(1); ++seed) {
            Dice dice(seed);
            TriangleMesh mesh = doughnut(16, 8);
            double volume = 100;
            for (int cut = 0; cut < 100; ++cut) {
                OperandList list;
                list.addMesh(mesh, Operation::Add);
                const Vec3 turn = dice.pick({Vec3(0), Vec3(0, 30, 0), dice.vector(0, 90)});
                list.addCube(Operation::Subtract, {dice.wholeVector(-6, 6) * Vec3(0.25, 0.1, 0.25), turn, Vec3(0.5)});
                const SolidMesh result = list.result();
                QVERIFY2(result.openEdges() == 0, seedName(seed) + " cut " + QByteArray::number(cut));
                QVERIFY(result.volume() > 0.5 && result.volume() < volume + 1e-5);
                volume = result.volume();
                mesh = weldedMesh(result);
            }
        }
    }

    void anOpenOrDistantMeshIsRefused() {
        TriangleMesh ring = doughnut(8, 4);
        QCOMPARE(ExactMesh::place(ring, Placement{.scale = Vec3(1e5)}.transform()).fault, ShapeFault::OutOfRange);
        ring.triangles.pop_back();
        QCOMPARE(ExactMesh::place(ring, {}).fault, ShapeFault::Unbounded);
    }
};

MORTISE_SUITE(MeshOperandTest);

} // namespace mortise::test

#include "mesh_operand_test.moc"
