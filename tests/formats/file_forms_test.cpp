#include "core/assets/entity_classes.h"
#include "core/assets/images.h"
#include "core/document/edit_script.h"
#include "core/document/scene_file.h"
#include "core/document/text_decoding.h"
#include "core/shapes/polygon_mesh.h"
#include "tests/formats/built_file.h"
#include "tests/formats/program_run.h"
#include "tests/formats/text_samples.h"
#include "tests/support/refusal.h"
#include "tests/support/suite.h"

#include <QImage>
#include <QStringEncoder>

namespace mortise::test {

/// Files as people really have them: each way to save a text or to spell a path, with each reader.
class FileFormsTest : public QObject {
    Q_OBJECT

    static std::map<QString, QByteArray> savedForms(const QByteArray& text) {
        const auto with = [&](const char* before, const char* after) {
            return QByteArray(text).replace(before, after);
        };
        const auto wide = [&](QStringEncoder::Encoding encoding) -> QByteArray {
            return QStringEncoder(encoding).encode(QString(with("\n", "\r\n")));
        };
        return {{"a byte-order mark", "\xef\xbb\xbf" + text},
                {"UTF-16 LE", wide(QStringEncoder::Utf16LE)},
                {"UTF-16 BE", wide(QStringEncoder::Utf16BE)},
                {"UTF-16 LE, marked", "\xff\xfe" + wide(QStringEncoder::Utf16LE)},
                {"UTF-16 BE, marked", "\xfe\xff" + wide(QStringEncoder::Utf16BE)},
                {"UTF-32", wide(QStringEncoder::Utf32LE)},
                {"Windows-1252", with("é", "\xe9").replace("’", "\x92")},
                {"CR", with("\n", "\r")},
                {"CRLF", with("\n", "\r\n")},
                {"tabs", with(" ", "\t")},
                {"no-break spaces", with(" ", "\u00a0")},
                {"no last newline", text.chopped(1)},
                {"blank lines around it", "\n\n" + text + "\n \n"},
                {"Ctrl+Z", text + '\x1a'}};
    }

    /// All that is made of the sample with this extension, if it is saved as these bytes and named in capitals.
    static QString resultOf(const QString& extension, const QByteArray& bytes, bool capitals) {
        const ScratchFolder folder;
        for (const auto& [other, text] : textSamples)
            if (other != extension)
                folder.write("in." + other, text);
        const QString path = folder.write("in." + (capitals ? extension.toUpper() : extension), bytes);
        if (extension == "fgd")
            return classesIn(path);

        BuiltFile built(extension == "mtl"     ? folder.path("in.obj")
                        : extension == "jsonl" ? folder.path("in.mortise")
                                               : path);
        const std::string commands = extension == "jsonl" ? decodeText(readBytes(path)) : "";
        for (EditScript script(commands); !script.atEnd();)
            script.runNext(*built.document, built.warnings);
        const QString scene = QString::fromStdString(sceneText(built.document->scene(), built.document->folder()));
        return QString(scene).replace(extension.toUpper(), extension) + built.messages() + "volume " +
               QString::number(built.volume());
    }

    static QString classesIn(const QString& path) {
        EntityClasses classes;
        Warnings warnings;
        readFgd(path, classes, warnings);
        std::string text;
        for (const PropertyDefinition& property : classes["lamp"].properties)
            text += property.key + ':' + property.label + ':' + property.defaultValue + ' ';
        return QString::fromStdString(text) + warnings.join(u'\n');
    }

    /// Whether a file that is named by `stem`, the path without its extension, is found.
    using Link = std::function<bool(const ScratchFolder& folder, const QByteArray& stem)>;

    static bool hasSolid(const ScratchFolder& folder, const QByteArray& node) {
        BuiltFile built(folder, node);
        return built.volume() > 0 && built.messages().isEmpty();
    }

    static bool hasImage(const QString& file) {
        BuiltFile built(file);
        const auto isFound = [](const ExportMaterial& material) { return !loadImage(material.texture).isNull(); };
        return std::ranges::any_of(built.exported().materials, isFound);
    }

    static bool hasLamp(const ScratchFolder& folder, const QByteArray& fgd) {
        Warnings warnings;
        return entityClassesOf({.entityDefinitions = {fgd.toStdString()}}, folder.path().toStdString(), warnings)
            .contains("lamp");
    }

    static std::map<QString, Link> links() {
        const auto volume = [](const QByteArray& type, const QByteArray& file) -> QByteArray {
            return R"({"type": "volume", "size": [4, 4, 4], "voxel": 1, "operations": [{"type": )" + inJson(type) +
                   R"(, "file": )" + inJson(file) + "}]}";
        };
        const auto textured = [](const ScratchFolder& folder, const QByteArray& image) {
            const QByteArray materials = R"("materials": {"m": {"texture": )" + inJson(image) + "}}, ";
            return folder.write("a.mortise",
                                sceneWith(R"({"type": "box", "size": [1, 1, 1], "material": "m"})", materials));
        };
        const auto objWith = [](const ScratchFolder& folder, const QByteArray& library) {
            return folder.write("a.obj", "mtllib " + library + "\nusemtl m\n" + cubeObj);
        };
        std::map<QString, Link> all;
        all["mesh"] = [](auto& folder, auto& stem) {
            return hasSolid(folder, R"({"type": "mesh", "file": )" + inJson(stem + ".obj") + '}');
        };
        all["mesh in a volume"] = [=](auto& folder, auto& stem) {
            return hasSolid(folder, volume("mesh", stem + ".obj"));
        };
        all["heightmap"] = [=](auto& folder, auto& stem) {
            return hasSolid(folder, volume("heightmap", stem + ".png"));
        };
        all["texture"] = [=](auto& folder, auto& stem) { return hasImage(textured(folder, stem + ".png")); };
        all["texture in a WAD"] = [=](auto& folder, auto& stem) {
            return hasImage(textured(folder, stem + ".wad#NAME"));
        };
        all["WAD of a map"] = [](auto& folder, auto& stem) {
            return hasImage(folder.write("a.map", "{\n\"classname\" \"worldspawn\"\n\"wad\" \"" + stem + ".wad\"\n" +
                                                      sampleMapBrush + '}'));
        };
        all["MTL"] = [=](auto& folder, auto& stem) { return hasImage(objWith(folder, stem + ".mtl")); };
        all["image of an MTL"] = [=](auto& folder, auto& stem) {
            folder.write("a.mtl", "newmtl m\nmap_Kd " + stem + ".png\n");
            return hasImage(objWith(folder, "a.mtl"));
        };
        all["FGD"] = [](auto& folder, auto& stem) { return hasLamp(folder, stem + ".fgd"); };
        all["FGD of an FGD"] = [](auto& folder, auto& stem) {
            folder.write("a.fgd", "@include \"" + stem + ".fgd\"");
            return hasLamp(folder, "a.fgd");
        };
        return all;
    }

    const QString stem_ = "Art Work/Récif Скала 岩";

    void writeLinkedFiles(const ScratchFolder& folder) const {
        folder.write(stem_ + ".OBJ", cubeObj);
        folder.write(stem_ + ".wad", sampleWad('3', "name"));
        folder.write(stem_ + ".fgd", textSamples.at("fgd"));
        folder.write(stem_ + ".mtl", "newmtl m\nmap_Kd C:\\Users\\me\\" + stem_.toUtf8() + ".png\n");
        QImage image(2, 2, QImage::Format_Grayscale8);
        image.fill(128);
        QVERIFY(image.save(folder.path(stem_ + ".png")));
    }

    [[nodiscard]] std::map<QString, QString> spellings() const {
        return {{"as it is", stem_},
                {"backslashes", ".\\" + QString(stem_).replace(u'/', u'\\')},
                {"capitals", stem_.toUpper()},
                {"small letters and a backslash", stem_.toLower().replace(u'/', u'\\')},
                {"accents apart", stem_.normalized(QString::NormalizationForm_D)}};
    }

private Q_SLOTS:
    void eachFormOfATextGivesTheCleanResult_data() {
        QTest::addColumn<QString>("extension");
        QTest::addColumn<QByteArray>("bytes");
        for (const auto& [extension, text] : textSamples)
            for (const auto& [form, bytes] : savedForms(text))
                // Editors write these two, and nobody copies them from a web page.
                if (form != "no-break spaces" || (extension != "map" && extension != "fgd"))
                    QTest::newRow(qPrintable(extension + ": " + form)) << extension << bytes;
    }

    void eachFormOfATextGivesTheCleanResult() {
        QFETCH(const QString, extension);
        QFETCH(const QByteArray, bytes);
        const QString clean = resultOf(extension, textSamples.at(extension), false);
        QCOMPARE(resultOf(extension, bytes, true), clean);
        QVERIFY2(clean.endsWith("}\nvolume 8") || clean.endsWith("}\nvolume 0.5") ||
                     clean == "light:Café’s:300 wait:Fade:0.5 ",
                 qPrintable(clean));
    }

    void eachSpellingOfAPathFindsItsFile_data() {
        QTest::addColumn<QString>("link");
        QTest::addColumn<QString>("stem");
        for (const auto& [link, isFound] : links())
            for (const auto& [spelling, stem] : spellings())
                QTest::newRow(qPrintable(link + ": " + spelling)) << link << stem;
    }

    void eachSpellingOfAPathFindsItsFile() {
        QFETCH(const QString, link);
        QFETCH(const QString, stem);
        const ScratchFolder folder;
        writeLinkedFiles(folder);
        QVERIFY(links().at(link)(folder, stem.toUtf8()));
    }

    void aPathThatFitsTwoFilesNamesNeither() {
        const ScratchFolder folder;
        folder.write("Rock.obj", "");
        QCOMPARE(locatedPath(folder.path("rock.obj")), folder.path("Rock.obj"));
        folder.write("ROCK.obj", "");
        QCOMPARE(locatedPath(folder.path("rock.obj")), folder.path("rock.obj"));
    }

    void theCommandLineTakesEachSpellingInTheCLocale() {
        Conditions plain;
        plain.environment.insert("LC_ALL", "C");
        for (const auto& [spelling, stem] : spellings()) {
            const ScratchFolder folder;
            writeLinkedFiles(folder);
            folder.write(stem_ + ".jsonl", R"({"do": "add", "node": {"type": "box", "size": [4, 2, 2]}})");
            const ProgramRun run = runProgram(folder,
                                              {"edit", stem + ".obj", stem + ".jsonl", "--textures", stem + ".wad",
                                               "--stats", "--output", "art work\\Ö.STL"},
                                              plain);
            QCOMPARE(run.figures["volume"].toDouble(), 16.0);
            QVERIFY(!folder.read("Art Work/Ö.STL").isEmpty());
        }
    }

    void aLocaleWithADecimalCommaChangesNoFile() {
        const ScratchFolder folder;
        if (QProcess::execute("localedef", {"-i", "nl_NL", "-f", "ISO-8859-1", folder.path("nl_NL")}) != 0)
            QSKIP("There are no locale definitions");
        Conditions dutch;
        dutch.environment.insert("LOCPATH", folder.path());
        dutch.environment.insert("LC_ALL", "nl_NL");
        for (const auto& [extension, text] : textSamples)
            folder.write("in." + extension, text);
        for (const auto& [from, to] : {std::pair<QString, QString>("mortise", "gltf"),
                                       {"map", "mortise"},
                                       {"obj", "map"},
                                       {"stl", "obj"},
                                       {"ply", "glb"}}) {
            const QStringList arguments{"export", "in." + from, "é." + to, "--scale", "0.5", "--map-scale", "2.5"};
            QCOMPARE(runProgram(folder, arguments, dutch).status, 0);
            const QByteArray written = folder.read("é." + to);
            QVERIFY(QFile::remove(folder.path("é." + to)));
            QCOMPARE(runProgram(folder, arguments).status, 0);
            QCOMPARE(folder.read("é." + to), written);
        }
    }

    void aMisspeltFieldAtAnyLevelNamesTheNearestKnownOne_data() {
        QTest::addColumn<QByteArray>("scene");
        QTest::addColumn<QByteArray>("script");
        QTest::addColumn<QString>("meant");
        const auto row = [](const char* meant, const QByteArray& nodes, const QByteArray& top = {},
                            const QByteArray& script = {}) {
            QTest::newRow(meant) << sceneWith(nodes, top) << script << meant;
        };
        const auto volume = [](const QByteArray& operation) -> QByteArray {
            return R"({"type": "volume", "size": [2, 2, 2], "operations": [)" + operation + "]}";
        };
        QTest::newRow("mortise") << QByteArray(R"({"Mortise": 1})") << QByteArray() << "mortise";
        row("materials", "", R"("materals": {}, )");
        row("color", "", R"("materials": {"m": {"colour": [1, 0, 0]}}, )");
        row("passThrough", "", R"("prefabs": {"p": {"passthrough": true}}, )");
        row("lightmapUvs", "", R"("export": {"lightmapUVs": true}, )");
        row("type", R"({"tpye": "box"})");
        row("size", R"({"type": "box", "szie": [1, 1, 1]})");
        row("layer", R"({"type": "group", "layr": true})");
        row("level", R"({"type": "subdivision", "levels": 1, )" + cubeFields + '}');
        row("file", R"({"type": "mesh", "fiel": "a.obj"})");
        row("sides", R"({"type": "cylinder", "side": 8})");
        row("drawn", R"({"type": "cone", "faceStyles": [{"draw": false}]})");
        row("atmosphere", R"({"type": "planet", "radius": 9, "atmospere": 2})");
        row("radius", R"({"type": "planet", "raduis": 9})");
        row("seed", volume(R"({"type": "density", "expression": "y", "sed": 1})"));
        row("expression", volume(R"({"type": "density", "expresion": "y"})"));
        row("above", volume(R"({"type": "automaton", "rules": [{"from": "a", "to": "b", "abve": "air"}]})"));
        row("do", "", "", R"({"Do": "undo"})");
        row("parent", "", "", R"({"do": "add", "parnet": "a", "node": {"type": "group"}})");
        row("position", R"({"id": "a", "type": "group"})", "",
            R"({"do": "set", "id": "a", "fields": {"postion": [1, 0, 0]}})");
    }

    void aMisspeltFieldAtAnyLevelNamesTheNearestKnownOne() {
        QFETCH(const QByteArray, scene);
        QFETCH(const QByteArray, script);
        QFETCH(const QString, meant);
        const ScratchFolder folder;
        const ProgramRun run =
            runProgram(folder, {"edit", folder.write("a.mortise", scene), folder.write("a.jsonl", script)});
        MORTISE_CONTAINS(run.messages, "is not a known field; did you mean \"" + meant + "\"?");
    }
};

MORTISE_SUITE(FileFormsTest);

} // namespace mortise::test

#include "file_forms_test.moc"
