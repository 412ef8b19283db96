#include "core/document/document.h"
#include "core/document/scene_file.h"
#include "core/document/texture_projection.h"
#include "core/formats/files.h"
#include "tests/support/refusal.h"
#include "tests/support/suite.h"

namespace mortise::test {

class MapTest : public QObject {
    Q_OBJECT

    /// A cube of 64 units under the plane z = 0. Its top comes first, and has `top` after its points.
    static std::string cube(const std::string& top = "stone 0 0 0 1 1") {
        return "{\n( 0 0 0 ) ( 0 1 0 ) ( 1 0 0 ) " + top + R"(
( 0 0 -64 ) ( 1 0 -64 ) ( 0 1 -64 ) stone 0 0 0 1 1
( 0 0 0 ) ( 0 1 0 ) ( 0 0 1 ) stone 0 0 0 1 1
( 64 0 0 ) ( 64 0 1 ) ( 64.0004 1 0 ) stone 0 0 0 1 1
( 0 0 0 ) ( 0 0 1 ) ( 1 0 0 ) stone 0 0 0 1 1
( 0 64 0 ) ( 1 64 0 ) ( 0 64 1 ) stone 0 0 0 1 1
}
)";
    }

    static std::string entity(const std::string& className, const std::string& body) {
        return "{\n\"classname\" \"" + className + "\"\n" + body + "}\n";
    }

    Scene read(const std::string& text) {
        warnings_.clear();
        return readPastedText(text, warnings_);
    }

    /// At the map's point (64, 32, 0), for an image of 64 by 64.
    Vec2 topUv(const std::string& top) {
        const TextureProjection projection = *read(cube(top)).nodes.at(0).node->faces.at(0).projection;
        return project(projection, {2, 0, -1}) / (projection.inTexels ? 64.0 : 1.0);
    }

    Warnings warnings_;

private Q_SLOTS:
    void planesKeepTheirOrderAndWholeNormals() {
        const Scene scene = read(cube("stone 0 0 0 1 1\n( 0 0 -32 ) ( 0 7 -32 ) ( 96 0 16 ) ramp 0 0 0 1 1"));
        const std::vector<Plane> expected{{{0, 1, 0}, 0}, {{-1, 2, 0}, -2}, {{0, -1, 0}, 2}, {{-1, 0, 0}, 0},
                                          {{1, 0, 0}, 2}, {{0, 0, 1}, 0},   {{0, 0, -1}, 2}};
        QVERIFY(planesOf(*scene.nodes.at(0).node) == expected);
    }

    void texturesProjectAsInEachDialect() {
        QVERIFY(topUv("stone 8 4 0 0.5 0.5") == Vec2(2.125, -0.9375));
        QVERIFY(topUv("stone 8 4 90 0.5 0.5") == Vec2(1.125, 2.0625));
        QVERIFY(topUv("stone 0 0 0 0 0") == Vec2(1, -0.5));
        QVERIFY(topUv("stone [ 0 1 0 8 ] [ 1 0 0 4 ] 45 2 0.5") == Vec2(0.375, 2.0625));
        // On a floor, Radiant's S is +Y and its T is +X.
        QVERIFY(topUv("( ( 0.25 0 1 ) ( 0 0.5 2 ) ) stone 0 0 0") == Vec2(9, 34));
    }

    void anyTextIsATextureNameAndFlagsAreKept() {
        for (const std::string name : {"{fence", "666", "+0button", "(a", "//x"})
            QCOMPARE(read(cube(name + " 0 0 0 1 1")).nodes.at(0).node->faces.at(0).material, name);
        const FaceStyle face = read(cube(R"("two \"words\"" 0 0 0 1 1 1 0 300)")).nodes.at(0).node->faces.at(0);
        QCOMPARE(face.material, "two \"words\"");
        QCOMPARE(face.unknown.at(0).second, "[1, 0, 300]");
        QVERIFY(!read(cube("common/Caulk 0 0 0 1 1")).nodes.at(0).node->faces.at(0).drawn);
    }

    void volumeMaterialsLeaveTheWorldSolid() {
        const auto isModel = [&](const std::string& material) {
            const Scene scene = read(entity("worldspawn", cube(material + " 0 0 0 1 1")));
            return std::holds_alternative<Model>(scene.nodes.at(0).node->content);
        };
        for (const char* name :
             {"*water", "!lava", "a/Liquids/x", "common/PlayerCLIP", "e1/trigger", "hintskip", "origin"})
            QVERIFY2(isModel(name), name);
        for (const char* name : {"clipboard", "trig/wall", "origins", "myliquids/x", "skip"})
            QVERIFY2(!isModel(name), name);
    }

    void brokenBrushesAreCountedAndPatchesAreNot() {
        const std::string open = "{\n( 0 0 0 ) ( 0 1 0 ) ( 1 0 0 ) stone 0 0 0 1 1\n}\n";
        const std::string patch = "{\npatchDef2\n{\n{x\n( 1 1 0 0 0 )\n( ( ( 0 0 0 0 0 ) ) )\n}\n}\n";
        const Scene scene = read(entity("worldspawn", open + patch + cube()));
        QCOMPARE(scene.nodes.size(), 1U);
        QCOMPARE(scene.nodes[0].node->id, "brush-1");
        MORTISE_CONTAINS(warnings_.join(u' '), R"(line 3: brush "brush-0" is unbounded)");
        MORTISE_CONTAINS(warnings_.join(u' '), "a patch is left out");
    }

    void entitiesKeepTheirKeysAndTurnToYUp() {
        const Scene scene = read(entity("light", "\"origin\" \"32 64 96\" \"angle\" \"90\"\n"
                                                 "\"path\" \"c:\\maps\\\"\n"
                                                 "\"text\" \"say \\\"hi\\\" to \"them\"\"\n"
                                                 "\"path\" \"second\"\n"));
        const Node& light = *scene.nodes.at(0).node;
        QVERIFY(light.placement.position == Vec3(1, 3, -2));
        QVERIFY(light.placement.transform().direction({1, 0, 0}) == Vec3(0, 0, -1));
        const Properties expected{{"path", R"(c:\maps\)"}, {"text", R"(say "hi" to "them")"}};
        QCOMPARE(std::get<Entity>(light.content).properties, expected);
    }

    void doom3BrushesStandAtTheirEntitysOrigin() {
        std::string brush = "{ brushDef3 {\n";
        for (const char* normal : {"1 0 0", "-1 0 0", "0 1 0", "0 -1 0", "0 0 1", "0 0 -1"})
            brush += std::string("( ") + normal + " -16 ) ( ( 1 0 0 ) ( 0 1 0 ) ) \"stone\" 0 0 0\n";
        const Scene scene = read("Version 2\n" + entity("func_static", "\"origin\" \"0 0 64\"\n" + brush + "} }"));
        const Node& node = *scene.nodes.at(0).children.at(0).node;
        QVERIFY(node.placement.position == Vec3(0, 2, 0));
        QVERIFY(planesOf(node).at(0) == (Plane{{1, 0, 0}, 0.5}));
    }

    void groupsNestInLayersWhateverTheirOrder() {
        const Document document(
            read(entity("func_detail", "\"_tb_group\" \"2\"\n" + cube()) +
                 entity("func_group", R"("_tb_type" "_tb_group" "_tb_name" "Arch" "_tb_id" "2" "_tb_layer" "1")") +
                 entity("func_group",
                        R"("_tb_type" "_tb_layer" "_tb_name" "Notes" "_tb_id" "1" "_tb_layer_omit_from_export" "1")")));
        const NodeKey arch = document.parent(document.parent(document.find("brush-0")));
        QCOMPARE(document.node(arch).name, "Arch");
        const Node& layer = document.node(document.parent(arch));
        QVERIFY(std::get<Group>(layer.content).layer);
        QVERIFY(!layer.enabled);
    }

    void groupsThatHoldEachOtherLoseNothing() {
        const Document document(read(entity("func_group", "\"_tb_id\" \"1\" \"_tb_group\" \"2\"\n" + cube()) +
                                     entity("func_group", "\"_tb_id\" \"2\" \"_tb_group\" \"1\"\n" + cube())));
        QVERIFY(document.contains(document.find("brush-0")) && document.contains(document.find("brush-1")));
        MORTISE_CONTAINS(warnings_.value(0), "within itself");
    }

    void aMapSavedAsASceneReadsBackTheSame() {
        const std::string text = sceneText(Document(read(entity("func_detail", cube("a 8 4 30 0.3 2 1 2 3")))).scene());
        QCOMPARE(sceneText(Document(read(text)).scene()), text);
        QCOMPARE(warnings_, {});
    }

    void faultsNameTheirLine() {
        MORTISE_CONTAINS(refusalOf([&] { read(cube("stone 0 zero 0 1 1")); }),
                         R"(line 2: expected a number, found "zero")");
        MORTISE_CONTAINS(refusalOf([&] { read(cube("stone 0 nan 0 1 1")); }), "line 2: expected a finite number");
        const std::string whole = entity("worldspawn", cube("\"x\" [ 1 0 0 0 ] [ 0 1 0 0 ] 0 1 1"));
        for (std::size_t length = 0; length + 1 < whole.size(); ++length)
            QVERIFY(!refusalOf([&] { read(whole.substr(0, length)); }).isEmpty());
    }
};

MORTISE_SUITE(MapTest);

} // namespace mortise::test

#include "map_test.moc"
