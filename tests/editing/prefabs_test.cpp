#include "core/assets/builtin.h"
#include "core/editing/prefab_commands.h"
#include "core/editing/shapes/placed_brush.h"
#include "core/editing/surface_commands.h"
#include "tests/editing/desk.h"
#include "tests/support/refusal.h"
#include "tests/support/suite.h"

#include <QUndoStack>

namespace mortise::test {

class PrefabsTest : public QObject {
    Q_OBJECT

    static constexpr auto wall = R"({"id": "wall", "type": "box", "size": [8, 3, 0.5], "position": [0, 1.5, 0]})";
    static constexpr auto posts = R"({"id": "one", "type": "instance", "prefab": "post", "position": [-3, 0, 0]},
        {"id": "two", "type": "instance", "prefab": "post", "position": [3, 0, 0], "rotation": [0, 90, 0]})";
    static constexpr auto post =
        R"("prefabs": {"post": {"children": [{"id": "shaft", "type": "box", "size": [1, 2, 1], "position": [0, 1, 0]}]}})";

    static Bounds worldBounds(const Desk& desk, const char* id) {
        return boundsOf(desk.document, std::array{desk.document.find(id)});
    }

private Q_SLOTS:
    void makingAndUnpackingAPrefabKeepTheResult() {
        Desk desk(std::string(wall) +
                  R"(, {"id": "hole", "type": "box", "op": "subtract", "size": [1, 2, 1], "position": [2, 1, 0]},
            {"id": "leaf", "type": "box", "size": [1, 2, 0.25], "position": [2, 1, 0]})");
        const QString before = desk.saved();
        desk.select({"hole", "leaf"});
        QVERIFY(desk.editor.run([](Workbench& bench) { commands::makePrefab(bench, "door"); }));
        QCOMPARE(desk.volume(), 11.5);
        QCOMPARE(desk.node("door").placement.position, Vec3(2, 0, 0));
        QVERIFY(!desk.editor.run([](Workbench& bench) { commands::makePrefab(bench, "door"); }));
        QVERIFY(!desk.editor.run([](Workbench& bench) { commands::deletePrefab(bench, "door"); }));

        QVERIFY(desk.editor.run(commands::unpackInstances));
        QCOMPARE(desk.document.childCount(desk.document.find("door")), 2U);
        QVERIFY(desk.editor.run([](Workbench& bench) { commands::deletePrefab(bench, "door"); }));
        QCOMPARE(desk.volume(), 11.5);
        QCOMPARE(desk.undoSteps(), 3);
        desk.document.undoStack().setIndex(0);
        QCOMPARE(desk.saved(), before);
    }

    void aDoubleClickEditsThePrefabWhereTheInstanceStands() {
        Desk desk(posts, post);
        desk.doubleClick({3, 1, 0.5});
        QCOMPARE(desk.selected(), "shaft");
        QCOMPARE(desk.editor.selectionBounds().centre(), Vec3(3, 1, 0));
        desk.editor.run([](Workbench& bench) { commands::nudge(bench, {1, 0, 0}); });
        QCOMPARE(worldBounds(desk, "two").centre(), Vec3(3.25, 1, 0));
        QCOMPARE(worldBounds(desk, "one").centre(), Vec3(-3, 1, 0.25));

        desk.type("\x1b");
        desk.click({3.25, 1, 0.5});
        QCOMPARE(desk.selected(), "shaft");
        desk.type("\x1b\x1b");
        QCOMPARE(desk.selected(), "two");
        QVERIFY(desk.document.openInstances().empty());
    }

    void aPrefabOpensAndClosesWithTheSelection() {
        Desk desk(posts, post);
        desk.select({"shaft"});
        QCOMPARE(desk.editor.selectionBounds().centre(), Vec3(-3, 1, 0));
        desk.click({3, 1, 0.5});
        QCOMPARE(desk.selected(), "two");
        QVERIFY(desk.document.openInstances().empty());

        QVERIFY(desk.editor.run(commands::editPrefab));
        desk.document.apply({}, {RemoveNode{desk.document.find("two")}});
        QVERIFY(desk.document.openInstances().empty());
    }

    void whatIsDrawnOnAnOpenPrefabJoinsIt() {
        Desk desk(posts, post);
        desk.doubleClick({3, 1, 0.5});
        desk.draw({2.75, 2, -0.25}, {3.25, 2, 0.25}, {3.25, 3, 0.25});
        QCOMPARE(desk.document.childCount(desk.document.prefab("post")), 2U);
        QCOMPARE(desk.volume(), 4.5);
    }

    void aPrefabCannotBePlacedInItself() {
        Desk desk(posts, post);
        desk.doubleClick({3, 1, 0.5});
        desk.editor.run([&](Workbench& bench) {
            commands::placePrefab(bench, "post", commands::landingUnder(bench, desk.at({3, 2, 0})));
        });
        MORTISE_CONTAINS(desk.refusal, R"("post" contains itself)");
    }

    void aDoorDroppedOnATurnedWallCutsItAndStandsOnTheFloor() {
        Desk desk(
            R"({"type": "box", "size": [20, 1, 20], "position": [0, -0.5, 0]},
            {"type": "box", "size": [8, 3, 0.5], "position": [0, 1.5, 0], "rotation": [0, 30, 0]})",
            R"("prefabs": {"gap": {"passThrough": true, "children": [{"type": "box", "op": "subtract", "size": [1, 2, 1], "position": [0, 1, -0.25]}]}})");
        const Vec3 onWall = Placement{.rotation = {0, 30, 0}}.transform().point({1, 1.5, 0.25});
        QVERIFY(desk.editor.run([&](Workbench& bench) {
            commands::placePrefab(bench, "gap", commands::landingUnder(bench, desk.at(onWall)));
        }));
        QCOMPARE(desk.node("gap").placement.rotation, Vec3(0, 30, 0));
        QCOMPARE(desk.node("gap").placement.position.y, 0.0);
        QCOMPARE_LT(std::abs(desk.volume() - 411), 1e-4);
    }

    void everyBuiltInPrefabComesWithItsMaterialsAndIsClosed() {
        const Document library(builtinLibrary());
        QCOMPARE_GE(library.prefabs().size(), 8U);
        for (const auto& [name, key] : library.prefabs()) {
            Desk desk(wall);
            for (const double x : {-2, 2})
                QVERIFY(desk.editor.run([&, &name = name](Workbench& bench) {
                    const std::string own = commands::importPrefab(bench, commands::sceneOfPrefab(library, name), name);
                    commands::placePrefab(bench, own, commands::landingUnder(bench, desk.at({x, 1.5, 0.25})));
                }));
            QVERIFY2(std::abs(desk.volume() - 12) > 0.001, name.c_str());
            QCOMPARE(desk.document.prefab(name + "-2"), NodeKey::None);
            for (const std::string& material : commands::materialsInUse(desk.document))
                QVERIFY2(desk.document.materials().contains(material), material.c_str());
        }
    }

    void editingAFaceOfAPrefabPlaced500TimesRebuildsOnlyThatBrush() {
        std::string nodes = wall;
        for (int i = 0; i < 500; ++i)
            nodes +=
                R"(, {"type": "instance", "prefab": "pair", "position": [0, 0, )" + std::to_string(-5 - 3 * i) + "]}";
        Desk desk(
            nodes,
            R"("prefabs": {"pair": {"children": [{"id": "near", "type": "box", "size": [1, 1, 1], "position": [6, 0.5, 0]},
            {"type": "box", "size": [1, 1, 1], "position": [9, 0.5, 0]}]}})");
        desk.lags = true;
        desk.mouse.shift = true;
        desk.drag({6, 1, -5}, {6, 2, -5});
        QCOMPARE(std::get<Box>(desk.node("near").content).size, Vec3(1, 2, 1));
        QCOMPARE(desk.builder.update().rebuilt, 500U);
        desk.selection.setFaces({{desk.document.find("near"), 3}});
        desk.editor.run([](Workbench& bench) { commands::setMaterial(bench, "moss"); });
        const LevelUpdate painted = desk.builder.update();
        QCOMPARE(painted.rebuilt, 0U);
        QCOMPARE(painted.changed.size(), 500U);
    }

    void aModelLeavesTheWorldSolidAndComesBack() {
        Desk desk(std::string(wall) + R"(, {"id": "lift", "type": "box", "size": [1, 1, 1], "position": [0, 0, 4]})");
        desk.select({"lift"});
        desk.editor.run([](Workbench& bench) { commands::makeModel(bench, "func_door"); });
        QCOMPARE(desk.volume(), 12.0);
        desk.editor.run(commands::dissolveModels);
        QCOMPARE(desk.volume(), 13.0);
    }

    void anEntityStandsOnTheFloorByItsBounds() {
        Desk desk(wall);
        desk.editor.run([&](Workbench& bench) {
            commands::placeEntity(bench, "guard", {{-0.5, -0.75, -0.5}, {0.5, 1, 0.5}},
                                  commands::landingUnder(bench, desk.at({1, 3, 0})));
        });
        QCOMPARE(desk.document.node(desk.selection.nodes().at(0)).placement.position, Vec3(1, 3.75, 0));
    }
};

MORTISE_SUITE(PrefabsTest);

} // namespace mortise::test

#include "prefabs_test.moc"
