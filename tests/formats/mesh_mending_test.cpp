#include "core/shapes/mesh_shape.h"
#include "tests/formats/built_file.h"
#include "tests/support/dice.h"
#include "tests/support/refusal.h"
#include "tests/support/suite.h"

namespace mortise::test {

class MeshMendingTest : public QObject {
    Q_OBJECT

    static void addCube(PolygonMesh& mesh, double half) {
        const auto first = static_cast<std::uint32_t>(mesh.vertices.size());
        for (int i = 0; i < 8; ++i)
            mesh.vertices.push_back((Vec3(i & 1, i >> 1 & 1, i >> 2) * 2.0 - 1.0) * half);
        for (const std::array<int, 4>& ring :
             {std::array{0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}}) {
            for (const int corner : ring)
                mesh.addCorner(first + corner);
            mesh.endFace();
        }
    }

    static PolygonMesh cube() {
        PolygonMesh mesh;
        addCube(mesh, 1);
        return mesh;
    }

    static double volumeIn(const MeshShape& shape) {
        double volume = 0;
        for (std::size_t triangle = 0; triangle < shape.styles.size(); ++triangle) {
            const auto [a, b, c] = shape.cornersOf(triangle);
            volume += glm::dot(a, glm::cross(b, c)) / 6;
        }
        return volume;
    }

private Q_SLOTS:
    void nearVerticesAreWelded() {
        PolygonMesh mesh = cube();
        mesh.vertices.push_back(mesh.vertices[0] + 1e-6);
        mesh.corners[0] = 8;
        const MeshShape shape = shapeOf(mesh, MeshUse::Solid);
        QVERIFY(shape.repairs == MeshRepairs{.weldedVertices = 1});
        QCOMPARE(shape.surface.vertices.size(), 8U);
    }

    void anyFlippedFacesAreTurnedBack() {
        for (unsigned flips = 0; flips < 64; ++flips) {
            PolygonMesh mesh = cube();
            for (std::size_t face = 0; face < 6; ++face)
                if ((flips >> face & 1) != 0)
                    mesh.turn(mesh.faces[face]);
            const MeshShape shape = shapeOf(mesh, MeshUse::Solid);
            QCOMPARE(volumeIn(shape), 8.0);
            QCOMPARE(shape.repairs.turnedFaces, static_cast<std::size_t>(std::popcount(flips)));
        }
    }

    void aCavityGoesOnFacingInward() {
        PolygonMesh mesh = cube();
        addCube(mesh, 0.5);
        for (std::size_t face = 6; face < 11; ++face)
            mesh.turn(mesh.faces[face]);
        QCOMPARE(volumeIn(shapeOf(mesh, MeshUse::Solid)), 7.0);
        mesh.turn(mesh.faces[11]);
        QCOMPARE(volumeIn(shapeOf(mesh, MeshUse::Solid)), 7.0);
        QVERIFY(shapeOf(mesh, MeshUse::Solid).repairs == MeshRepairs{});
    }

    void aSeparateBodyThatIsMostlyFlippedIsNoCavity() {
        PolygonMesh mesh = cube();
        addCube(mesh, 0.5);
        for (std::size_t vertex = 8; vertex < 16; ++vertex)
            mesh.vertices[vertex].x += 4;
        for (std::size_t face = 6; face < 11; ++face)
            mesh.turn(mesh.faces[face]);
        QCOMPARE(volumeIn(shapeOf(mesh, MeshUse::Solid)), 9.0);
    }

    void holesAreFilledAndReported() {
        const ScratchFolder folder;
        BuiltFile tube(folder.write("tube.obj", cubeObjVertices + "f 1 5 7 3\nf 2 4 8 6\nf 1 2 6 5\nf 3 7 8 4\n"));
        QCOMPARE(tube.volume(), 8.0);
        MORTISE_CONTAINS(tube.messages(), "(tube.obj) was mended: holes filled: 2");
    }

    void aConcaveFaceIsCoveredOnce() {
        PolygonMesh comb{
            .vertices = {{0, 0, 0}, {5, 0, 0}, {5, 3, 0}, {4, 3, 0}, {4, 1, 0}, {1, 1, 0}, {1, 3, 0}, {0, 3, 0}}};
        comb.addFace(std::array<std::uint32_t, 8>{0, 1, 2, 3, 4, 5, 6, 7});
        const MeshShape shape = shapeOf(comb, MeshUse::Prop);
        double area = 0;
        for (std::size_t triangle = 0; triangle < shape.styles.size(); ++triangle) {
            const auto [a, b, c] = shape.cornersOf(triangle);
            area += glm::length(glm::cross(b - a, c - a)) / 2;
        }
        QCOMPARE(area, 9.0);
    }

    void anySoupOfFacesIsClosedOrSaysWhyNot() {
        const ScratchFolder folder;
        Dice dice(5);
        for (int round = 0; round < 60; ++round) {
            QByteArray text = cubeObj;
            for (int vertex = 0; vertex < 4; ++vertex)
                text += QString("v %1 %2 0.5\n").arg(dice.between(-2, 2)).arg(dice.between(-2, 2)).toUtf8();
            for (int face = dice.between(1, 6); face > 0; --face) {
                text += "\nf";
                for (int corner = dice.between(3, 6); corner > 0; --corner)
                    text += ' ' + QByteArray::number(dice.between(1, 12));
            }
            BuiltFile built(folder.write("soup.obj", text));
            QVERIFY2(built.volume() > 0 || built.messages().contains("cannot be a solid"), text);
        }
    }

    void aSheetIsNamedAndStaysAsAProp() {
        const ScratchFolder folder;
        BuiltFile built(folder.write("flag.obj", cubeObjVertices + "f 1 5 7 3\n"));
        MORTISE_CONTAINS(built.messages(), "(flag.obj) cannot be a solid, and is no part of one: it is an open sheet");
        QCOMPARE(built.figures().triangles, 0U);
        QCOMPARE(measure(built.exported(ExportScope::Everything).solids.at(1).mesh).area, 4.0);
    }
};

MORTISE_SUITE(MeshMendingTest);

} // namespace mortise::test

#include "mesh_mending_test.moc"
