#include "core/assets/images.h"
#include "core/formats/output_files.h"
#include "core/shapes/polygon_mesh.h"
#include "tests/formats/built_file.h"
#include "tests/formats/program_run.h"
#include "tests/support/refusal.h"
#include "tests/support/suite.h"

#include <QDirIterator>
#include <QImage>
#include <QJsonObject>
#include <QScopeGuard>
#include <QThread>

namespace mortise::test {

/// Neither what a user names things nor what befalls the program damages a file.
class SafeExportTest : public QObject {
    Q_OBJECT

    using Files = std::map<QString, QByteArray>;

    static Files filesIn(const ScratchFolder& folder) {
        Files files;
        for (QDirIterator each(folder.path(), QDir::Files | QDir::Hidden, QDirIterator::Subdirectories);
             each.hasNext();) {
            const QString name = QDir(folder.path()).relativeFilePath(each.next());
            files[name] = folder.read(name);
        }
        return files;
    }

    /// A model, a group, an entity and a material with an image, with that text wherever text can stand.
    static QString writeLevel(const ScratchFolder& folder, const QByteArray& name,
                              const QByteArray& image = "builtin:brick") {
        const QByteArray nodes = R"(
            {"type": "model", "name": @, "class": @, "children": [{"type": "box", "size": [1, 1, 1], "material": @}]},
            {"type": "group", "name": @, "children": [{"type": "box", "size": [2, 2, 2], "material": @}]},
            {"type": "entity", "id": @, "class": "info", "properties": {"message": @, @: "key"}})";
        const QByteArray materials = R"("materials": {@: {"texture": )" + inJson(image) + "}}, ";
        return folder.write("in.mortise", sceneWith(nodes, materials).replace('@', inJson(name)));
    }

    static void addNames() {
        QTest::addColumn<QByteArray>("name");
        for (const char* name :
             {"say \"hi\"", "a\" }", "a\" // b", "a\" \"b", "a\" ", "a\\\"b", "c:\\", "a\nv 9 9 9\n}\r\n{",
              "<b>&amp;</b>", "../../up", "/root", "%1 %s", "# ; x", "\x1b[2J\x1a\x7f", "a\u2028b\u0085c", "岩 🪨"})
            QTest::newRow(QByteArray(name).toPercentEncoding()) << QByteArray(name);
        QTest::newRow("NUL") << QByteArray("a\0b", 3);
        QTest::newRow("long") << QByteArray("岩").repeated(200);
    }

    /// Large enough for the writing to take a while, with an image for OBJ to write beside it.
    static void writeBusyLevel(const ScratchFolder& folder) {
        const QByteArray row =
            R"({"type": "array", "count": 150, "material": "m", "children": [{"type": "cylinder"}]})";
        const QByteArray note = R"("note": )" + inJson(QByteArray(1 << 20, 'x')) + ", ";
        folder.write("in.mortise", sceneWith(row, note + R"("materials": {"m": {"texture": "builtin:brick"}}, )"));
    }

    static void addFormats() {
        QTest::addColumn<QString>("output");
        for (const char* extension : {"obj", "stl", "ply", "glb", "gltf", "map", "mortise"})
            QTest::newRow(extension) << QString("out.") + extension;
    }

    /// Makes the files that the next export would replace, and marks each as old.
    static Files exportAndAge(const ScratchFolder& folder, const QString& output) {
        writeBusyLevel(folder);
        runProgram(folder, {"export", "in.mortise", output});
        Files whole = filesIn(folder);
        for (const auto& [name, bytes] : whole)
            if (name != "in.mortise")
                folder.write(name, "old");
        return whole;
    }

    static bool hasWritten(const QProcess& process) {
        QFile counts(QString("/proc/%1/io").arg(process.processId()));
        return !counts.open(QIODevice::ReadOnly) || !counts.readAll().contains("wchar: 0\n");
    }

private Q_SLOTS:
    void aNameStaysOneWordOfAnObjAndPicksNoFolder_data() { addNames(); }
    void aNameStaysOneWordOfAnObjAndPicksNoFolder() {
        QFETCH(const QByteArray, name);
        const ScratchFolder folder;
        folder.write("a/b/c/keep", "");
        BuiltFile built(writeLevel(folder, name));
        exportMeshes(built.exported(ExportScope::Everything), folder.path("a/b/c/o.obj"), built.warnings);
        QCOMPARE(filesIn(folder).size(), 5U);
        QCOMPARE(QDir(folder.path("a/b/c")).entryList(QDir::Files).size(), 4);

        const PolygonMesh mesh = readMesh(folder.path("a/b/c/o.obj"), built.warnings);
        QCOMPARE(mesh.vertices.size(), 16U);
        QCOMPARE(mesh.materials.size(), 2U);
        QVERIFY(imageSize(mesh.materials[1].texture));
        const auto breaksWord = [](QChar c) { return c.isSpace() || c.category() == QChar::Other_Control; };
        QVERIFY(std::ranges::none_of(QString::fromStdString(mesh.materials[1].name), breaksWord));
        QCOMPARE(built.warnings, Warnings());
    }

    void aNameComesBackFromGltf_data() { addNames(); }
    void aNameComesBackFromGltf() {
        QFETCH(const QByteArray, name);
        const ScratchFolder folder;
        BuiltFile built(writeLevel(folder, name));
        exportMeshes(built.exported(ExportScope::Everything), folder.path("o.gltf"), built.warnings);
        const QJsonDocument json = QJsonDocument::fromJson(folder.read("o.gltf"));
        const QString expected = QString::fromUtf8(QByteArray(name).replace('\0', ' '));
        QCOMPARE(json["materials"][0]["name"].toString(), expected);
        QCOMPARE(json["nodes"][1]["name"].toString(), expected);
        QCOMPARE(json["nodes"][1]["extras"]["class"].toString(), expected);
        QCOMPARE(json["nodes"][2]["extras"]["properties"].toObject(),
                 QJsonObject({{"message", expected}, {expected, "key"}}));
    }

    void aNameComesBackFromASceneAndAMap_data() { addNames(); }
    void aNameComesBackFromASceneAndAMap() {
        QFETCH(QByteArray, name);
        const ScratchFolder folder;
        BuiltFile built(writeLevel(folder, name));
        const auto entityIn = [&](const QString& file) {
            saveScene(built.document->scene(), folder.path(file), built.warnings);
            BuiltFile again(folder.path(file));
            const ExportLevel level = again.exported(ExportScope::Everything);
            const bool whole = again.volume() == 8 && level.solids.size() == 2 && level.entities.size() == 1;
            return whole ? std::get<Entity>(level.entities[0].node->content).properties : Properties{{}, {}};
        };
        QCOMPARE(entityIn("o.mortise"), (Properties{{"message", name.toStdString()}, {name.toStdString(), "key"}}));

        name.replace("\n", "\\n").replace("\r", "").replace('\0', ' ').replace('\x1b', ' ').replace('\x1a', ' ');
        const std::string key = QByteArray(name).replace('"', '\'').toStdString();
        QCOMPARE(entityIn("o.map"), (Properties{{"message", name.toStdString()}, {key, "key"}}));
    }

    void aNameCannotSteerTheTerminal() {
        const ScratchFolder folder;
        const QByteArray name = inJson("\x1b[2J\n.obj");
        folder.write("in.mortise", sceneWith(R"({"type": "mesh", "name": )" + name + R"(, "file": )" + name + '}'));
        const QString messages = runProgram(folder, {"export", "in.mortise", "o.obj"}).messages;
        MORTISE_CONTAINS(messages, "it cannot be read");
        QVERIFY(!messages.contains(u'\x1b'));
    }

    void anImageWhosePathAnMtlCannotHoldIsCopied() {
        const ScratchFolder folder;
        QVERIFY(loadImage("builtin:brick").save(folder.path("a\nnewmtl #b.jpg")));
        BuiltFile built(writeLevel(folder, "m", "a\nnewmtl #b.jpg"));
        exportMeshes(built.exported(), folder.path("o.obj"), built.warnings);
        QCOMPARE(folder.read("o.mtl"), "newmtl m\nKd 1 1 1\nmap_Kd o-m.jpg\n\n");
        QCOMPARE(folder.read("o-m.jpg"), folder.read("a\nnewmtl #b.jpg"));
    }

    void imagesBesideAnObjNeverShareAName() {
        const ScratchFolder folder;
        const ExportLevel level{.materials = {{"a", Vec3(1), "builtin:brick", "builtin:brick-normal"},
                                              {"a-normal", Vec3(1), "builtin:brick"},
                                              {"A", Vec3(1), "builtin:brick"}}};
        Warnings warnings;
        exportMeshes(level, folder.path("o.obj"), warnings);
        QStringList names = folder.names().join(u'/').toLower().split(u'/');
        names.removeDuplicates();
        QCOMPARE(names.size(), 2 + 4);
    }

    void companionsStayInTheirFolderAndMayBeMany() {
        rlimit usual{};
        getrlimit(RLIMIT_NOFILE, &usual);
        const auto restore = qScopeGuard([&] { setrlimit(RLIMIT_NOFILE, &usual); });
        const rlimit few{32, usual.rlim_max};
        setrlimit(RLIMIT_NOFILE, &few);

        const ScratchFolder folder;
        OutputFiles files(folder.path("main"));
        MORTISE_CONTAINS(refusalOf([&] { files.addCompanion("../up", ""); }), "cannot be written");
        for (int i = 0; i < 40; ++i)
            files.addCompanion(QString::number(i), "");
        files.commit();
        QCOMPARE(folder.names().size(), 41);
    }

    void aFullDiskLeavesEveryOldFile_data() { addFormats(); }
    void aFullDiskLeavesEveryOldFile() {
        QFETCH(const QString, output);
        const ScratchFolder folder;
        const auto size = static_cast<rlim_t>(exportAndAge(folder, output).at(output).size());
        const Files before = filesIn(folder);
        for (const rlim_t room : {rlim_t{10}, size - 1}) {
            const ProgramRun run = runProgram(folder, {"export", "in.mortise", output}, {.largestFile = room});
            QCOMPARE(run.status, 1);
            MORTISE_CONTAINS(run.messages, "cannot be written");
            QVERIFY(filesIn(folder) == before);
        }
    }

    void aKillLeavesEachFileOldOrWhole_data() { addFormats(); }
    void aKillLeavesEachFileOldOrWhole() {
        QFETCH(const QString, output);
        const ScratchFolder folder;
        const Files whole = exportAndAge(folder, output);
        QProcess process;
        startProgram(process, folder, {"export", "in.mortise", output, "--threads", "1"});
        QVERIFY(process.waitForStarted());
        while (!hasWritten(process) && !process.waitForFinished(0))
            QThread::usleep(100);
        process.kill();
        process.waitForFinished();
        for (const auto& [name, bytes] : whole)
            QVERIFY2(folder.read(name) == "old" || folder.read(name) == bytes, qPrintable(name));
    }
};

MORTISE_SUITE(SafeExportTest);

} // namespace mortise::test

#include "safe_export_test.moc"
