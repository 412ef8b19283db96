#include "core/volume/meshers/case_tables.h"
#include "core/volume/meshers/dual_contouring.h"
#include "core/volume/shape_assembly.h"
#include "tests/support/suite.h"
#include "tests/volume/recipes.h"

#include <QTest>

#include <numbers>
#include <set>

namespace mortise::volume {
namespace {

/// Solid at the given places, with every crossing halfway.
Block blockOfPlaces(const Lattice& lattice, const std::vector<Int3>& solid) {
    Block block(lattice);
    forEachPoint(Int3(0), lattice.count, [&](const Int3& point) {
        block.matter()[lattice.indexOf(point)] = std::ranges::count(solid, lattice.placeOf(point)) > 0 ? 1 : air;
    });
    block.forEachEdge([&](const Edge& edge) { block.setCrossing(edge, Crossing::of(0.5, Vec3(0), edge.outward())); });
    return block;
}

TriangleMesh joined(std::initializer_list<const Surface*> surfaces) {
    return shapeOf(surfaces, {}, everywhere, {}).surface;
}

bool usesEachEdgeOnce(const TriangleMesh& mesh) {
    std::set<std::pair<std::uint32_t, std::uint32_t>> edges;
    for (const auto [a, b, c] : mesh.triangles)
        edges.insert({{a, b}, {b, c}, {c, a}});
    return edges.size() == 3 * mesh.triangles.size();
}

double distanceToNearestVertex(const TriangleMesh& mesh, const Vec3& point) {
    double nearest = 1e9;
    for (const Vec3& vertex : mesh.vertices)
        nearest = std::min(nearest, glm::distance(vertex, point));
    return nearest;
}

} // namespace

class MesherTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void eachOfThe256CubeCasesClosesRoundItsSolid() {
        for (unsigned corners = 1; corners < 256; ++corners) {
            std::vector<Int3> solid;
            for (int corner = 0; corner < 8; ++corner)
                if ((corners >> corner & 1) != 0)
                    solid.emplace_back(1 + (corner & 1), 1 + (corner >> 1 & 1), 1 + (corner >> 2));
            const Block block = blockOfPlaces({.count = Int3(4)}, solid);
            const Surface cubes = marchingCubes(block);
            const Surface dual = dualContouring(blockOfPlaces(block.lattice().grown(1), solid));
            const Surface blocks = surfaceOf(triangulate(exposedFaces(block)));
            for (const Surface* surface : {&cubes, &dual, &blocks}) {
                QCOMPARE(test::openEdgesOf(joined({surface})), 0);
                QVERIFY(test::volumeOf(joined({surface})) > 0);
            }
            QVERIFY(usesEachEdgeOnce(joined({&cubes})));
            QCOMPARE(test::volumeOf(joined({&blocks})), solid.size());
        }
        QVERIFY(cubeCase(0).empty() && cubeCase(255).empty());
    }

    void eachOfThe512TransitionCasesJoinsTwoLevelsOnEveryFace() {
        for (int face = 0; face < 6; ++face) {
            const int axis = face / 2;
            const bool upper = face % 2 == 1;
            const Lattice coarse{.first = Int3(0), .count = Int3(4), .step = 2};
            const Lattice fine{.first = unitAlong(axis) * (upper ? 6 : -6), .count = Int3(7)};
            for (unsigned corners = 1; corners < 512; ++corners) {
                std::vector<Int3> solid;
                for (int corner = 0; corner < 9; ++corner)
                    if ((corners >> corner & 1) != 0)
                        solid.push_back(unitAlong(axis) * (upper ? 6 : 0) +
                                        unitAlong((axis + 1) % 3) * (2 + corner % 3) +
                                        unitAlong((axis + 2) % 3) * (2 + corner / 3));
                const auto read = [&](const Lattice& lattice) { return blockOfPlaces(lattice, solid); };
                const Surface coarseSide = transvoxel(read(coarse), static_cast<FaceSet>(1 << face), read);
                const Surface fineSide = marchingCubes(read(fine));
                const TriangleMesh mesh = joined({&coarseSide, &fineSide});
                QCOMPARE(test::openEdgesOf(mesh), 0);
                QVERIFY(test::volumeOf(mesh) > 0);
            }
        }
        QVERIFY(transitionCase(0).empty() && transitionCase(511).empty());
    }

    void everyMesherIsClosedOnRandomVolumes() {
        for (int seed = 0; seed < 20; ++seed) {
            test::Dice dice(seed);
            Recipe recipe = test::randomRecipe(dice);
            for (const Mesher mesher : test::allMeshers) {
                recipe.mesher = mesher;
                const MeshShape shape = test::meshOf(recipe);
                QCOMPARE(test::openEdgesOf(shape.surface), 0);
                QVERIFY(shape.styles.empty() || test::volumeOf(shape.surface) > 0);
                QVERIFY(shape.styles.empty() || largestComponent(shape.bounds.size() - recipe.size) < 1e-6);
            }
        }
    }

    void transvoxelIsClosedAcrossLevelsForAnyViewer() {
        std::set<int> levels;
        for (int seed = 0; seed < 10; ++seed) {
            test::Dice dice(seed);
            Recipe recipe = test::randomRecipe(dice);
            recipe.mesher = Mesher::Transvoxel;
            recipe.size = {dice.real(60, 110), dice.real(5, 12), dice.real(30, 50)};
            Terrain terrain;
            terrain.follow(recipe);
            for (int view = 0; view < 3; ++view) {
                const Viewer viewer{dice.vector(-1, 1) * recipe.size, dice.pick({8.0, 15.0, 1000.0})};
                QCOMPARE(test::openEdgesOf(terrain.mesh(viewer)->surface), 0);
                for (const Octant& octant : terrain.octants())
                    levels.insert(octant.finerNeighbours != 0 ? octant.level : 0);
            }
        }
        QVERIFY(levels.size() >= 3);
    }

    void aFarViewerGetsFewerTrianglesOfTheSameSolid() {
        Recipe recipe{.size = Vec3(24), .voxel = 0.25, .steps = {test::density("length(x, y, z) - 10")}};
        for (const Mesher mesher : {Mesher::DualContouring, Mesher::Transvoxel}) {
            recipe.mesher = mesher;
            const MeshShape fine = test::meshOf(recipe);
            const MeshShape coarse = test::meshOf(recipe, Viewer{{0, 0, 400}});
            QVERIFY(coarse.styles.size() < fine.styles.size() / 8);
            QVERIFY(std::abs(test::volumeOf(coarse.surface) / test::volumeOf(fine.surface) - 1) < 0.02);
        }
    }

    void aSphereHasItsVolume() {
        for (const Mesher mesher : test::allMeshers) {
            const MeshShape shape = test::meshOf({Vec3(12), 0.25, mesher, {test::density("length(x, y, z) - 5")}});
            const double error = test::volumeOf(shape.surface) / (4 * std::numbers::pi * 125 / 3) - 1;
            QVERIFY(std::abs(error) < (mesher == Mesher::Blocks ? 0.02 : 0.005));
        }
    }

    void dualContouringKeepsTheCornersOfABoxOffTheGrid() {
        test::Dice dice(4);
        for (int round = 0; round < 30; ++round) {
            const Vec3 centre = dice.wholeVector(-999, 999) / 1000.0;
            const Vec3 half = dice.wholeVector(1000, 4000) / 1000.0;
            QString text = "max(abs(x - %1) - %2, abs(y - %3) - %4, abs(z - %5) - %6)";
            for (int axis = 0; axis < 3; ++axis)
                text = text.arg(centre[axis]).arg(half[axis]);
            const TriangleMesh mesh =
                test::meshOf({.size = Vec3(12), .steps = {test::density(text.toStdString())}}).surface;
            QVERIFY2(std::abs(test::volumeOf(mesh) / (8 * half.x * half.y * half.z) - 1) < 1e-5, qPrintable(text));
            for (int corner = 0; corner < 8; ++corner) {
                const Vec3 side = Vec3(corner & 1, corner >> 1 & 1, corner >> 2) * 2.0 - 1.0;
                QVERIFY2(distanceToNearestVertex(mesh, centre + half * side) < 1e-5, qPrintable(text));
            }
        }
    }

    void aFullVolumeIsItsBox() {
        for (const Mesher mesher : test::allMeshers) {
            const MeshShape shape = test::meshOf({{20, 6, 11}, 0.5, mesher, {test::density("-1")}});
            QVERIFY(std::abs(test::volumeOf(shape.surface) - 20 * 6 * 11) < 1e-6);
            // Its faces merge across chunks.
            QVERIFY(mesher != Mesher::Blocks || shape.styles.size() == 12);
        }
    }
};

MORTISE_SUITE(MesherTest);

} // namespace mortise::volume

#include "mesher_test.moc"
