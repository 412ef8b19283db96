#include "core/editing/shapes/placed_brush.h"
#include "tests/editing/desk.h"
#include "tests/support/refusal.h"
#include "tests/support/suite.h"

#include <QUndoStack>

namespace mortise::test {

class BrushToolsTest : public QObject {
    Q_OBJECT

    /// From (0, 0, 0) to (2, 2, 2), with moss on top.
    const std::string cube_ = R"({"id": "a", "type": "box", "size": [2, 2, 2], "position": [1, 1, 1],
        "faceStyles": [{}, {}, {}, {"material": "moss", "u": [1, 0, 0], "v": [0, 1, 1]}]},)";

private Q_SLOTS:
    void aRoomWithADoorAWindowAndStairsTakesFiveDrawings() {
        Desk desk;
        desk.draw({-3, 0, -3}, {3, 0, 3}, {3, 3, 3});
        desk.draw({-2.75, 3, -2.75}, {2.75, 3, 2.75}, {2.75, 0.25, 2.75});
        desk.draw({-2, 0.25, 3}, {-1, 2.25, 3}, {-1, 2.25, 2.75});
        desk.draw({1, 1, 3}, {2, 2, 3}, {2, 2, 2.75});
        desk.adjust([](EditSettings& settings) { settings.shape = "stairs"; });
        desk.lookFrom({2, 9, 4});
        desk.draw({1, 0.25, -1.5}, {-1, 0.25, -2.5}, {-1, 1.25, -2.5});

        const double stairs = 0.5 * 1 * (0.25 + 0.5 + 0.75 + 1);
        QCOMPARE(desk.volume(), 6 * 6 * 3 - 5.5 * 5.5 * 2.75 - 2 * 0.25 - 0.25 + stairs);
        QCOMPARE(desk.undoSteps(), 5);
        MORTISE_CONTAINS(desk.saved(), R"("op": "subtract", "size": [1, 2, 0.25], "position": [-1.5, 1.25, 2.875]})");
        MORTISE_CONTAINS(desk.saved(), R"("type": "stairs", "size": [1, 1, 2], "steps": 4, "position": [0, 0.75, -2])");
    }

    void drawingInACarvedRoomLandsOnTheFloorThatIsSeen() {
        Desk desk(R"({"type": "box", "size": [10, 4, 10]},
            {"type": "box", "op": "subtract", "size": [9, 4, 9], "position": [0, 0.3, 0]})");
        desk.lookFrom({1, 9, 6});
        desk.draw({0, -1.7, 0}, {1, -1.7, 1}, {1, -0.7, 1});
        MORTISE_CONTAINS(desk.saved(), R"("size": [1, 1, 1], "position": [0.5, -1.2, 0.5]})");
    }

    void aWallThatFacesTheViewerIsPushedInByMovingUp() {
        Desk desk(R"({"type": "box", "size": [8, 4, 1]})");
        desk.lookFrom({0.5, 0.5, 6}, {0.5, 0.5, 0});
        desk.draw({-0.5, -0.5, 0.5}, {0.5, 0.5, 0.5}, {0.5, 1, 0.5});
        QCOMPARE(desk.volume(), 31.0);
    }

    void aTurnedWallGetsAFlushTurnedHole() {
        Desk desk(R"({"id": "wall", "type": "box", "size": [8, 4, 0.5], "rotation": [0, 30, 0]})");
        const Transform wall = desk.document.toWorld(desk.document.find("wall"));
        desk.draw(wall.point({0, 0, 0.25}), wall.point({1, 1, 0.25}), wall.point({1, 1, -0.25}));
        MORTISE_CONTAINS(desk.saved(), R"("op": "subtract", "size": [1, 1, 0.5])");
        QVERIFY(std::abs(desk.volume() - 15.5) < 1e-4);
        QVERIFY(desk.node("box-1").placement.rotation == Vec3(0, 30, 0));
    }

    void sizesCanBeTypedAtBothStages() {
        Desk desk;
        desk.editor.setTool(ToolKind::Draw);
        desk.pull({0, 0, 0}, {1, 0, -1});
        desk.type("4.2x3\n");
        desk.editor.release(desk.at({1, 0, -1}));
        QVERIFY(desk.editor.busy());
        desk.type("2.7\n");
        MORTISE_CONTAINS(desk.saved(), R"("size": [4.2, 2.7, 3], "position": [2.1, 1.35, -1.5]})");
    }

    void aFlatViewDrawsAsDeepAsTheSelection() {
        Desk desk(cube_);
        desk.select({"a"});
        desk.lookDown();
        desk.editor.setTool(ToolKind::Draw);
        desk.drag({3, 0, 0}, {4, 0, 3});
        MORTISE_CONTAINS(desk.saved(), R"("size": [1, 2, 3], "position": [3.5, 1, 1.5]})");
    }

    void rampsAndCylindersFillTheirBox() {
        for (const auto& [shape, volume] : {std::pair{"wedge", 2.0}, {"cylinder", 8 * std::sin(M_PI / 8)}}) {
            Desk desk;
            desk.adjust([chosen = shape](EditSettings& settings) { settings.shape = chosen; });
            desk.draw({0, 0, 0}, {2, 0, 2}, {2, 1, 2});
            QVERIFY(std::abs(desk.volume() - volume) < 1e-3);
        }
    }

    void anUndoOrEscapeEndsADrawing() {
        Desk desk;
        desk.draw({0, 0, 0}, {1, 0, 1}, {1, 1, 1});
        desk.drag({3, 0, 0}, {4, 0, 1});
        desk.type("\x1b");
        QCOMPARE(desk.volume(), 1.0);
        desk.drag({3, 0, 0}, {4, 0, 1});
        desk.document.undoStack().undo();
        QVERIFY(!desk.editor.busy());
        QCOMPARE(desk.volume(), 0.0);
    }

    void aPulledBoxStaysABoxAndItsTextureStaysPut() {
        Desk desk(cube_);
        desk.mouse.shift = true;
        desk.drag({2, 1, 1}, {3, 1, 1});
        MORTISE_CONTAINS(desk.saved(), R"("size": [3, 2, 2], "position": [1.5, 1, 1])");
        MORTISE_CONTAINS(desk.saved(), R"({"material": "moss", "u": [1, 0, 0], "v": [0, 1, 1], "offset": [0.5, 0]})");
    }

    void aFaceStopsBeforeItsBrushVanishes() {
        Desk desk(cube_);
        desk.mouse.shift = true;
        desk.pull({2, 1, 1}, {1, 1, 1});
        desk.editor.release(desk.at({-3, 1, 1}));
        QCOMPARE(desk.volume(), 4.0);
    }

    void aFaceOutOfSightIsTakenByItsEdge() {
        Desk desk(cube_);
        desk.mouse.shift = true;
        desk.lookDown();
        desk.drag({0, 0, 1}, {-1, 0, 1});
        QCOMPARE(desk.volume(), 12.0);
        desk.lookFrom({7, 8, 10});
        desk.select({"a"});
        desk.drag({1, 2, 0}, {1, 2, -1});
        QCOMPARE(desk.volume(), 18.0);
    }

    void aPulledSlopeKeepsItsCornersOnTheGrid() {
        Desk desk(
            R"({"id": "a", "type": "hull", "points": [[0, 0, 0], [3, 0, 0], [0, 2, 0], [0, 0, 2], [3, 0, 2], [0, 2, 2]]})");
        desk.mouse.shift = true;
        desk.drag({1.5, 1, 1}, Vec3(1.5, 1, 1) + glm::normalize(Vec3(2, 3, 0)) * 0.9);
        QCOMPARE(desk.volume(), 4.5 * 3);
        const NodeKey key = desk.document.find("a");
        for (const PlacedBrush& brush : brushesUnder(desk.document, {&key, 1}))
            for (const Vec3& corner : brush.shape.corners)
                QVERIFY(glm::round(corner * 4.0) == corner * 4.0);
    }

    void extrudingOutAddsAndInCarves() {
        for (const double distance : {1.0, -0.5}) {
            Desk desk(cube_);
            desk.mouse.shift = desk.mouse.control = true;
            desk.drag({1, 2, 1}, {1, 2 + distance, 1});
            QCOMPARE(desk.volume(), 8 + 4 * distance);
            QCOMPARE(desk.selected(), "a-1");
            QVERIFY(std::holds_alternative<Box>(desk.node("a-1").content));
        }
    }

    void aFaceOfAPrefabMovesInEveryInstance() {
        Desk desk(R"({"type": "instance", "prefab": "p"}, {"type": "instance", "prefab": "p", "position": [-5, 0, 0]})",
                  R"("prefabs": {"p": {"children": [)" + cube_ + "]}}");
        desk.mouse.shift = true;
        desk.drag({-4, 2, 1}, {-4, 3, 1});
        QCOMPARE(desk.volume(), 24.0);
    }

    void clippingKeepsTheFrontTheBackOrBoth() {
        for (const auto& [keys, volume] : {std::pair{"\n", 2.0}, {"\t\n", 6.0}, {"\t\t\n", 8.0}, {"\x1b\n", 8.0}}) {
            Desk desk(cube_);
            desk.editor.setTool(ToolKind::Clip);
            desk.drag({0.5, 2, 0.5}, {0.5, 2, 1.5});
            desk.type(keys);
            QCOMPARE(desk.volume(), volume);
            QCOMPARE(desk.node("a").faces.at(3).material, "moss");
            QVERIFY(std::holds_alternative<Box>(desk.node("a").content));
        }
    }

    void threePointsTiltTheClip() {
        Desk desk(cube_);
        desk.editor.setTool(ToolKind::Clip);
        for (const Vec3& point : {Vec3(1, 2, 1.99), Vec3(1.99, 2, 1), Vec3(2, 1, 1.99)})
            desk.click(point);
        desk.type("\n");
        QVERIFY(std::abs(desk.volume() - (8 - 1.0 / 6)) < 1e-6);
        MORTISE_CONTAINS(desk.saved(), "[1, 1, 1, 2]]");
    }

    void anEdgeMovesAndItsFacesKeepTheirStyles() {
        Desk desk(cube_);
        desk.select({"a"});
        desk.editor.setTool(ToolKind::Vertex);
        desk.drag({2, 2, 1}, {1, 2, 1});
        QCOMPARE(desk.volume(), 6.0);
        const Node& node = desk.node("a");
        for (std::size_t face = 0; face < node.faces.size(); ++face)
            QCOMPARE(node.faces[face].material == "moss", planesOf(node)[face].normalised().normal.y == 1);
        MORTISE_CONTAINS(desk.saved(), "moss");

        desk.editor.run([](Workbench& bench) { commands::nudge(bench, {-1, 0, 0}); });
        QCOMPARE(desk.volume(), 5.5);
        desk.editor.run(commands::deleteSelection);
        QCOMPARE(desk.volume(), 4.0);
    }

    void aCornerCannotSinkIntoItsBrush() {
        Desk desk(cube_);
        desk.select({"a"});
        desk.editor.setTool(ToolKind::Vertex);
        desk.pull({2, 2, 2}, {2.5, 2, 2});
        const QString lastGood = desk.saved();
        desk.type("-1 -1 -1");
        MORTISE_CONTAINS(desk.editor.overlay(desk.mouse.view, true).labels.back().text, "convex");
        desk.type("\x1b");
        QCOMPARE(desk.volume(), 8.0);
        QVERIFY(desk.saved() != lastGood);
    }

    void aFlatViewMovesTheCornersBehindEachOther() {
        Desk desk(cube_);
        desk.select({"a"});
        desk.editor.setTool(ToolKind::Vertex);
        desk.lookDown();
        desk.drag({2, 0, 2}, {3, 0, 2});
        QCOMPARE(desk.volume(), 10.0);
    }

    void aChosenEdgeIsChamferedByOneGridStep() {
        Desk desk(cube_);
        desk.select({"a"});
        desk.editor.setTool(ToolKind::Vertex);
        desk.click({2, 2, 1});
        desk.editor.run(commands::chamfer);
        QCOMPARE(desk.volume(), 8 - 0.25 * 0.25);
        MORTISE_CONTAINS(desk.saved(), "[1, 1, 0, 1.75]]");
    }
};

MORTISE_SUITE(BrushToolsTest);

} // namespace mortise::test

#include "brush_tools_test.moc"
