#include "core/document/scene_file.h"
#include "core/document/texture_projection.h"
#include "tests/editing/desk.h"
#include "tests/support/refusal.h"
#include "tests/support/suite.h"

namespace mortise::test {

class CommandsTest : public QObject {
    Q_OBJECT

    static QString order(const Desk& desk, NodeKey parent = NodeKey::Root) {
        QStringList ids;
        for (const NodeKey key : desk.document.children(parent))
            ids << QString::fromStdString(desk.document.node(key).id);
        return ids.join(u' ');
    }

    const std::string pair_ = R"({"id": "a", "type": "box", "size": [2, 2, 2]},
        {"id": "b", "type": "box", "size": [2, 2, 2], "position": [2, 0, 0], "material": "oak"},)";
    const std::string cut_ = R"({"id": "cut", "type": "box", "op": "subtract", "size": [1, 1, 4]},)";

private Q_SLOTS:
    void fourQuarterTurnsGiveTheSameBytesAndStayOnTheGrid() {
        for (
            const std::string shape :
            {R"("type": "hull", "points": [[0, 0, 0], [0.75, 0, 0], [0, 0.5, 0], [0, 0, 2], [0.75, 0, 2], [0, 0.5, 2]])",
             R"("type": "box", "size": [0.25, 0.5, 1], "position": [0.125, 0.25, 0.5], "rotation": [0, 360, 0])",
             R"("type": "brush", "planes": [[-1, 0, 0, 0], [0, -1, 0, 0], [0, 0, -1, 0], [2, 3, 6, 1.5]])",
             R"("type": "group", "children": [{"type": "box", "size": [0.25, 0.5, 1], "position": [0.125, 0, 0]}])"}) {
            Desk desk(R"({"id": "a", "faceStyles": [{"material": "x", "u": [1, 2, 3], "v": [0, 0.3, 1]}], )" + shape +
                      "}");
            desk.select({"a"});
            const QString before = desk.saved();
            for (int turn = 0; turn < 12; ++turn) {
                desk.editor.run([&](Workbench& bench) { commands::turn(bench, turn / 4, 1); });
                const Vec3 cells = desk.editor.selectionBounds().low * 4.0;
                QVERIFY(glm::round(cells) == cells);
                QCOMPARE(desk.saved() == before, turn % 4 == 3);
            }
        }
    }

    void aFlippedFaceKeepsItsStyleAndItsUvs() {
        Desk desk(R"({"id": "a", "type": "box", "size": [2, 2, 2], "faceStyles": [{"u": [1, 0, 1], "v": [0, 1, 0]}]})");
        desk.select({"a"});
        desk.editor.run([](Workbench& bench) { commands::flip(bench, 0); });
        QVERIFY(desk.node("a").placement == Placement{});
        QVERIFY(project(desk.node("a").faces.at(1).projection.value(), {1, 1, -1}) == Vec2(-2, 1));
    }

    void aFlippedGroupIsMirroredOnThatAxis() {
        Desk desk(R"({"id": "g", "type": "group", "children": [)" + pair_ + "]}");
        desk.select({"g"});
        desk.editor.run([](Workbench& bench) { commands::flip(bench, 0); });
        MORTISE_CONTAINS(desk.saved(), R"("position": [2, 0, 0], "scale": [-1, 1, 1], "children")");
    }

    void deletingTwoTouchingBrushesLeavesNoFace() {
        Desk desk(pair_);
        desk.editor.run(commands::selectAll);
        desk.editor.run(commands::deleteSelection);
        QCOMPARE(desk.builder.level().triangleCount(), 0U);
        QVERIFY(!desk.editor.run(commands::deleteSelection));
        QCOMPARE(desk.refusal, "Nothing is selected");
    }

    void eachCopyStandsRightAfterItsOriginal() {
        Desk desk(pair_ + cut_);
        desk.select({"b", "a"});
        desk.editor.run(commands::duplicate);
        QCOMPARE(order(desk), "a a-1 b b-1 cut");
        QCOMPARE(desk.selected(), "a-1 b-1");
    }

    void aGroupGoesWhereTheResultStaysTheSame() {
        Desk desk(pair_ + cut_ + R"({"id": "far", "type": "box", "size": [1, 1, 1], "position": [9, 0, 0]},
            {"id": "plug", "type": "box", "size": [1, 1, 1]})");
        const double volume = desk.volume();
        desk.select({"a", "plug"});
        QVERIFY(!desk.editor.run(commands::group));
        MORTISE_CONTAINS(desk.refusal, "would change the result");
        desk.select({"a", "far"});
        desk.editor.run(commands::group);
        QCOMPARE(order(desk), "b group-1 cut plug");
        QCOMPARE(desk.volume(), volume);
        QCOMPARE(desk.undoSteps(), 1);
    }

    void ungroupingKeepsPlacesAndMaterialsOrRefuses() {
        const std::string group = R"({"id": "g", "type": "group", "material": "tin", "position": [0, 1, 0],
            "rotation": [0, 90, 0], "children": [)" +
                                  pair_ + cut_ + "]}";
        Desk desk(group);
        desk.select({"g"});
        const Bounds bounds = desk.editor.selectionBounds();
        desk.editor.run(commands::ungroup);
        QCOMPARE(desk.selected(), "a b cut");
        QVERIFY(desk.editor.selectionBounds() == bounds);
        QCOMPARE(desk.node("a").material + desk.node("b").material, "tinoak");
        QCOMPARE(desk.volume(), 14.0);

        Desk crowded(R"({"type": "box", "size": [9, 9, 9]},)" + group);
        crowded.select({"g"});
        QVERIFY(!crowded.editor.run(commands::ungroup));
        QCOMPARE(crowded.undoSteps(), 0);
    }

    void reparentingKeepsWorldPlacesAndOrder() {
        Desk desk(pair_ + cut_ + R"({"id": "g", "type": "group", "rotation": [10, 20, 30], "scale": [1, 2, -3]})");
        desk.select({"a", "b"});
        const Bounds before = desk.editor.selectionBounds();
        const auto reparent = [&](NodeKey parent, std::size_t index) {
            desk.editor.run(
                [&](Workbench& bench) { commands::reparent(bench, bench.selection.nodes(), parent, index); });
        };
        reparent(NodeKey::Root, 3);
        QCOMPARE(order(desk), "cut a b g");
        reparent(desk.document.find("g"), 0);
        QCOMPARE(order(desk, desk.document.find("g")), "a b");
        QVERIFY(glm::distance(desk.editor.selectionBounds().high, before.high) < 1e-6);
        QVERIFY(std::abs(desk.volume() - 16) < 1e-4);
    }

    void hollowingMakesARoomThatCutsNothingElse() {
        Desk desk(R"({"type": "box", "size": [1, 1, 1]},)" + pair_);
        desk.select({"a"});
        desk.editor.run(commands::hollow);
        QCOMPARE(desk.volume(), 1 + 16 - 1.5 * 1.5 * 1.5);
        desk.adjust([](EditSettings& settings) { settings.grid = 1; });
        desk.select({"b"});
        QVERIFY(!desk.editor.run(commands::hollow));
        MORTISE_CONTAINS(desk.refusal, "finer grid");
    }

    void mergedBoxesAreOneBoxWithTheMaterialsOfBoth() {
        Desk desk(pair_);
        desk.editor.run(commands::selectAll);
        desk.editor.run(commands::convexMerge);
        QCOMPARE(order(desk), "a");
        MORTISE_CONTAINS(desk.saved(),
                         R"("size": [4, 2, 2], "position": [1, 0, 0], "faceStyles": [{}, {"material": "oak"}])");
    }

    void snappingPutsEachCornerOnTheGrid() {
        Desk desk(R"({"type": "box", "size": [1.1, 0.9, 2], "position": [0.55, 0.52, 0.1]})");
        desk.editor.run(commands::selectAll);
        desk.editor.run(commands::snapToGrid);
        MORTISE_CONTAINS(desk.saved(), R"("size": [1, 1, 2], "position": [0.5, 0.5, 0]})");
    }

    void isolatingHidesAllElseAndLeavesTheResult() {
        Desk desk(R"({"id": "g", "type": "group", "children": [)" + pair_ + "]}," + cut_);
        desk.select({"a"});
        desk.editor.run(commands::isolateSelection);
        QVERIFY(desk.node("b").hidden && desk.node("cut").hidden && !desk.node("g").hidden && !desk.node("a").hidden);
        QCOMPARE(desk.volume(), 14.0);
        desk.editor.run(commands::showAll);
        QVERIFY(!desk.saved().contains("hidden"));
    }

    void pastedTextBringsItsPlaceMaterialsAndPrefabs() {
        Desk source(R"({"type": "group", "position": [5, 0, 0], "material": "oak", "children": [
                {"id": "i", "type": "instance", "prefab": "p"}]})",
                    R"("materials": {"oak": {"color": [1, 0, 0]}, "unused": {}}, "prefabs": {"p": {"children": [)" +
                        pair_ + "]}}");
        source.select({"i"});
        Warnings warnings;
        const Scene copied = parseScene(commands::copyText(source.editor.workbench()), warnings);

        Desk desk({}, R"("prefabs": {"p": {"children": []}})");
        for (int time = 0; time < 2; ++time)
            desk.editor.run([&](Workbench& bench) { commands::insertScene(bench, copied); });
        MORTISE_CONTAINS(
            desk.saved(),
            R"({"id": "i-1", "type": "instance", "prefab": "p-2", "position": [5, 0, 0], "material": "oak"})");
        QCOMPARE(desk.document.materials().size(), 1U);
        QCOMPARE(desk.volume(), 16.0);
        QCOMPARE(desk.undoSteps(), 2);
    }
};

MORTISE_SUITE(CommandsTest);

} // namespace mortise::test

#include "commands_test.moc"
