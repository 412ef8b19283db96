#include "core/document/texture_projection.h"
#include "tests/editing/desk.h"
#include "tests/support/refusal.h"
#include "tests/support/suite.h"

namespace mortise::test {

class GizmoTest : public QObject {
    Q_OBJECT

    static void take(Desk& desk, ToolKind tool) {
        desk.select({"a"});
        desk.editor.setTool(tool);
    }

    static void dragArm(Desk& desk, const Vec3& axis, double distance) {
        desk.drag(desk.onGizmo(axis * 0.8), desk.onGizmo(axis * 0.8) + axis * distance);
    }

    const std::string cube_ = R"({"id": "a", "type": "box", "size": [2, 2, 2], "position": [0.1, 0, 0]},)";

private Q_SLOTS:
    void anArrowMovesByGridStepsInOneUndoStep() {
        Desk desk(cube_);
        take(desk, ToolKind::Move);
        desk.adjust([](EditSettings& settings) { settings.grid = 0.2; });
        dragArm(desk, {1, 0, 0}, 0.23);
        MORTISE_CONTAINS(desk.saved(), R"("position": [0.3, 0, 0])");
        QCOMPARE(desk.undoSteps(), 1);
    }

    void aSquareMovesInItsPlane() {
        Desk desk(cube_);
        take(desk, ToolKind::Move);
        desk.drag(desk.onGizmo({0.37, 0.37, 0}), desk.onGizmo({0.37, 0.37, 0}) + Vec3(1, 2, 0));
        MORTISE_CONTAINS(desk.saved(), R"("position": [1.1, 2, 0])");
    }

    void handlesKeepTheirSizeOnScreenAndLightUp() {
        Desk desk(cube_);
        take(desk, ToolKind::Move);
        const auto armPixels = [&](double distance) {
            desk.lookFrom({0.1, 0, distance}, {0.1, 0, 0});
            const Overlay::Line arm = desk.editor.overlay(desk.mouse.view, true).lines.at(0);
            return glm::distance(arm.from, arm.to);
        };
        QCOMPARE(armPixels(5), armPixels(500));
        desk.editor.move(desk.at(desk.onGizmo({0.8, 0, 0})));
        QCOMPARE(desk.editor.overlay(desk.mouse.view, true).lines.at(0).role, Role::Active);
    }

    void aBodyMovesLevelAndThenUprightWithAlt() {
        Desk desk(cube_);
        take(desk, ToolKind::Select);
        desk.pull({0, 1, 0}, {2, 1, -1});
        desk.mouse.alt = true;
        desk.editor.move(desk.at({2, 1, -1}));
        desk.editor.release(desk.at({2, 2.5, -1}));
        MORTISE_CONTAINS(desk.saved(), R"("position": [2.1, 1.5, -1])");
    }

    void aTypedValueWinsOverTheMouseAndTheGrid() {
        Desk desk(cube_);
        take(desk, ToolKind::Move);
        desk.pull(desk.onGizmo({0, 0.8, 0}), desk.onGizmo({0, 2, 0}));
        desk.type("1,379\b-");
        QCOMPARE(desk.editor.overlay(desk.mouse.view, true).labels.at(0).text, "Y -1.37 m");
        desk.type("\n");
        MORTISE_CONTAINS(desk.saved(), R"("position": [0.1, -1.37, 0])");
    }

    void escapeLeavesNoTraceOfAnyDrag() {
        for (const ToolKind tool : {ToolKind::Move, ToolKind::Rotate, ToolKind::Scale}) {
            Desk desk(cube_);
            take(desk, tool);
            const QString before = desk.saved();
            desk.mouse.control = true;
            desk.pull(desk.onGizmo({1, 0, 0}), desk.onGizmo({2, 1, -2}));
            QCOMPARE(desk.document.childCount(NodeKey::Root), 2U);
            desk.type("\x1b");
            desk.editor.release(desk.at({3, 0, 0}));
            QCOMPARE(desk.saved(), before);
            QCOMPARE(desk.selected(), "a");
            QCOMPARE(desk.undoSteps(), 0);
        }
    }

    void aCopyAndItsMoveCanBeRepeated() {
        Desk desk(cube_);
        take(desk, ToolKind::Move);
        desk.mouse.control = true;
        dragArm(desk, {0, 0, 1}, 2);
        desk.editor.run([](Workbench& bench) { commands::nudge(bench, {0, 1, 0}); });
        desk.editor.run(commands::repeatLast);
        QCOMPARE(desk.volume(), 24.0);
        QVERIFY(desk.node("a-2").placement.position == Vec3(0.1, 0.5, 4));
        QCOMPARE(desk.undoSteps(), 3);
    }

    void movesFollowWorldOrLocalAxesUnderAnyParent() {
        Desk desk(R"({"type": "group", "rotation": [0, 90, 0], "scale": [2, 1, -1], "children": [
            {"id": "a", "type": "box", "size": [1, 1, 1]}]})");
        take(desk, ToolKind::Move);
        dragArm(desk, {1, 0, 0}, 1);
        QVERIFY(desk.node("a").placement.position == Vec3(0, 0, -1));
        desk.adjust([](EditSettings& settings) { settings.localAxes = true; });
        dragArm(desk, {0, 0, -1}, 1);
        QVERIFY(desk.node("a").placement.position == Vec3(0.5, 0, -1));
    }

    void aRingTurnsByTheAngleStepAndTexturesGoAlong() {
        Desk desk(
            R"({"id": "a", "type": "box", "size": [2, 2, 2], "faceStyles": [{}, {}, {}, {"u": [1, 0, 0], "v": [0, 0, 1]}]})");
        take(desk, ToolKind::Rotate);
        const Vec3 spoke = glm::normalize(Vec3(1, 0, 1));
        desk.drag(desk.onGizmo(spoke), desk.onGizmo(Placement{.rotation = {0, 33, 0}}.transform().direction(spoke)));
        MORTISE_CONTAINS(desk.saved(), R"("size": [2, 2, 2], "rotation": [0, 30, 0])");
        QVERIFY(project(*desk.node("a").faces.at(3).projection, {1, 1, 1}) == Vec2(1, 1));
    }

    void turningUnderAStretchedParentKeepsTheShape() {
        Desk desk(
            R"({"type": "group", "scale": [2, 1, 1], "children": [{"id": "a", "type": "box", "size": [1, 2, 2]}]})");
        take(desk, ToolKind::Rotate);
        desk.pull(desk.onGizmo(glm::normalize(Vec3(1, 0, 1))), desk.onGizmo({1, 0, 0}));
        desk.type("45\n");
        QVERIFY(glm::distance(desk.editor.selectionBounds().high, Vec3(std::sqrt(2), 1, std::sqrt(2))) < 1e-9);
    }

    void scalingABoxChangesItsSizeAndHoldsTheFarSide() {
        Desk desk(cube_);
        take(desk, ToolKind::Scale);
        dragArm(desk, {-1, 0, 0}, 1);
        MORTISE_CONTAINS(desk.saved(), R"("size": [3, 2, 2], "position": [-0.4, 0, 0]})");
        desk.pull(desk.onGizmo(Vec3(0)), desk.onGizmo({1, 0, 0}));
        desk.type("2\n");
        MORTISE_CONTAINS(desk.saved(), R"("size": [6, 4, 4], "position": [-0.4, 1, 0]})");
    }

    void aCornerLandsOnAnotherCorner() {
        Desk desk(cube_ + R"({"type": "box", "size": [1, 1, 1], "position": [4.03, 0.07, 0.01]})");
        take(desk, ToolKind::Select);
        desk.adjust([](EditSettings& settings) { settings.snapTarget = SnapTarget::Vertex; });
        desk.drag({1, 1, 0.9}, {4.53, 0.57, 0.51});
        MORTISE_CONTAINS(desk.saved(), R"("position": [3.53, -0.43, -0.49])");
    }

    void whatAddsRestsOnASurfaceAndWhatSubtractsSinksIn() {
        for (const auto& [operation, height] : {std::pair{"add", 0.8}, {"subtract", -0.2}}) {
            Desk desk("{\"type\": \"box\", \"size\": [20, 2, 20], \"position\": [0, -0.7, 0]},\n"
                      "                {\"id\": \"a\", \"type\": \"box\", \"size\": [1, 1, 1], \"position\": [0, 3, "
                      "0], \"op\": \"" +
                      std::string(operation) + "\"}");
            take(desk, ToolKind::Select);
            desk.adjust([](EditSettings& settings) { settings.snapTarget = SnapTarget::Surface; });
            desk.drag({0, 3.5, 0}, {3, 0.3, 1});
            QVERIFY(desk.node("a").placement.position == Vec3(3, height, 1));
        }
    }

    void aDragStepRebuildsOnlyWhatItTouches() {
        std::string nodes = cube_;
        for (int i = 1; i <= 300; ++i)
            nodes += R"({"type": "box", "size": [1, 1, 1], "position": [0, 0, -)" + std::to_string(2 * i) + "]},";
        Desk desk(nodes);
        take(desk, ToolKind::Move);
        desk.lags = true;
        dragArm(desk, {0, 1, 0}, 1);
        QCOMPARE(desk.builder.update().rebuilt, 1U);
    }
};

MORTISE_SUITE(GizmoTest);

} // namespace mortise::test

#include "gizmo_test.moc"
