#include "core/assets/entity_classes.h"
#include "core/document/scene_file.h"
#include "tests/formats/built_file.h"
#include "tests/formats/program_run.h"
#include "tests/formats/text_samples.h"
#include "tests/support/refusal.h"
#include "tests/support/suite.h"

#include <assimp/Exporter.hpp>
#include <assimp/Importer.hpp>
#include <assimp/scene.h>
#include <glm/trigonometric.hpp>
#include <sys/stat.h>

namespace mortise::test {

class LimitsTest : public QObject {
    Q_OBJECT

    static constexpr rlim_t twoGigabytes = rlim_t{2} << 30;
    const QByteArray box_ = R"({"type": "box", "size": [1, 1, 1]})";

    /// The pattern so many times, with `THIS` counting from 0, and `NEXT` one ahead.
    static QByteArray counted(int count, const QByteArray& pattern) {
        QByteArray text;
        for (int i = 0; i < count; ++i)
            text +=
                QByteArray(pattern).replace("THIS", QByteArray::number(i)).replace("NEXT", QByteArray::number(i + 1));
        return text;
    }

    static QByteArray nested(int depth, const QByteArray& fields, const QByteArray& leaf) {
        return QByteArray('{' + fields + R"(, "children": [)").repeated(depth) + leaf +
               QByteArray("]}").repeated(depth);
    }

    static QByteArray instances(int depth, int eachPlaces, const QByteArray& leaf) {
        const QByteArray uses = QByteArray(R"({"type": "instance", "prefab": "THIS"},)").repeated(eachPlaces);
        const QByteArray prefabs = counted(depth, R"("NEXT": {"children": [)" + uses + "]},");
        return sceneWith(R"({"type": "instance", "prefab": )" + inJson(QByteArray::number(depth)) + '}',
                         R"("prefabs": {)" + prefabs + R"("0": {"children": [)" + leaf + "]}}, ");
    }

    static QByteArray volume(const QByteArray& side, const QByteArray& operation) {
        return sceneWith(R"({"type": "volume", "voxel": 1, "size": [)" + side + ", " + side + ", " + side +
                         R"(], "operations": [)" + operation + "]}");
    }

    static QByteArray density(const QByteArray& expression) {
        return R"({"type": "density", "expression": )" + inJson(expression) + '}';
    }

    static QByteArray glb(const QByteArray& json, qsizetype claimed) {
        return "glTF" + littleEndianWords({2, 20 + json.size(), claimed}) + "JSON" + json;
    }

    /// A file is made as long as `size` with zeros that take no room on the disk.
    static void row(const QString& name, const char* extension, const QByteArray& bytes, const char* cause,
                    qint64 size = 0) {
        QTest::newRow(qPrintable(name)) << QString("in.") + extension << bytes << size << cause;
    }

    void addMultiplyingRows() const {
        const QByteArray mesh = R"({"type": "subdivision", "level": 6, )" + cubeFields + '}';
        const QByteArray terrain = R"({"type": "volume", "size": [9, 9, 9]})";
        for (const auto& [name, leaf, cause] : std::vector<std::tuple<QString, QByteArray, const char*>>{
                 {"boxes", box_, "more brushes than the limit"},
                 {"empty groups", R"({"type": "group"})", "more nodes than the limit"},
                 {"entities", R"({"type": "entity"})", "more nodes than the limit"},
                 {"meshes", mesh, "than the limit"},
                 {"volumes", terrain, "more volumes than the limit"},
                 {"planets", R"({"type": "planet", "radius": 9})", "more planets than the limit"}}) {
            row("instances of " + name, "mortise", instances(30, 10, leaf), cause);
            row("arrays of " + name, "mortise", sceneWith(nested(9, R"("type": "array", "count": 10000)", leaf)),
                cause);
            row("mirrors of " + name, "mortise", sceneWith(nested(99, R"("type": "mirror")", leaf)), cause);
        }
        row("few instances of a large mesh", "mortise", instances(4, 10, mesh), "more faces than the limit");
        row("repeated glTF roots", "gltf", R"({"scenes": [{"nodes": [0, 0]}]})", "more than one parent");
        row("shared glTF nodes", "gltf", R"({"nodes": [)" + counted(40, R"({"children": [NEXT, NEXT]},)") + "{}]}",
            "more than one parent");
    }

    void addNestingRows() const {
        const char* deep = "nesting is deeper than the limit of 256";
        row("JSON", "mortise", sceneWith(QByteArray("{") + R"("x": )" + QByteArray(100'000, '[')), deep);
        row("groups", "mortise", sceneWith(nested(10'000, R"("type": "group")", box_)), deep);
        row("prefabs", "mortise", instances(1000, 1, box_), deep);
        row("operations", "mortise", volume("8", nested(260, R"("type": "union")", "")), deep);
        row("expression", "mortise", volume("8", density(QByteArray(100'000, '('))), "too deeply nested");
        row("map groups", "map",
            counted(999, "{\n\"classname\" \"func_group\"\n\"_tb_id\" \"NEXT\"\n\"_tb_group\" \"THIS\"\n}\n"), deep);
        row("glTF nodes", "gltf", R"({"nodes": [)" + counted(9999, R"({"children": [NEXT]},)") + "{}]}", deep);
        row("text FBX", "fbx", QByteArray("Objects: {\n").repeated(100'000), deep);
        const QByteArray record = littleEndianWords({2'000'000, 0, 0}) + "\1A";
        row("binary FBX", "fbx",
            QByteArray("Kaydara FBX Binary  \0\x1a\0", 23) + littleEndianWords({7400}) + record.repeated(100'000), deep,
            2'000'100);
    }

    static void addHeaderRows() {
        const char* claims = "its header claims more than the file holds";
        const auto stl = [](qsizetype triangles) -> QByteArray {
            return QByteArray(80, ' ') + littleEndianWords({triangles});
        };
        const QByteArray ply = QByteArray(cornerPlyHeader).replace("vertex 4", "vertex 4000000000");
        row("STL", "stl", stl(4'000'000'000), claims);
        row("text PLY", "ply", ply + cornerRows, claims);
        row("binary PLY", "ply", QByteArray(ply).replace("ascii", "binary_big_endian"), claims, 9999);
        row("text OFF", "off", "OFF\n4000000000 4 0\n" + cornerRows, claims);
        row("binary OFF", "off", "OFF BINARY\n" + littleEndianWords({4'000'000'000, 1, 0}), claims);
        row("GLB's text", "glb", glb("{}  ", 4'000'000'000), claims);
        row("GLB's data", "glb", glb("{}  ", 4) + littleEndianWords({4'000'000'000}) + "BIN", claims, 99);
        row("triangles of an STL", "stl", stl(21'000'000), "20000000 triangles a mesh", 84 + 50 * qint64{21'000'000});
    }

private Q_SLOTS:
    void whatPassesALimitIsRefusedByName_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<qint64>("size");
        QTest::addColumn<QString>("cause");
        addMultiplyingRows();
        addNestingRows();
        addHeaderRows();
        row("huge scene", "mortise", "", "4 GB a file", 5'000'000'000);
        row("huge mesh", "obj", "", "4 GB a file", 5'000'000'000);
        row("sides", "mortise", sceneWith(R"({"type": "cylinder", "sides": 1e9})"), "from 3 to 1024");
        row("copies", "mortise", sceneWith(R"({"type": "array", "count": 1e9})"), "from 1 to 10000");
        row("level", "mortise", sceneWith(R"({"type": "subdivision", "level": 30, )" + cubeFields + '}'),
            "limit of 10");
        row("voxels", "mortise", volume("1e5", density("y")), "65000 voxels a side");
        row("chunks", "mortise", volume("6e4", density("y")), "400000 chunks");
        row("planes", "mortise",
            sceneWith(R"({"type": "brush", "planes": [)" + counted(5000, "[THIS, 9, 1, 1],") + "]}"),
            "4096 planes a brush");
        row("points", "mortise", sceneWith(R"({"type": "hull", "points": [)" + counted(70'000, "[THIS, 0, 0],") + "]}"),
            "65536 points a hull");
        row("coordinates", "obj", QByteArray(cubeObj).replace("v 1", "v 1e5"), "limit on coordinates");
    }

    void whatPassesALimitIsRefusedByName() {
        QFETCH(const QString, name);
        QFETCH(const QByteArray, bytes);
        QFETCH(const qint64, size);
        QFETCH(const QString, cause);
        const ScratchFolder folder;
        QVERIFY(QFile::resize(folder.write(name, bytes), std::max<qint64>(size, bytes.size())));
        const ProgramRun run = runProgram(folder, {"export", name, "out.glb"}, {.memory = twoGigabytes});
        QCOMPARE(run.status, 1);
        MORTISE_CONTAINS(run.messages, "error: " + name + ": ");
        MORTISE_CONTAINS(run.messages, cause);
        QCOMPARE(folder.names(), QStringList{name});
    }

    void imagesAndWadsAreRefusedByTheirHeaders() {
        const ScratchFolder folder;
        const auto refusal = [&](const QByteArray& image) {
            folder.write("a.pgm", image);
            const QString scene = folder.write("a.mortise", volume("8", R"({"type": "heightmap", "file": "a.pgm"})"));
            return refusalOf([&] { return BuiltFile(scene).messages(); });
        };
        MORTISE_CONTAINS(refusal("P5 30000 30000 255 "), "a.pgm: it passes the limit of 67108864 texels an image");
        MORTISE_CONTAINS(refusal("P5 3000 3000 255 "), "a.pgm: it is no image that can be read");

        QVERIFY(QFile::resize(folder.write("a.wad", "WAD2" + littleEndianWords({90'000'000, 12})), 3'000'000'000));
        const ProgramRun run =
            runProgram(folder, {"export", "a.mortise", "a.obj", "--textures", "a.wad"}, {.memory = twoGigabytes});
        MORTISE_CONTAINS(run.messages, "a.wad: it passes the limit of 1000000 entries a WAD");
    }

    void fbxModelsMayNestAsDeepAsAnyNodes() {
        const ScratchFolder folder;
        const auto exported = [&](const char* form, int depth) {
            Assimp::Importer importer;
            const aiScene* scene = importer.ReadFile(folder.write("cube.obj", cubeObj).toStdString(), 0);
            for (aiNode* node = scene->mRootNode; depth > 0; --depth) {
                auto* child = new aiNode("node" + std::to_string(depth));
                node->addChildren(1, &child);
                node = child;
            }
            Assimp::Exporter().Export(scene, form, folder.path("a.fbx").toStdString());
            return folder.path("a.fbx");
        };
        // Assimp cannot read the binary files that it writes.
        QCOMPARE(BuiltFile(exported("fbxa", 200)).volume(), 8.0);
        for (const char* form : {"fbx", "fbxa"})
            MORTISE_CONTAINS(refusalOf([&] { const BuiltFile built(exported(form, 300)); }), "deeper than the limit");
    }

    void fgdBasesAndIncludesAreBounded() {
        const ScratchFolder folder;
        const auto refusal = [](const QString& path) {
            EntityClasses classes;
            Warnings warnings;
            return refusalOf([&] { readFgd(path, classes, warnings); });
        };
        MORTISE_CONTAINS(
            refusal(folder.write("a.fgd", counted(9999, "@BaseClass base(cTHIS) = cNEXT [ keyTHIS(string) ]\n"))),
            "more properties and options than the limit");
        for (int i = 0; i < 300; ++i)
            folder.write(QString("%1.fgd").arg(i), "@include " + QByteArray::number(i + 1) + ".fgd");
        MORTISE_CONTAINS(refusal(folder.path("0.fgd")), "nesting is deeper than the limit");
    }

    void aFileThatNamesAPipeDoesNotWaitForIt() {
        const ScratchFolder folder;
        QCOMPARE(mkfifo(qPrintable(folder.path("pipe.obj")), 0600), 0);
        folder.write("a.mortise", sceneWith(R"({"type": "mesh", "file": "pipe.obj"})"));
        MORTISE_CONTAINS(runProgram(folder, {"export", "a.mortise", "a.obj"}).messages, "it is not a plain file");
    }

    void runningOutOfMemoryIsAMessage() {
        if (!memoryCanBeCapped)
            QSKIP("Memory cannot be capped under a sanitizer");
        const ScratchFolder folder;
        QVERIFY(QFile::resize(folder.write("large.map", ""), 3'000'000'000));
        folder.write("many.mortise", instances(6, 11, box_));
        for (const QString name : {"large.map", "many.mortise"}) {
            const ProgramRun run =
                runProgram(folder, {"export", name, "out.glb", "--threads", "2"}, {.memory = twoGigabytes / 4});
            QCOMPARE(run.messages, "error: " + name + ": there is not enough memory\n");
            QCOMPARE(run.status, 1);
        }
    }

    void whatIsPromisedIsAccepted() {
        Warnings warnings;
        QCOMPARE(refusalOf([&] { const Document million(parseScene(instances(6, 10, box_).toStdString(), warnings)); }),
                 QString());
        // 10,485,760 triangles.
        const QByteArray cage = cubeVertices + R"(, "faces": [[0,4,6,2], [1,3,7,5], [0,1,5,4], [2,6,7,3], [0,2,3,1]])";
        const QByteArray fine = sceneWith(R"({"type": "subdivision", "level": 10, )" + cage + '}');
        QCOMPARE(refusalOf([&] { const Document large(parseScene(fine.toStdString(), warnings)); }), QString());

        const ScratchFolder folder;
        QCOMPARE(BuiltFile(folder, nested(200, R"("type": "group")", box_)).volume(), 1.0);
        QCOMPARE(BuiltFile(folder, R"({"type": "box", "size": [131072, 1, 1]})").volume(), 131072.0);
        QByteArray planes = "[0, 1, 0, 1], [0, -1, 0, 1]";
        for (int side = 0; side < 998; ++side) {
            const double angle = glm::radians(360.0 * side / 998);
            planes +=
                ", [" + QByteArray::number(std::cos(angle)) + ", 0, " + QByteArray::number(std::sin(angle)) + ", 9]";
        }
        QCOMPARE(BuiltFile(folder, R"({"type": "brush", "planes": [)" + planes + "]}").figures().triangles,
                 4 * 998U - 4);
    }
};

MORTISE_SUITE(LimitsTest);

} // namespace mortise::test

#include "limits_test.moc"
