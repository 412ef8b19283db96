#include "tests/formats/built_file.h"
#include "tests/formats/program_run.h"
#include "tests/support/refusal.h"
#include "tests/support/suite.h"

#include <QJsonArray>

namespace mortise::test {

class CommandLineTest : public QObject {
    Q_OBJECT

    const QByteArray wall_ = sceneWith(R"({"id": "wall", "type": "box", "size": [8, 3, 0.5]},
        {"id": "window", "type": "box", "op": "subtract", "size": [1, 1, 1]})");

private Q_SLOTS:
    void everyFormatGivesTheSameClosedSolid() {
        const ScratchFolder folder;
        folder.write("in.mortise", wall_);
        for (const char* output : {"o.obj", "o.stl", "o.glb", "o.gltf", "o.mortise"}) {
            const ProgramRun result =
                runProgram(folder, {"export", "in.mortise", output, "--solid", "--stats", "--threads", "1"});
            QCOMPARE(result.status, 0);
            QCOMPARE(result.messages, QString());
            QCOMPARE(result.figures["brushes"].toInt(), 2);
            QCOMPARE(result.figures["volume"].toDouble(), 11.5);
            QCOMPARE(result.figures["area"].toDouble(), 59.0);
            QCOMPARE(result.figures["openEdges"].toInt(-1), 0);
            QVERIFY(!folder.read(output).isEmpty());
        }
    }

    void aMapComesBackAtTheScaleThatItWasWrittenAt() {
        const ScratchFolder folder;
        folder.write("in.mortise", wall_);
        QCOMPARE(runProgram(folder, {"export", "in.mortise", "o.map", "--map-scale", "64"}).status, 0);
        QCOMPARE(runProgram(folder, {"export", "o.map", "o.obj", "--stats", "--map-scale", "64"})
                     .figures["volume"]
                     .toDouble(),
                 11.5);
    }

    void everyBooleanMethodGivesTheSameClosedSolid() {
        const ScratchFolder folder;
        folder.write("a.mortise", wall_);
        folder.write("b.mortise", sceneWith(R"({"type": "box", "size": [2, 3, 2], "position": [1, 0, 0]})"));
        for (const char* method : {"routing", "bsp", "bsp-bounds", "bsp-touching"}) {
            const ProgramRun result = runProgram(
                folder, {"boolean", "difference", "a.mortise", "b.mortise", "o.glb", "--method", method, "--stats"});
            QCOMPARE(result.figures["volume"].toDouble(), 8.75);
            QCOMPARE(result.figures["openEdges"].toInt(-1), 0);
            QVERIFY(result.figures["splits"].toInt() > 0);
        }
    }

    void inspectReportsOnANodeOrTheLevel() {
        const ScratchFolder folder;
        folder.write("in.mortise", wall_);
        const QJsonValue cell = runProgram(folder, {"inspect", "routing", "in.mortise", "--node", "window"})
                                    .figures["brushes"][0]["cells"][0];
        QCOMPARE(cell["stages"].toArray(), QJsonArray({"wall", "window"}));
        QCOMPARE(cell["rows"][0]["inside"].toString(), "flipped");
        QCOMPARE(cell["rows"][0]["outside"].toString(), "removed");
        QCOMPARE(cell["pieces"].toArray().size(), 4 * 3 + 2);
        QCOMPARE(runProgram(folder, {"inspect", "bsp", "in.mortise", "--node", "wall"}).figures["depth"].toInt(), 6);
        QCOMPARE(runProgram(folder, {"inspect", "contacts", "in.mortise"}).figures["contacts"][0].toArray(),
                 QJsonArray({0, 1}));
        QCOMPARE(runProgram(folder, {"inspect", "problems", "in.mortise"}).figures["problems"],
                 QJsonValue(QJsonArray()));
        QCOMPARE(runProgram(folder, {"inspect", "routing", "in.mortise", "--node", "roof"}).status, 1);
    }

    void booleansCombineMeshesAndLevels() {
        const ScratchFolder folder;
        folder.write("wall.mortise", wall_);
        folder.write("cube.obj", cubeObj);
        for (const auto& [operation, volume] :
             {std::pair("union", 18.0), {"difference", 10.0}, {"intersection", 1.5}}) {
            const ProgramRun result =
                runProgram(folder, {"boolean", operation, "wall.mortise", "cube.obj", "o.ply", "--stats"});
            QCOMPARE(result.messages, QString());
            QCOMPARE(result.figures["volume"].toDouble(), volume);
            QCOMPARE(result.figures["openEdges"].toInt(-1), 0);
            QVERIFY(result.figures["splits"].toInt() > 0);
        }
        QCOMPARE(runProgram(folder, {"boolean", "union", "cube.obj", "cube.obj", "o.ply", "--stats"})
                     .figures["splits"]
                     .toInt(-1),
                 0);
        QCOMPARE(runProgram(folder, {"boolean", "xor", "cube.obj", "cube.obj", "o.ply"}).status, 2);
        QCOMPARE(runProgram(folder, {"boolean", "union", "cube.obj", "cube.obj", "o.ply", "--method", "luck"}).status,
                 2);

        folder.write("sheet.obj", cubeObjVertices + "f 1 2 3");
        const ProgramRun refused = runProgram(folder, {"boolean", "union", "cube.obj", "sheet.obj", "o.ply"});
        QCOMPARE(refused.status, 1);
        MORTISE_CONTAINS(refused.messages, "sheet.obj) cannot be a solid");
    }

    void aScriptReportsEachStep() {
        const ScratchFolder folder;
        folder.write("in.mortise", wall_);
        folder.write("edits.jsonl",
                     "{\"do\": \"remove\", \"id\": \"window\"}\r\n\r\n{\"do\": \"undo\"}\r\n{\"do\": \"redo\"}");
        const ProgramRun result =
            runProgram(folder, {"edit", "in.mortise", "edits.jsonl", "--stats", "--output", "out.mortise"});
        QCOMPARE(result.figures["volume"].toDouble(), 12.0);
        QCOMPARE(result.figures["steps"].toArray().size(), 3);
        QCOMPARE(result.figures["steps"][1]["rebuilt"].toInt(), 2);
        QVERIFY(folder.read("out.mortise").contains("wall") && !folder.read("out.mortise").contains("window"));
    }

    void badInputFailsAndLeavesTheOldFile_data() {
        QTest::addColumn<QByteArray>("scene");
        QTest::addColumn<QString>("cause");
        QTest::newRow("truncated") << wall_.left(60) << "cut short";
        QTest::newRow("wrong type") << sceneWith(R"({"type": "box", "size": true})") << "\"size\": expected";
        QTest::newRow("not finite") << sceneWith(R"({"type": "box", "size": [1, 1, 1e400]})") << "finite";
        QTest::newRow("out of range")
            << sceneWith(R"({"id": "far", "type": "box", "size": [1, 1, 1], "position": [1e6, 0, 0]})")
            << "\"far\" passes the limit";
        QTest::newRow("cycle")
            << QByteArray(R"({"mortise": 1, "prefabs": {"a": {"children": [{"type": "instance", "prefab": "a"}]}}})")
            << "\"a\" contains itself";
    }

    void badInputFailsAndLeavesTheOldFile() {
        QFETCH(const QByteArray, scene);
        QFETCH(const QString, cause);
        const ScratchFolder folder;
        folder.write("in.mortise", scene);
        folder.write("out.obj", "old");
        const ProgramRun result = runProgram(folder, {"export", "in.mortise", "out.obj"});
        QCOMPARE(result.status, 1);
        MORTISE_CONTAINS(result.messages, "in.mortise: ");
        MORTISE_CONTAINS(result.messages, cause);
        QCOMPARE(folder.names(), (QStringList{"in.mortise", "out.obj"}));
        QCOMPARE(folder.read("out.obj"), "old");
    }

    void aFailedWriteLeavesTheOldFileAndNoOther() {
        const ScratchFolder folder;
        folder.write("in.mortise", wall_);
        const ProgramRun missing = runProgram(folder, {"export", "in.mortise", "nowhere/out.obj"});
        QCOMPARE(missing.status, 1);
        MORTISE_CONTAINS(missing.messages, "nowhere/out.obj: it cannot be written");

        folder.write("out.obj", "old");
        const ProgramRun full = runProgram(folder, {"export", "in.mortise", "out.obj"}, {.largestFile = 100});
        QCOMPARE(full.status, 1);
        MORTISE_CONTAINS(full.messages, "out.obj: it cannot be written");
        QCOMPARE(folder.names(), (QStringList{"in.mortise", "out.obj"}));
        QCOMPARE(folder.read("out.obj"), "old");
    }

    void anUnboundedBrushIsOnlyAWarning() {
        const ScratchFolder folder;
        folder.write("in.mortise", sceneWith(R"({"id": "half", "type": "brush", "planes": [[0, 1, 0, 0]]})"));
        const ProgramRun result = runProgram(folder, {"export", "in.mortise", "out.glb"});
        QCOMPARE(result.status, 0);
        MORTISE_CONTAINS(result.messages, "warning: in.mortise: brush \"half\" is unbounded");
    }

    void wrongUsageHasAStatusOfItsOwn() {
        const ScratchFolder folder;
        for (const char* line : {"", "fly", "export a.map", "export a.map b.xyz", "export a.map b.obj --threads 0",
                                 "export a.map b.obj --map-scale nan"})
            QCOMPARE(runProgram(folder, QProcess::splitCommand(QString(line))).status, 2);
        QCOMPARE(runProgram(folder, {"export", "--help"}).status, 0);
        QCOMPARE(runProgram(folder, {"export", "absent.map", "b.obj"}).status, 1);
    }
};

MORTISE_SUITE(CommandLineTest);

} // namespace mortise::test

#include "command_line_test.moc"
