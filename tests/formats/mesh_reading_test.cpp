#include "core/shapes/mesh_shape.h"
#include "tests/formats/built_file.h"
#include "tests/formats/text_samples.h"
#include "tests/support/refusal.h"
#include "tests/support/suite.h"

namespace mortise::test {

class MeshReadingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void textMayHaveCapitalsAndDecimalCommas() {
        const ScratchFolder folder;
        folder.write("in.mtl", textSamples.at("mtl"));
        for (const QString extension : {"obj", "off", "ply", "stl"}) {
            const QByteArray& text = textSamples.at(extension);
            for (const QByteArray& saved : {text.toUpper(), QByteArray(text).replace("1.5", "1,5")}) {
                BuiltFile built(folder.write("a." + extension, saved));
                QCOMPARE(built.volume(), 0.5);
                QCOMPARE(built.messages(), QString());
            }
        }
    }

    void aBinaryPlyHeaderMayEndItsLinesInAnyWay() {
        const ScratchFolder folder;
        // The first byte of the first number is a line feed.
        const QByteArray body =
            littleEndianWords({10, 0, 0, 0x3f800000, 0, 0, 0, 0x40000000, 0}) + '\3' + littleEndianWords({0, 1, 2});
        for (const char* lineEnd : {"\n", "\r", "\r\n"}) {
            QByteArray header = cornerPlyHeader.toUpper().replace("ASCII", "binary_little_endian");
            header.replace("VERTEX 4", "vertex 3").replace("FACE 4", "face 1").replace("\n", lineEnd);
            Warnings warnings;
            QCOMPARE(readMesh(folder.write("a.ply", header + body), warnings).vertices.at(2).y, 2.0);
        }
    }

    void materialsThatDifferAfterANumberSignStayApart() {
        const ScratchFolder folder;
        folder.write("a.mtl", "newmtl Material #25\nKd 1 0 0\nnewmtl Material #26 # green\nKd 0 1 0\n");
        Warnings warnings;
        const QByteArray text = "mtllib a.mtl\nusemtl Material #25\n" + cubeObj + "usemtl Material #26\n";
        const PolygonMesh mesh = readMesh(folder.write("a.obj", text), warnings);
        QVERIFY(mesh.materials.at(1) == (MeshMaterial{"Material #25", Vec3(1, 0, 0)}));
        QVERIFY(mesh.materials.at(2) == (MeshMaterial{"Material #26", Vec3(0, 1, 0)}));
    }

    void whatIsWrittenReadsBack() {
        const ScratchFolder folder;
        BuiltFile wall(folder,
                       R"({"type": "box", "size": [8, 3, 0.5]}, {"type": "box", "op": "subtract", "size": [1, 1, 1]})");
        for (const char* name : {"o.obj", "o.stl", "o.ply", "o.glb", "o.gltf"}) {
            exportMeshes(wall.exported(), folder.path(name), wall.warnings);
            BuiltFile again(folder.path(name));
            QCOMPARE(again.volume(), 11.5);
            QCOMPARE(again.messages(), QString());
        }
    }

    void objKeepsEveryDigit() {
        const ScratchFolder folder;
        Warnings warnings;
        const PolygonMesh mesh =
            readMesh(folder.write("a.obj", "v 4000.1234567890123 0 0\nv 0 1 0\nv 0 0 1\nf 1 2 3"), warnings);
        QVERIFY(mesh.vertices[0].x == 4000.1234567890123);
    }

    void gltfNodesPlaceTheirMeshes() {
        const ScratchFolder folder;
        BuiltFile cube(folder.write("cube.obj", cubeObj));
        exportMeshes(cube.exported(), folder.path("cube.gltf"), cube.warnings);
        const QByteArray moved =
            folder.read("cube.gltf")
                .replace(R"("mesh": 0)", R"("mesh": 0, "scale": [-2, 1, 1], "translation": [5, 0, 0])");
        BuiltFile built(folder.write("moved.gltf", moved));
        QCOMPARE(built.volume(), 16.0);
        QCOMPARE(built.part("moved").bounds.low.x, 3.0);
        QCOMPARE(built.messages(), QString());
    }

    void aBrokenFileIsRefusedWithThePlace() {
        const ScratchFolder folder;
        const auto refusal = [&](const char* name, const QByteArray& bytes) {
            return refusalOf([&] { const BuiltFile built(folder.write(name, bytes)); });
        };
        MORTISE_CONTAINS(refusal("a.obj", "v 0 0 0\nv 1.5m 0 0\n"), "a.obj: line 2: \"1.5m\" should be a number");
        MORTISE_CONTAINS(refusal("a.obj", "v 0 0 0\nf 1 2 3\n"), "line 2: a face names vertex 2");
        MORTISE_CONTAINS(refusal("a.obj", "v nan 0 0\nf 1 1 1\n"), "vertex 0, counted from 0, is out of range");
        MORTISE_CONTAINS(refusal("a.obj", "Dear reader\n"), "has no faces");
        MORTISE_CONTAINS(refusal("a.off", "OFF\n4000000000 4 0\n" + cornerRows), "ends too soon");
        MORTISE_CONTAINS(refusal("a.ply", cornerPlyHeader + QByteArray(cornerRows).replace("1 2 3", "1 2 9")),
                         "names vertex 9");
        MORTISE_CONTAINS(refusal("a.stl", QByteArray(100, '\xff')), "ends too soon");
        MORTISE_CONTAINS(refusal("a.glb", "glTF and no more"), "a.glb: it is damaged");
    }

    void everyReferenceMeshCutsABoxClosedOrSaysWhyNot() {
        const QString meshes = referencePath("data/meshes");
        if (meshes.isEmpty())
            QSKIP("The reference data is absent");
        const ScratchFolder folder;
        for (const QFileInfo& file : QDir(meshes).entryInfoList(QDir::Files)) {
            if (file.size() > 600'000)
                continue;
            const QByteArray mesh = R"({"id": "m", "type": "mesh", "op": "subtract", "file": )" + QByteArray("\"") +
                                    file.filePath().toUtf8() + "\"}";
            BuiltFile built(folder,
                            R"({"type": "box", "size": [1000, 1000, 1000], "position": [500.01, 0, 0]},)" + mesh);
            if (built.part("m").fault)
                MORTISE_CONTAINS(built.messages(), "cannot be a solid");
            else
                QVERIFY2(built.volume() < 1e9, qPrintable(file.fileName()));
        }
    }

    void theReferenceScenesHaveTheirVolumes() {
        QFile table(referencePath("cases/meshes/expected.tsv"));
        if (!table.exists() || !table.open(QIODevice::ReadOnly))
            QSKIP("The reference data is absent");
        for (table.readLine(); !table.atEnd();) {
            const QByteArrayList row = table.readLine().split('\t');
            const MeshFigures figures = BuiltFile(referencePath("cases/meshes/" + row[0] + ".mortise")).figures();
            QCOMPARE(figures.openEdges, 0U);
            QVERIFY2(figures.triangles <= 1.25 * row[2].toDouble(), row[0]);
            QVERIFY2(row[1] == "-" || std::abs(figures.volume - row[1].toDouble()) <= 1e-6 * figures.volume, row[0]);
        }
    }
};

MORTISE_SUITE(MeshReadingTest);

} // namespace mortise::test

#include "mesh_reading_test.moc"
