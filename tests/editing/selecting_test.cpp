#include "tests/editing/desk.h"
#include "tests/support/refusal.h"
#include "tests/support/suite.h"

namespace mortise::test {

class SelectingTest : public QObject {
    Q_OBJECT

    const std::string wall_ = R"({"id": "wall", "type": "box", "size": [8, 3, 1], "position": [0, 1.5, 0]},
        {"id": "door", "type": "box", "op": "subtract", "size": [2, 2, 2], "position": [0, 1, 0]},)";
    const std::string row_ = R"({"id": "a", "type": "box", "size": [2, 2, 2], "material": "oak"},
        {"id": "b", "type": "box", "size": [2, 2, 2], "position": [2, 0, 0]},
        {"id": "c", "type": "box", "size": [1, 1, 1], "position": [-3, 0, 0], "faceStyles": [{"material": "oak"}]},)";

private Q_SLOTS:
    void aCarvedWallSelectsTheBrushThatCarvedIt() {
        Desk desk(wall_);
        desk.lookFrom({6, 2, 8});
        desk.click({-1, 1, 0});
        QCOMPARE(desk.selected(), "door");
        desk.click({3, 2, 0.5});
        QCOMPARE(desk.selected(), "wall");
        desk.click({0, 4, 0});
        QCOMPARE(desk.selected(), "");
    }

    void anOutlineIsPickedOnlyWhereItCanBeSeen() {
        Desk desk(wall_);
        desk.click({1, 2, 1});
        QCOMPARE(desk.selected(), "door");
        desk.click({1, 2, -1});
        QCOMPARE(desk.selected(), "wall");
        desk.mouse.view.seeThrough = true;
        desk.click({1, 2, -1});
        QCOMPARE(desk.selected(), "door");
    }

    void hoveringOutlinesWhatAClickWouldTake() {
        Desk desk(row_);
        desk.editor.move(desk.at({0, 1, 0}));
        QCOMPARE(desk.editor.overlay(desk.mouse.view, true).lines.size(), 12U);
        desk.editor.leave();
        QVERIFY(desk.editor.overlay(desk.mouse.view, true).lines.empty());
    }

    void controlTogglesAndABandTakesWhatIsWhollyInside() {
        Desk desk(row_);
        desk.lookDown();
        desk.drag({-4, 0, -2}, {2, 0, 2});
        QCOMPARE(desk.selected(), "a c");
        desk.mouse.control = true;
        desk.click({2.5, 0, 0});
        desk.click({0, 0, 0});
        QCOMPARE(desk.selected(), "c b");

        desk.mouse.control = false;
        desk.lookFrom({0, 1, 12});
        desk.drag({-2, 2, 1}, {4, -2, 1});
        QCOMPARE(desk.selected(), "a b");
    }

    void hiddenAndLockedNodesArePassedOver() {
        Desk desk(R"({"type": "box", "size": [9, 1, 9], "position": [0, 4, 0], "hidden": true},
            {"type": "group", "locked": true, "children": [{"type": "box", "size": [9, 1, 9], "position": [0, 2, 0]}]},
            {"id": "a", "type": "box", "size": [1, 1, 1]})");
        desk.lookDown();
        desk.click({0, 0, 0});
        QCOMPARE(desk.selected(), "a");
        desk.editor.run(commands::selectAll);
        QCOMPARE(desk.selected(), "a");
    }

    void aDoubleClickEntersAGroupAndALayerIsAlwaysOpen() {
        Desk desk(R"({"type": "group", "layer": true, "children": [{"id": "g", "type": "group", "children": [)" + row_ +
                  "]}]}");
        desk.click({0, 1, 0});
        QCOMPARE(desk.selected(), "g");
        desk.doubleClick({0, 1, 0});
        QCOMPARE(desk.selected(), "a");
        desk.click({2, 1, 0});
        QCOMPARE(desk.selected(), "b");
        desk.type("\x1b");
        desk.click({2, 1, 0});
        QCOMPARE(desk.selected(), "g");
    }

    void anEntityAndAnInstanceArePickedAsThemselves() {
        Desk desk(
            R"({"id": "i", "type": "instance", "prefab": "p"}, {"id": "e", "type": "entity", "position": [3, 0, 0]})",
            R"("prefabs": {"p": {"children": [{"type": "box", "size": [1, 1, 1]}]}})");
        desk.click({0, 0.5, 0});
        QCOMPARE(desk.selected(), "i");
        desk.click({3, 0, 0});
        QCOMPARE(desk.selected(), "e");
    }

    void drillingGoesThroughWhatIsBehind() {
        Desk desk(row_);
        desk.lookFrom({10, 0.1, 0.1});
        for (const auto& [steps, id] : {std::pair{1, "b"}, {1, "a"}, {1, "c"}, {1, "c"}, {-1, "a"}}) {
            desk.editor.drill(desk.at({0, 0, 0}), steps);
            QCOMPARE(desk.selected(), id);
        }
    }

    void shiftSelectsAFaceOrAllInItsPlane() {
        Desk desk(row_);
        desk.mouse.shift = true;
        desk.click({0, 1, 0});
        QVERIFY(desk.selection.faces() == (std::vector<FaceKey>{{desk.document.find("a"), 3}}));
        desk.doubleClick({0, 1, 0});
        QVERIFY(desk.selection.faces() ==
                (std::vector<FaceKey>{{desk.document.find("a"), 3}, {desk.document.find("b"), 3}}));
    }

    void selectingByContactContainmentAndMaterial() {
        Desk desk(row_ + R"({"id": "inner", "type": "box", "size": [1, 2, 1]})");
        const auto after = [&](void (*command)(Workbench&)) {
            desk.select({"a"});
            desk.editor.run(command);
            return desk.selected();
        };
        QCOMPARE(after(commands::selectTouching), "b inner");
        QCOMPARE(after(commands::selectInside), "inner");
        QCOMPARE(after(commands::selectSameMaterial), "a c");
        QCOMPARE(after(commands::invertSelection), "b c inner");
    }

    void aLevelThatLagsNeverOffersADeletedNode() {
        Desk desk(row_);
        desk.lags = true;
        desk.select({"a"});
        desk.editor.run(commands::deleteSelection);
        desk.lookDown();
        desk.click({0, 0, 0});
        QCOMPARE(desk.selected(), "");
    }

    void undoAndRedoBringBackWhatWasSelected() {
        Desk desk(R"({"id": "a", "type": "box", "size": [1, 1, 1]}, {"id": "b", "type": "box", "size": [1, 1, 1]})");
        QUndoStack& history = desk.document.undoStack();
        desk.select({"a"});
        desk.editor.run(commands::duplicate);
        const QString copy = desk.selected();
        desk.editor.run(commands::deleteSelection);
        history.undo();
        QCOMPARE(desk.selected(), copy);
        history.undo();
        QCOMPARE(desk.selected(), "a");
        history.redo();
        QCOMPARE(desk.selected(), copy);

        // A new step replaces the deletion, and what was selected after that.
        desk.select({"b"});
        desk.editor.run([](Workbench& bench) { commands::nudge(bench, {1, 0, 0}); });
        QCOMPARE(desk.selected(), "b");
        history.setIndex(0);
        QCOMPARE(desk.selected(), "a");
    }
};

MORTISE_SUITE(SelectingTest);

} // namespace mortise::test

#include <QUndoStack>

#include "selecting_test.moc"
