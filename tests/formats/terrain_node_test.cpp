#include "core/document/edit_script.h"
#include "core/document/json_text.h"
#include "core/document/scene_file.h"
#include "tests/formats/built_file.h"
#include "tests/formats/program_run.h"
#include "tests/support/refusal.h"
#include "tests/support/suite.h"

#include <QImage>
#include <QJsonDocument>

namespace mortise::test {

class TerrainNodeTest : public QObject {
    Q_OBJECT

    static QByteArray volumeWith(const QByteArray& operations, const QByteArray& fields = R"("size": [10, 10, 10])") {
        return R"({"id": "v", "type": "volume", )" + fields + R"(, "operations": [)" + operations + "]}";
    }

    static QByteArray quoted(const QString& text) { return QByteArray::fromStdString(jsonText(text.toStdString())); }

    static QByteArray saved(const BuiltFile& built) {
        return QByteArray::fromStdString(sceneText(built.document->scene(), built.document->folder()));
    }

    static QJsonDocument answerOf(const ScratchFolder& folder, const QStringList& arguments) {
        return runProgram(folder, arguments).figures;
    }

    const QByteArray floor_ = R"({"type": "density", "expression": "y"})";
    const QByteArray dugPlanet_ =
        R"json({"id": "p", "type": "planet", "radius": 500, "height": "9 * noise(4*x, 4*y, 4*z)",
        "children": [{"id": "pit", "type": "box", "op": "subtract", "size": [20, 60, 20], "position": [0, 500, 0]}]})json";

private Q_SLOTS:
    void aBrushCutsAVolumeFlushAndClosed() {
        const ScratchFolder folder;
        for (const QByteArray mesher : {"dual-contouring", "marching-cubes", "transvoxel", "blocks"}) {
            BuiltFile built(folder,
                            volumeWith(floor_, R"("size": [10, 10, 10], "mesher": )" + quoted(mesher)) +
                                R"(, {"type": "box", "op": "subtract", "size": [10, 2, 2], "position": [0, -1, 0]})");
            QCOMPARE(built.volume(), 500.0 - 40);
            QVERIFY(std::abs(built.figures().area - (400 + 40 - 8)) < 1e-6);
        }
    }

    void aVolumeSubtractsAndIsPlacedLikeAnyOperand() {
        const ScratchFolder folder;
        BuiltFile built(folder,
                        R"({"type": "box", "size": [30, 30, 30]}, )" +
                            volumeWith(floor_, R"("size": [10, 10, 10], "op": "subtract", "scale": [-2, 1, 1])"));
        QCOMPARE(built.volume(), 27000.0 - 1000);
    }

    void anOperationsMaterialGoesBeforeTheNodes() {
        const ScratchFolder folder;
        BuiltFile built(folder, volumeWith(floor_ + R"(, {"type": "add", "radius": 2, "material": "sand"})",
                                           R"("size": [10, 10, 10], "material": "rock")"));
        QStringList names;
        for (const ExportMaterial& material : built.exported().materials)
            names << QString::fromStdString(material.name);
        names.sort();
        QCOMPARE(names, QStringList({"rock", "sand"}));
    }

    void imagesOf8And16BitsKeepTheirHeights() {
        const ScratchFolder folder;
        for (const auto& [format, grey] :
             {std::pair(QImage::Format_Grayscale8, 100 * 257), std::pair(QImage::Format_RGB32, 100 * 257),
              std::pair(QImage::Format_Grayscale16, 12345)}) {
            QImage image(3, 2, QImage::Format_Grayscale16);
            image.fill(static_cast<uint>(grey));
            QVERIFY(image.convertToFormat(format).save(folder.path("h.png")));
            BuiltFile built(folder, volumeWith(R"({"type": "heightmap", "file": "h.png"})"));
            QVERIFY(std::abs(built.volume() - 1000.0 * grey / 65535) < 1e-3);
        }
    }

    void realHeightmapsLoadAndARealMeshKeepsItsVolume() {
        if (referencePath("data/heightmaps").isEmpty())
            QSKIP("The reference data is absent");
        const ScratchFolder folder;
        for (const QFileInfo& file : QDir(referencePath("data/heightmaps")).entryInfoList({"*.png"})) {
            BuiltFile built(folder,
                            volumeWith(R"({"type": "heightmap", "file": )" + quoted(file.absoluteFilePath()) + '}'));
            QVERIFY(built.volume() > 20 && built.volume() < 980);
        }
        const QByteArray spot = R"("type": "mesh", "file": )" + quoted(referencePath("data/meshes/spot.obj"));
        BuiltFile voxels(folder, volumeWith('{' + spot + '}', R"("size": [3, 3, 3], "voxel": 0.025)"));
        QVERIFY(std::abs(voxels.volume() / BuiltFile(folder, '{' + spot + '}').volume() - 1) < 0.01);
    }

    void mistakesAreNamedAndTheSceneStillOpensAndSaves() {
        const ScratchFolder folder;
        const std::vector<std::array<QByteArray, 3>> cases{
            {volumeWith(
                 floor_ +
                 R"json(, {"type": "union", "children": [{"type": "density", "expression": "1 + lenght(x)"}]})json"),
             "operation 2.1 (density)", "column 5: \"lenght\" is not a known name; did you mean \"length\"?"},
            {volumeWith(R"({"type": "heightmap", "file": "gone.png"})"), "operation 1 (heightmap)",
             "gone.png: it cannot be read"},
            {volumeWith(floor_, R"("size": [5000, 100, 5000], "voxel": 0.1)"), "volume \"v\"", "too large for memory"},
            {volumeWith(floor_, R"("size": [1e9, 1, 1])"), "volume \"v\"", "too large for memory"},
            {volumeWith(floor_, R"("size": [1, 1, 1], "mesher": "cubes")"), "line 1",
             "must be one of: dual-contouring"},
            {volumeWith(R"({"type": "dig"})"), "line 1", "\"radius\" is missing"}};
        for (const auto& [node, place, cause] : cases) {
            const BuiltFile built(folder, node);
            const QString message = refusalOf([&] { std::ignore = built.messages(); });
            MORTISE_CONTAINS(message, place);
            MORTISE_CONTAINS(message, cause);
            QCOMPARE(QJsonDocument::fromJson(saved(built))["nodes"][0]["operations"],
                     QJsonDocument::fromJson(node)["operations"]);
        }
    }

    void savingKeepsWhatIsNotKnownAndMovesPaths() {
        const ScratchFolder folder;
        folder.write("cube.obj", cubeObj);
        BuiltFile built(folder,
                        volumeWith(R"({"type": "erode", "rain": 3}, {"type": "mesh", "file": "cube.obj", "mine": [1]},
            {"type": "automaton", "rules": [{"from": "air", "to": "moss", "near": "earth", "chance": 0.5}]})") +
                            R"(, {"id": "p", "type": "planet", "radius": 9, "rings": 2})");
        QCOMPARE(built.volume(), 8.0);
        const QByteArray text = saved(built);
        for (const char* kept :
             {R"({"type": "erode", "rain": 3})", R"("mine": [1])", R"("chance": 0.5)", R"("rings": 2)"})
            QVERIFY2(text.contains(kept), kept);
        QCOMPARE(saved(BuiltFile(folder.write("again.mortise", text))), text);
        QVERIFY(sceneText(built.document->scene(), built.document->folder() + "/sub").find("../cube.obj") !=
                std::string::npos);
    }

    void scriptsEditVolumesAndUndoThat() {
        const ScratchFolder folder;
        BuiltFile built(folder, volumeWith(floor_));
        EditScript script(R"({"do": "set", "id": "v", "fields": {"size": [10, 4, 10]}}
            {"do": "undo"})");
        for (const double volume : {200, 500}) {
            script.runNext(*built.document, built.warnings);
            QCOMPARE(built.volume(), volume);
        }
    }

    void aPlanetIsNoPartOfTheWorldSolidWhateverItsOperation() {
        const ScratchFolder folder;
        BuiltFile built(folder,
                        R"({"type": "box", "size": [1, 2, 3]}, {"type": "planet", "op": "intersect", "radius": 6371000,
            "children": [{"type": "box", "size": [9, 9, 9], "position": [0, 6371000, 0]}]})");
        QCOMPARE(built.volume(), 6.0);
        QCOMPARE(built.messages(), QString());
    }

    void aPlanetsDigsAreThereAfterSavingAndOpening() {
        const ScratchFolder folder;
        const BuiltFile built(folder, dugPlanet_);
        folder.write("saved.mortise", saved(built));
        folder.write("whole.mortise", saved(built).replace(R"("op": "subtract")", R"("enabled": false)"));
        const auto exported = [&](const char* file) {
            return answerOf(folder,
                            {"export", file, "o.stl", "--stats", "--viewer", "-3,520,0", "--pixel-error", "24"});
        };
        const QJsonDocument dug = exported("saved.mortise");
        QCOMPARE(dug["openEdges"].toInt(-1), 0);
        QCOMPARE(dug["volume"], exported("scene.mortise")["volume"]);
        QVERIFY(std::abs(exported("whole.mortise")["volume"].toDouble() - dug["volume"].toDouble() - 12'000) < 3000);
    }

    void theCommandLineCountsChunksAndCutsOutGround() {
        const ScratchFolder folder;
        const BuiltFile built(folder, dugPlanet_);
        const QStringList seen{"--viewer", "0,512,0", "--pixel-error", "16"};
        const QJsonDocument lod =
            answerOf(folder, QStringList{"inspect", "lod", "scene.mortise", "--look-at", "99,512,0"} + seen);
        QVERIFY(lod["drawn"].toInt() > 0 && lod["outsideFrustum"].toInt() > 0 && lod["belowHorizon"].toInt() > 0);
        const QJsonDocument piece =
            answerOf(folder, QStringList{"export", "scene.mortise", "o.obj", "--stats", "--ground", "50"} + seen);
        QCOMPARE(piece["openEdges"].toInt(-1), 0);
        QVERIFY(piece["volume"].toDouble() > 50 * 50 * 20);
    }
};

MORTISE_SUITE(TerrainNodeTest);

} // namespace mortise::test

#include "terrain_node_test.moc"
