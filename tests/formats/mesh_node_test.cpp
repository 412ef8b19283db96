#include "core/document/edit_script.h"
#include "core/document/scene_file.h"
#include "core/shapes/mesh_shape.h"
#include "tests/formats/built_file.h"
#include "tests/support/dice.h"
#include "tests/support/refusal.h"
#include "tests/support/suite.h"

namespace mortise::test {

class MeshNodeTest : public QObject {
    Q_OBJECT

    static void edit(BuiltFile& built, const std::string& lines) {
        for (EditScript script(lines, meshLoader(built.document->folder(), built.warnings)); !script.atEnd();)
            script.runNext(*built.document, built.warnings);
        built.builder.update();
    }

    static QByteArray cage(const QByteArray& more) {
        return R"({"id": "c", "type": "subdivision", )" + cubeFields + ", " + more + '}';
    }

    /// How many vertices are the point, but for the signs and the order of its coordinates.
    static std::ptrdiff_t countLike(const MeshShape& shape, const Vec3& ascending) {
        return std::ranges::count_if(shape.surface.vertices, [&](const Vec3& vertex) {
            std::array sizes{std::abs(vertex.x), std::abs(vertex.y), std::abs(vertex.z)};
            std::ranges::sort(sizes);
            return glm::distance(Vec3(sizes[0], sizes[1], sizes[2]), ascending) < 1e-14;
        });
    }

private Q_SLOTS:
    void aBoxAsAMeshIsFlushWithBrushesInATurnedGroup() {
        const ScratchFolder folder;
        const auto figuresWith = [&](const QByteArray& middle) {
            return BuiltFile(folder, R"({"type": "group", "rotation": [17, 33, 5], "scale": [-1, 1, 1], "children": [
                {"type": "box", "size": [2, 2, 2], "position": [2, 0, 0]}, )" +
                                         middle + R"(,
                {"type": "box", "op": "subtract", "size": [1, 2, 1], "position": [1, 0, 0]}]})")
                .figures();
        };
        const MeshFigures mesh = figuresWith(R"({"type": "mesh", )" + cubeFields + '}');
        const MeshFigures brush = figuresWith(R"({"type": "box", "size": [2, 2, 2]})");
        QCOMPARE(mesh.openEdges, 0U);
        QCOMPARE(mesh.triangles, brush.triangles);
        QCOMPARE(mesh.area, brush.area);
        QCOMPARE(mesh.volume, brush.volume);
    }

    void materialsUvsAndNormalsSurviveACut() {
        const ScratchFolder folder;
        folder.write("my cube.mtl", "newmtl red\nKd 1 0 0\nmap_Kd -s 1 1 1 red paint.png\n");
        // UVs follow x and y, and normals point away from the centre.
        QByteArray obj = "mtllib my cube.mtl\nusemtl red\n" + cubeObjVertices +
                         QByteArray(cubeObjVertices).replace("v", "vt") +
                         QByteArray(cubeObjVertices).replace("v", "vn");
        for (const char letter : cubeObj.mid(cubeObjVertices.size()))
            obj += std::isdigit(letter) ? QString("%1/%1/%1").arg(letter).toUtf8() : QByteArray(1, letter);
        folder.write("cube.obj", obj);
        for (const QByteArray mirror : {"1", "-1"}) {
            BuiltFile built(folder, R"({"type": "mesh", "file": "cube.obj", "scale": [1, 1, )" + mirror + R"(]},
                {"type": "box", "op": "subtract", "size": [1, 1, 4], "position": [0.7, 0.2, 0]})");
            const ExportLevel level = built.exported();
            QCOMPARE(level.materials.at(0).name, "red");
            QCOMPARE(level.materials[0].texture, folder.path("red paint.png").toStdString());
            const ExportMesh& mesh = level.solids[0].mesh;
            const ShadedSection red = shadedSections(mesh).at(0);
            QVERIFY(red.vertices.size() > 8);
            for (const std::uint32_t index : red.vertices) {
                const ExportMesh::Vertex& vertex = mesh.vertices[index];
                const Vec3& point = mesh.positions[vertex.position];
                QVERIFY(glm::distance(vertex.uv, Vec2(point.x, 1 - point.y)) < 1e-5);
                QVERIFY(glm::distance(Vec3(vertex.normal), glm::normalize(point)) < 1e-5);
            }
        }
    }

    void theWallsThatAMeshCarvesFaceTheAir() {
        const ScratchFolder folder;
        BuiltFile built(folder, R"({"type": "box", "size": [4, 4, 4], "position": [0, -2, 0]},)" +
                                    cage(R"("op": "subtract", "level": 3, "material": "pit")"));
        const ExportMesh mesh = built.exported().solids[0].mesh;
        const ShadedSection pit = shadedSections(mesh).at(1);
        for (const std::uint32_t index : pit.vertices) {
            const ExportMesh::Vertex& vertex = mesh.vertices[index];
            QVERIFY(glm::dot(Vec3(vertex.normal), glm::normalize(mesh.positions[vertex.position])) < -0.95);
        }
    }

    void nodesShareTheirFileAndSavingElsewhereKeepsTheLink() {
        const ScratchFolder folder;
        folder.write("cube.obj", cubeObj);
        BuiltFile built(folder, R"({"id": "a", "type": "mesh", "file": "cube.obj"},
            {"id": "b", "type": "mesh", "file": "./cube.obj", "position": [1, 0, 0]})");
        QCOMPARE(built.part("a").mesh, built.part("b").mesh);
        QVERIFY(QDir(folder.path()).mkdir("other"));
        saveScene(built.document->scene(), folder.path("other/copy.mortise"), built.warnings);
        MORTISE_CONTAINS(folder.read("other/copy.mortise"), R"("file": "../cube.obj")");
        QCOMPARE(BuiltFile(folder.path("other/copy.mortise")).volume(), 12.0);
    }

    void aMissingFileIsAnErrorButTheSceneStaysWhole() {
        const ScratchFolder folder;
        const BuiltFile built(folder,
                              R"({"id": "rock", "type": "subdivision", "file": "gone.obj", "creases": [[0, 1, 2.5]]})");
        const QString refusal = refusalOf([&] { std::ignore = built.messages(); });
        MORTISE_CONTAINS(refusal, "subdivision \"rock\"");
        MORTISE_CONTAINS(refusal, "gone.obj: it cannot be read");
        MORTISE_CONTAINS(QString::fromStdString(sceneText(built.document->scene(), built.document->folder())),
                         R"("file": "gone.obj", "level": 2, "creases": [[0, 1, 2.5]])");
    }

    void badFieldsAreRefusedByName() {
        const ScratchFolder folder;
        const auto refusal = [&](const QByteArray& node) {
            return refusalOf([&] { std::ignore = BuiltFile(folder, node).messages(); });
        };
        MORTISE_CONTAINS(refusal(R"({"type": "mesh"})"), "it needs \"file\"");
        MORTISE_CONTAINS(refusal(R"({"type": "mesh", "faces": [[0, 1, 8]], )" + cubeVertices + '}'), "names vertex 8");
        MORTISE_CONTAINS(refusal(cage(R"("level": 1.5)")), "\"level\" needs a whole number");
        MORTISE_CONTAINS(refusal(cage(R"("level": 40)")), "limit of 10");
        MORTISE_CONTAINS(refusal(cage(R"("creases": [[0, 1, -1]])")), "sharpness");
        MORTISE_CONTAINS(refusal(cage(R"("scale": [1e6, 1, 1])")), "out of range");
        folder.write("many.obj", cubeObj + cubeObj.mid(cubeObjVertices.size()));
        MORTISE_CONTAINS(refusal(R"({"type": "subdivision", "file": "many.obj", "level": 10})"), "triangles a mesh");
    }

    void editsEqualAFreshEvaluation() {
        const ScratchFolder folder;
        folder.write("cube.obj", cubeObj);
        BuiltFile built(folder, R"({"id": "b", "type": "box", "size": [3, 1, 3]},)" + cage(R"("op": "subtract")"));
        for (const char* line :
             {R"({"do": "move", "id": "c", "by": [1, 0, 0]})",
              R"({"do": "set", "id": "c", "fields": {"prop": true, "op": "intersect"}})",
              R"({"do": "move", "id": "c", "by": [0, 0.5, 0]})",
              R"({"do": "set", "id": "c", "fields": {"prop": null, "level": 1}})",
              R"({"do": "set", "id": "c", "fields": {"type": "mesh"}})",
              R"({"do": "set", "id": "c", "fields": {"file": "cube.obj", "op": "add"}})",
              R"({"do": "add", "node": {"id": "p", "type": "mesh", "file": "cube.obj", "prop": true}})",
              R"({"do": "set", "id": "p", "fields": {"type": "box", "size": [1, 5, 1]}})", R"({"do": "undo"})",
              R"({"do": "remove", "id": "p"})"}) {
            edit(built, line);
            saveScene(built.document->scene(), folder.path("fresh.mortise"), built.warnings);
            BuiltFile fresh(folder.path("fresh.mortise"));
            exportMeshes(built.exported(ExportScope::Everything), folder.path("a.obj"), built.warnings);
            exportMeshes(fresh.exported(ExportScope::Everything), folder.path("b.obj"), built.warnings);
            QVERIFY2(folder.read("a.obj") == folder.read("b.obj") && built.volume() > 0, line);
            QCOMPARE(built.builder.level().triangleCount(), fresh.builder.level().triangleCount());
        }
        QCOMPARE(built.messages(), QString());
    }

    void aHundredCutsEachReadBackFromObjStayClosed() {
        const ScratchFolder folder;
        Dice dice(100);
        const auto spell = [](const Vec3& v) { return QString("[%1, %2, %3]").arg(v.x).arg(v.y).arg(v.z).toUtf8(); };
        folder.write("last.obj", cubeObj);
        double volume = 8;
        for (int cut = 0; cut < 100; ++cut) {
            BuiltFile built(
                folder,
                R"({"type": "mesh", "file": "last.obj"}, {"type": "box", "op": "subtract", "size": [0.5, 0.5, 0.5], "position": )" +
                    spell(Vec3(dice.wholeVector(-4, 4)) * 0.25) + R"(, "rotation": )" +
                    spell(cut % 2 == 0 ? Vec3(0) : dice.vector(0, 90)) + '}');
            QCOMPARE(built.messages(), QString());
            QVERIFY(built.volume() <= volume + 1e-5 && built.volume() >= volume - 0.12501);
            volume = built.volume();
            exportMeshes(built.exported(), folder.path("last.obj"), built.warnings);
        }
        QVERIFY(volume < 6);
    }

    void oneStepOnACubeFollowsTheCatmullClarkRules() {
        const ScratchFolder folder;
        const BuiltFile built(folder, cage(R"("level": 1)"));
        const MeshShape& shape = *built.part("c").mesh;
        QCOMPARE(shape.surface.vertices.size(), 26U);
        // A face point is the middle of its face; an edge point, the mean of the edge's ends and the face points
        // beside it: (1 + 1 + 1 + 0) / 4. A corner goes to (F + 2R) / 3, with F = 1/3 and R = 2/3.
        QCOMPARE(countLike(shape, {0, 0, 1}), 6);
        QCOMPARE(countLike(shape, {0, 0.75, 0.75}), 12);
        QCOMPARE(countLike(shape, Vec3(5.0 / 9)), 8);
    }

    void creasesHoldEdgesByTheirSharpness() {
        const ScratchFolder folder;
        const BuiltFile built(folder, cage(R"("level": 1, "creases": [[0, 1, 10], [7, 6, 0.5], [0, 7, 1]])"));
        QCOMPARE(countLike(*built.part("c").mesh, {0, 1, 1}), 1);
        QCOMPARE(countLike(*built.part("c").mesh, {0, 0.875, 0.875}), 1);
        MORTISE_CONTAINS(built.messages(), "no edges of the cage: 1");
    }

    void movingOrRenamingDoesNotSubdivideAgain() {
        const ScratchFolder folder;
        BuiltFile built(folder, cage(R"("level": 2)"));
        const auto before = built.part("c").mesh;
        edit(built,
             R"({"do": "move", "id": "c", "by": [1, 0, 0]} {"do": "set", "id": "c", "fields": {"name": "egg"}})");
        QCOMPARE(built.part("c").mesh, before);
    }

    void theReferenceCagesSubdivideAndCutClosed() {
        if (referencePath("data/meshes").isEmpty())
            QSKIP("The reference data is absent");
        const ScratchFolder folder;
        for (const QString name : {"fish", "penguin", "spot"}) {
            BuiltFile built(folder, R"({"type": "subdivision", "file": )" + QByteArray("\"") +
                                        referencePath("data/meshes/" + name + "_control_mesh.obj").toUtf8() + "\"}");
            const double whole = built.volume();
            edit(
                built,
                R"({"do": "add", "node": {"type": "box", "op": "subtract", "size": [99, 99, 0.1], "rotation": [5, 9, 0]}})");
            QVERIFY2(built.volume() > 0 && built.volume() < whole, qPrintable(name));
        }
    }
};

MORTISE_SUITE(MeshNodeTest);

} // namespace mortise::test

#include "mesh_node_test.moc"
