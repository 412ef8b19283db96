#include "core/document/document.h"
#include "core/document/scene_file.h"
#include "core/document/text_decoding.h"
#include "tests/support/refusal.h"
#include "tests/support/suite.h"

#include <QStringEncoder>

namespace mortise::test {

class SceneFileTest : public QObject {
    Q_OBJECT

    static QString saved(const std::string& text) {
        Warnings warnings;
        return QString::fromStdString(sceneText(Document(parseScene(decodeText(text), warnings)).scene()));
    }

    static std::string sceneOf(const std::string& nodes) { return "{\"mortise\": 1,\n\"nodes\": [\n" + nodes + "]}"; }

private Q_SLOTS:
    void aSavedFileKeepsEveryFieldAndItsBytes() {
        const std::string text =
            "{\n"
            "  \"mortise\": 1,\n"
            "  \"properties\": {\"sky\": \"dusk\", \"gravity\": 9.8},\n"
            "  \"studio\": {\"tags\": [\"a\", 1.50, null]},\n"
            "  \"materials\": {\n"
            "    \"stone\": {\"color\": [0.6, 0.6, 0.55], \"texture\": \"textures/stone.png\", \"roughness\": 0.5}\n"
            "  },\n"
            "  \"prefabs\": {\n"
            "    \"door\": {\"passThrough\": true, \"children\": [\n"
            "      {\"id\": \"cut\", \"type\": \"box\", \"op\": \"subtract\", \"size\": [1, 2, 1], \"position\": [0, "
            "1, 0]}\n"
            "    ]}\n"
            "  },\n"
            "  \"nodes\": [\n"
            "    {\"id\": \"g\", \"name\": \"Say \\\"hé\\\"\\n\", \"type\": \"group\", \"layer\": true, \"rotation\": "
            "[0, 90, 0], \"scale\": [-1, 1, 1], \"hidden\": true, \"children\": [\n"
            "      {\"id\": \"b\", \"type\": \"brush\", \"planes\": [[1, 2, 0, 0.30000000000000004]], \"faceStyles\": "
            "[{}, {\"material\": \"stone\", \"u\": [1, 0, 0], \"v\": [0, 0, 1], \"offset\": [8, 4], \"texels\": true, "
            "\"drawn\": false, \"mapFlags\": [1]}]},\n"
            "      {\"id\": \"h\", \"type\": \"hull\", \"points\": [[0, 0, 100000]], \"enabled\": false, \"locked\": "
            "true}\n"
            "    ]},\n"
            "    {\"id\": \"i\", \"type\": \"instance\", \"prefab\": \"door\", \"material\": \"stone\"},\n"
            "    {\"id\": \"m\", \"type\": \"model\", \"class\": \"door\", \"children\": []},\n"
            "    {\"id\": \"e\", \"type\": \"entity\", \"class\": \"light\", \"properties\": {\"power\": 300, \"on\": "
            "true, \"note\": \"300\"}},\n"
            "    {\"id\": \"v\", \"type\": \"volume\", \"op\": \"intersect\", \"size\": [8, 8], \"children\": [7]}\n"
            "  ]\n"
            "}\n";
        QCOMPARE(saved(text), QString::fromStdString(text));
    }

    void defaultsAreLeftOutAndIdsAreMadeAroundThoseThatAreGiven() {
        const QString text = saved(sceneOf(R"({"size": [1, 1, 1], "op": "add", "scale": [1, 1, 1], "type": "box"},
            /* block */ {"id": "box-1", "type": "box", "size": [2, 2, 2,], "enabled": true,}, // line
            )"));
        MORTISE_CONTAINS(text, R"({"id": "box-2", "type": "box", "size": [1, 1, 1]},)");
        MORTISE_CONTAINS(text, R"({"id": "box-1", "type": "box", "size": [2, 2, 2]})");
        QCOMPARE(saved(text.toStdString()), text);
    }

    void everyEncodingReadsAlike() {
        const QString text = QString::fromStdString(sceneOf(R"({"type": "entity", "name": "Château"})"));
        const QString expected = saved(text.toStdString());
        using Converter = QStringConverter;
        for (const auto encoding :
             {Converter::Utf8, Converter::Utf16LE, Converter::Utf16BE, Converter::Utf32LE, Converter::Latin1}) {
            for (const auto mark : {Converter::Flag::Default, Converter::Flag::WriteBom}) {
                for (const char* lineEnd : {"\r", "\r\n"}) {
                    const QByteArray bytes =
                        QStringEncoder(encoding, mark).encode(QString("// x\n" + text).replace(u'\n', lineEnd));
                    QCOMPARE(saved(bytes.toStdString()), expected);
                }
            }
        }
    }

    void aMisspeltFieldWarnsWithTheNearestKnownOne() {
        Warnings warnings;
        std::ignore = parseScene(sceneOf(R"({"type": "entity", "postion": [1, 2, 3], "team": "red"})"), warnings);
        QCOMPARE(warnings, {R"(line 3: "postion" is not a known field; did you mean "position"?)"});
    }

    void badInputIsRefusedByPlaceAndCause_data() {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("message");
        const auto row = [](const char* name, const std::string& text, const char* message) {
            QTest::newRow(name) << QByteArray::fromStdString(text) << message;
        };
        row("empty", " ", "the file is empty");
        row("newer", R"({"nodes": 5, "mortise": 2})", "needs a newer Mortise");
        row("other JSON", R"({"nodes": []})", "not a Mortise scene");
        row("cut short", sceneOf(R"({"type": "box"})").substr(0, 33), "cut short");
        row("wrong type", sceneOf(R"({"type": "box", "size": "big"})"), R"(line 3: "size": expected a list of 3)");
        row("short list", sceneOf(R"({"type": "box", "size": [1, 1]})"), "expected 3 numbers, found 2");
        row("overflow", sceneOf(R"({"type": "box", "size": [1, 1e999, 1]})"), "finite");
        row("NaN", sceneOf(R"({"type": "box", "size": [1, NaN, 1]})"), "finite");
        row("flat box", sceneOf(R"({"id": "a", "type": "box", "size": [1, 0, 1]})"), R"(line 3: box "a": "size")");
        row("no size", sceneOf(R"({"type": "box"})"), R"("size" is missing)");
        row("zero scale", sceneOf(R"({"type": "group", "scale": [1, 0, 1]})"), R"("scale" must not be 0)");
        row("operation", sceneOf(R"({"type": "group", "op": "xor"})"), "must be add, subtract or intersect");
        row("no prefab", sceneOf(R"({"type": "instance", "prefab": "x"})"), R"(line 3: there is no prefab "x")");
        row("same id", sceneOf(R"({"id": "a", "type": "group"}, {"id": "a", "type": "group"})"),
            R"("a" is used twice)");
        row("deep lists", R"({"x": )" + std::string(100000, '['), "nesting");
        std::string groups;
        for (int i = 0; i < 100000; ++i)
            groups += R"({"type": "group", "children": [)";
        row("deep groups", sceneOf(groups), "nesting");
    }

    void badInputIsRefusedByPlaceAndCause() {
        QFETCH(const QByteArray, text);
        QFETCH(const QString, message);
        MORTISE_CONTAINS(refusalOf([&] { saved(text.toStdString()); }), message);
    }

    void noPrefixOfAFileReadsAsAScene() {
        const std::string text =
            sceneOf(R"({"type": "hull", "name": "\u00e9\\", "points": [[1e2, -2, 3]], "x": [true]})");
        for (std::size_t length = 0; length < text.size(); ++length)
            QVERIFY(!refusalOf([&] { saved(text.substr(0, length)); }).isEmpty());
    }

    void pathsStayRightInAnotherFolder() {
        Scene scene{.materials = {{"stone", {.texture = "textures/stone.png"}}}, .folder = "/game/levels"};
        scene.nodes = {treeOf({.content = UnknownType{"mesh"}, .unknown = {{"file", "\"rock.obj\""}}})};
        const QString text = QString::fromStdString(sceneText(scene, "/game/backup"));
        MORTISE_CONTAINS(text, R"("../levels/textures/stone.png")");
        MORTISE_CONTAINS(text, R"("../levels/rock.obj")");
    }
};

MORTISE_SUITE(SceneFileTest);

} // namespace mortise::test

#include "scene_file_test.moc"
