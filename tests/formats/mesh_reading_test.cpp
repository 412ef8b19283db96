#include "core/shapes/mesh_shape.h"
#include "tests/formats/built_file.h"
#include "tests/support/refusal.h"
#include "tests/support/suite.h"

#include <QStringEncoder>

namespace mortise::test {

class MeshReadingTest : public QObject {
    Q_OBJECT

    const QByteArray corner_ = "0 0 0\n3 0 0\n0 2 0\n0 0 1\n3 0 2 1\n3 0 1 3\n3 0 3 2\n3 1 2 3\n";
    const QByteArray plyHeader_ =
        "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\n"
        "property float z\nelement face 4\nproperty list uchar int vertex_indices\nend_header\n";

    static QByteArray cornerAsStl() {
        QByteArray text = "solid vertex\n";
        for (const QByteArray face :
             {"0 0 0,0 2 0,3 0 0", "0 0 0,3 0 0,0 0 1", "0 0 0,0 0 1,0 2 0", "3 0 0,0 2 0,0 0 1"})
            text += "facet normal 0 0 0\nouter loop\nvertex " + QByteArray(face).replace(",", "\nvertex ") +
                    "\nendloop\nendfacet\n";
        return text + "endsolid vertex\n";
    }

private Q_SLOTS:
    void textFormatsReadTheSameHoweverTheyAreSaved() {
        const ScratchFolder folder;
        const QByteArray obj =
            "v 0 0 0\nv 3 0 0\nv 0 2 0 # note\nv 0 0 +1\nf 1 3 2\nf 1 2 \\\n4\nf -4 -1 -2\nf 2//1 3/1 4\n";
        for (const auto& [name, text] : {std::pair("a.OBJ", obj),
                                         {"a.off", "OFF\n4 4 0\n" + corner_},
                                         {"a.ply", plyHeader_ + corner_},
                                         {"a.stl", cornerAsStl()}}) {
            const QByteArray wide =
                QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(QString(text));
            for (const QByteArray& saved : std::vector<QByteArray>{
                     text, "\xef\xbb\xbf" + text, wide, text.toUpper(), QByteArray(text).replace(" ", "\u00a0"),
                     QByteArray(text).replace("\n", "\r\n"), QByteArray(text).replace('\n', '\r')}) {
                BuiltFile built(folder.write(name, saved));
                QCOMPARE(built.volume(), 1.0);
                QCOMPARE(built.messages(), QString());
            }
        }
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
        MORTISE_CONTAINS(refusal("a.obj", "v 0 0 0\nv 1,5 0 0\n"), "a.obj: line 2: \"1,5\" should be a number");
        MORTISE_CONTAINS(refusal("a.obj", "v 0 0 0\nf 1 2 3\n"), "line 2: a face names vertex 2");
        MORTISE_CONTAINS(refusal("a.obj", "v nan 0 0\nf 1 1 1\n"), "vertex 0, counted from 0, is out of range");
        MORTISE_CONTAINS(refusal("a.obj", "Dear reader\n"), "has no faces");
        MORTISE_CONTAINS(refusal("a.off", "OFF\n4000000000 4 0\n" + corner_), "ends too soon");
        MORTISE_CONTAINS(refusal("a.ply", plyHeader_ + QByteArray(corner_).replace("1 2 3", "1 2 9")),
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
