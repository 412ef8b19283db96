#include "core/assets/builtin.h"
#include "core/assets/entity_classes.h"
#include "core/assets/images.h"
#include "core/assets/light.h"
#include "core/assets/texture_catalogue.h"
#include "core/assets/wad_file.h"
#include "core/document/scene_file.h"
#include "tests/formats/built_file.h"
#include "tests/formats/samples.h"
#include "tests/support/refusal.h"
#include "tests/support/suite.h"

#include <QColorSpace>
#include <QImage>
#include <QRandomGenerator>
#include <QtEndian>

namespace mortise::test {

class AssetsTest : public QObject {
    Q_OBJECT

    static QByteArray mapWith(const QByteArray& keys, const QByteArray& patches = {}) {
        return "{\n\"classname\" \"worldspawn\"\n" + keys + R"({
( 0 0 0 ) ( 0 1 0 ) ( 1 0 0 ) STONE 0 0 0 1 1
( 0 0 -64 ) ( 1 0 -64 ) ( 0 1 -64 ) moss 0 0 0 1 1
( 0 0 0 ) ( 0 1 0 ) ( 0 0 1 ) moss 0 0 0 1 1
( 64 0 0 ) ( 64 0 1 ) ( 64 1 0 ) moss 0 0 0 1 1
( 0 0 0 ) ( 0 0 1 ) ( 1 0 0 ) moss 0 0 0 1 1
( 0 64 0 ) ( 1 64 0 ) ( 0 64 1 ) moss 0 0 0 1 1
}
)" + patches + "}\n";
    }

    static double brightnessStep(const QImage& image, const QPoint& from, const QPoint& to) {
        return std::abs(qGray(image.pixel(from)) - qGray(image.pixel(to)));
    }

private Q_SLOTS:
    void wad3HasItsOwnColoursAndMasksFences() {
        const ScratchFolder folder;
        const QImage image = loadImage(folder.write("A.WAD", sampleWad('3', "{Fence")).toStdString() + "#{fENCE");
        QCOMPARE(image.size(), QSize(16, 8));
        QCOMPARE(image.pixelColor(1, 0), QColor(Qt::red));
        QCOMPARE(image.pixelColor(0, 0).alpha(), 0);
    }

    void wad2TakesThePaletteBesideIt() {
        const ScratchFolder folder;
        const WadFile file(folder.write("a.wad", sampleWad('2', "stone")));
        QCOMPARE(file.image("stone").pixelColor(1, 0), QColor(15, 15, 15));
        folder.write("palette.lmp", QByteArray("\0\0\0\0\xff", 5) + QByteArray(763, 0));
        QCOMPARE(file.image("stone").pixelColor(1, 0), QColor(Qt::green));
    }

    void aDamagedWadIsRefusedOrGivesAWholeImageOrNone() {
        const ScratchFolder folder;
        MORTISE_CONTAINS(refusalOf([&] { WadFile(folder.write("a.wad", "IWAD12345678")); }), "a.wad: this is no WAD2");
        MORTISE_CONTAINS(refusalOf([&] { WadFile(folder.write("a.wad", sampleWad('3', "x").chopped(1))); }),
                         "ends before");
        QRandomGenerator random(4);
        int lost = 0;
        for (int round = 0; round < 300; ++round) {
            QByteArray bytes = sampleWad('3', "x");
            bytes[round % 2 == 0 ? random.bounded(52) : bytes.size() - 1 - random.bounded(32)] =
                static_cast<char>(random.bounded(256));
            QImage image;
            refusalOf([&] { image = WadFile(folder.write("a.wad", bytes)).image("x"); });
            QCOMPARE_LE(qsizetype{image.width()} * image.height(), bytes.size());
            lost += image.isNull() ? 1 : 0;
        }
        QCOMPARE_GT(lost, 30);
    }

    void aRunLengthCodedTargaIsRead() {
        const ScratchFolder folder;
        const QByteArray bytes = QByteArray::fromHex("00000a000000000000000000020002001800"
                                                     "810000ff"
                                                     "81ff0000");
        const QImage image = loadImage(folder.write("a.TGA", bytes).toStdString());
        QCOMPARE(image.pixelColor(1, 0), QColor(Qt::blue));
        QCOMPARE(image.pixelColor(0, 1), QColor(Qt::red));
    }

    void anExportedPngLosesItsColourProfileAndNoTexel() {
        const ScratchFolder folder;
        QImage image(3, 2, QImage::Format_RGB32);
        image.fill(Qt::darkCyan);
        image.setColorSpace(QColorSpace::AdobeRgb);
        image.save(folder.path("a.png"));
        QVERIFY(folder.read("a.png").contains("iCCP"));
        const QByteArray bytes = encodeImage(folder.path("a.png").toStdString()).bytes;
        QVERIFY(!bytes.contains("iCCP"));
        QCOMPARE(QImage::fromData(bytes).pixel(2, 1), image.pixel(2, 1));
    }

    void aMapFindsTheWadOfItsKeyAndListsWhatIsMissing() {
        const ScratchFolder folder;
        folder.write("Base.wad", sampleWad('3', "stone"));
        BuiltFile built(folder.write("a.map", mapWith("\"wad\" \"gone.wad;C:\\quake\\gfx\\base.WAD\"\n")));
        MORTISE_CONTAINS(built.messages(), R"(no texture was found for 1 of 2 materials: "moss")");
        QCOMPARE(missingTextures(*built.document), std::vector<std::string>{"moss"});

        // Saved elsewhere, it still finds the image, and that reaches an OBJ as a file.
        const ScratchFolder other;
        saveScene(built.document->scene(), other.path("b.mortise"), built.warnings);
        exportMeshes(BuiltFile(other.path("b.mortise")).exported(), other.path("b.obj"), built.warnings);
        MORTISE_CONTAINS(other.read("b.mtl"), "map_Kd b-STONE.png");
        QCOMPARE(QImage(other.path("b-STONE.png")).size(), QSize(16, 8));
    }

    void aWrittenMapNamesTheWadsOfItsMaterials() {
        const ScratchFolder folder;
        const std::string image = folder.write("a.wad", sampleWad('3', "stone")).toStdString() + "#stone";
        Warnings warnings;
        saveScene(
            {.nodes = {treeOf({.content = Box{}, .material = "stone"})}, .materials = {{"stone", {.texture = image}}}},
            folder.path("a.map"), warnings);
        QCOMPARE(readScene(folder.path("a.map"), {}, warnings).materials.at("stone").texture, image);
    }

    void aNormalMapJoinsTheImageThatItIsNamedAfter() {
        const ScratchFolder folder;
        for (const char* name : {"star_Lava.png", "moss_d.png", "moss_n.png"})
            QImage(4, 4, QImage::Format_RGB32).save(folder.path(name));
        TextureCatalogue catalogue;
        Warnings warnings;
        catalogue.add(folder.path(), warnings);
        QCOMPARE(catalogue.materials().size(), 2U);
        QVERIFY(catalogue.find("*lava"));
        QVERIFY(catalogue.find("moss_d")->normalMap.ends_with("moss_n.png"));
    }

    void theWadAndTheFolderOfRealLevelsHoldTheSamePictures() {
        const QString folder = referencePath("data/textures");
        if (folder.isEmpty())
            QSKIP("There is no folder of reference data beside this checkout.");
        TextureCatalogue files;
        Warnings warnings;
        files.add(folder + "/librequake", warnings);
        const WadFile file(folder + "/lq_three_maps.wad");
        QCOMPARE(file.names().size(), 99);
        // The WAD holds them rounded to its palette, which moves a grey level by one or two on average.
        double gap = 0;
        int samples = 0;
        for (const QString& name : file.names()) {
            const QImage rounded = file.image(name);
            const QImage exact = loadImage(files.find(name.toStdString())->texture);
            QCOMPARE(rounded.size(), exact.size());
            for (int i = 0; i < exact.width(); ++i)
                gap +=
                    std::abs(qGray(rounded.pixel(i, i % exact.height())) - qGray(exact.pixel(i, i % exact.height())));
            samples += exact.width();
        }
        QCOMPARE_LT(gap / samples, 2);
    }

    void builtInTexturesHaveNoSeamAndKeepTheirNamesWhenSaved() {
        for (const auto& [name, material] : builtinLibrary().materials) {
            if (material.texture.empty())
                continue;
            QVERIFY(imageSize(material.normalMap));
            QCOMPARE(rebasedPath(material.texture, "/a", "/b/c"), material.texture);
            const QImage image = loadImage(material.texture);
            // The step across the edge is no greater than the greatest between two columns within.
            std::vector<double> steps(image.width());
            for (int x = 0; x < image.width(); ++x)
                for (int y = 0; y < image.height(); y += 8)
                    steps[x] += brightnessStep(image, {x, y}, {(x + 1) % image.width(), y});
            QVERIFY2(steps.back() < 1.5 * *std::max_element(steps.begin(), steps.end() - 1), name.c_str());
        }
    }

    void senselessMaterialsAreRefusedByName() {
        const ScratchFolder folder;
        for (const QByteArray field : {"roughness", "opacity", "textureScale"})
            MORTISE_CONTAINS(refusalOf([&] {
                                 BuiltFile(folder.write("a.mortise", R"({"mortise": 1, "materials": {"m": {")" + field +
                                                                         R"(": -1}}})"));
                             }),
                             field);
    }

    void anFgdGivesClassesWithTypedPropertiesAndThoseOfTheirBases() {
        const ScratchFolder folder;
        folder.write("base.fgd", QByteArray(sampleFgd).replace("\n", "\r\n"));
        EntityClasses classes;
        Warnings warnings;
        readFgd(folder.write("game.fgd", "@include \"base.fgd\"\n@include \"game.fgd\""), classes, warnings);
        QCOMPARE(warnings, Warnings());
        QCOMPARE(classes.at("func_gate").kind, EntityClass::Kind::Solid);
        const EntityClass& dog = classes.at("monster_dog");
        QCOMPARE(dog.description, "A dog, that bites");
        QCOMPARE(dog.bounds, (Bounds{{-0.5, -0.75, -0.5}, {0.5, 1, 0.5}}));
        QCOMPARE(dog.colour, Vec3(1, 0, 0));
        using Type = PropertyDefinition::Type;
        const std::vector<PropertyDefinition> expected{
            {"spawnflags", Type::Flags, "", "5", "", {{"4", "Asleep"}, {"1", "Ambush"}, {"256", "Not on easy"}}},
            {"health", Type::Integer, "Bites", "-25", "Less is \"more\""},
            {"coat", Type::Choice, "Coat", "", "Help", {{"0", "Brown"}, {"spotted", "Spotted"}}},
            {"target"},
            {"report"},
            {"tint", Type::ByteColour, "Tint", "255 255 255 200"}};
        QVERIFY(dog.properties == expected);
    }

    void anFgdThatIsCutShortNamesItsLine() {
        const ScratchFolder folder;
        int refused = 0;
        for (qsizetype length = 0; length < sampleFgd.size(); ++length) {
            EntityClasses classes;
            Warnings warnings;
            const QString refusal =
                refusalOf([&] { readFgd(folder.write("a.fgd", sampleFgd.left(length)), classes, warnings); });
            QVERIFY2(refusal.isEmpty() || refusal.contains("a.fgd: line "), qPrintable(refusal));
            refused += refusal.isEmpty() ? 0 : 1;
        }
        QCOMPARE_GT(refused, sampleFgd.size() * 8 / 10);
    }

    void lightsAreReadInMortisesKeysAndInQuakes() {
        const auto light = [](const char* name, const Properties& keys) {
            return lightOf({.content = Entity{name, keys}}, {});
        };
        QCOMPARE(light("light", {{"color", "[1, 0.5, 0]"}, {"range", "4"}})->intensity, 4.0);
        QCOMPARE(light("light_torch", {{"light", "320"}, {"wait", "2"}})->range, 5.0);
        QCOMPARE(light("light", {{"_color", "255 0 51"}})->colour, Vec3(1, 0, 0.2));
        QCOMPARE(light("light", {{"mangle", "0 -90 0"}})->direction.y, -1.0);
        QVERIFY(!light("light", {{"light", "-200"}}) && !light("info_null", {}));
    }

    void aPatchIsCurvedNoPartOfTheSolidAndComesBackFromAMap() {
        const ScratchFolder folder;
        BuiltFile built(folder.write("a.map", mapWith({}, R"({ patchDef2 { moss ( 3 3 0 0 0 ) (
            ( ( 0 0 0 0 0 ) ( 0 32 0 0 1 ) ( 0 64 0 0 2 ) )
            ( ( 32 0 64 1 0 ) ( 32 32 64 1 1 ) ( 32 64 64 1 2 ) )
            ( ( 64 0 0 2 0 ) ( 64 32 0 2 1 ) ( 64 64 0 2 2 ) ) ) } }
)")));
        QCOMPARE(built.volume(), 8.0);
        QCOMPARE(built.builder.level().brushCount(), 1U);
        const ExportMesh mesh = built.exported(ExportScope::Everything).solids.at(0).mesh;
        int raised = 0;
        for (const ExportMesh::Vertex& vertex : mesh.vertices) {
            if (const Vec3& point = mesh.positions[vertex.position]; point.y > 1e-9) {
                ++raised;
                QCOMPARE_LT(std::abs(point.y - point.x * (2 - point.x)) + std::abs(vertex.uv.x - point.x), 1e-6);
                QCOMPARE_GT(glm::dot(Vec3(vertex.normal), glm::normalize(Vec3(2 * point.x - 2, 1, 0))), 0.9999);
            }
        }
        QCOMPARE_GE(raised, 20);

        saveScene(built.document->scene(), folder.path("b.mortise"), built.warnings);
        saveScene(BuiltFile(folder.path("b.mortise")).document->scene(), folder.path("c.map"), built.warnings);
        QVERIFY(*BuiltFile(folder.path("c.map")).part("patch-0").node == *built.part("patch-0").node);
        MORTISE_CONTAINS(
            refusalOf([&] { BuiltFile(folder, R"({"type": "patch", "columns": 3, "rows": 3, "points": []})"); }),
            "9 entries");
    }
};

MORTISE_SUITE(AssetsTest);

} // namespace mortise::test

#include "assets_test.moc"
