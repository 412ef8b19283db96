#include "core/shapes/generator.h"
#include "tests/editing/desk.h"
#include "tests/support/suite.h"

#include <QTest>

namespace mortise::test {

class ShapeToolsTest : public QObject {
    Q_OBJECT

    static const Parameters& parametersOf(const Desk& desk) {
        return generatorOf(desk.document.node(desk.selection.nodes().at(0)))->parameters();
    }

    static void drawOutline(Desk& desk, std::initializer_list<Vec3> corners, std::string_view depth) {
        desk.editor.setTool(ToolKind::Outline);
        for (const Vec3& corner : corners)
            desk.click(corner);
        desk.click(*corners.begin());
        desk.type(depth);
    }

private Q_SLOTS:
    void everyShapeFillsTheBoxThatIsDrawn() {
        for (const GeneratorKind& kind : generatorKinds()) {
            if (!kind.pieces)
                continue;
            Desk desk;
            desk.editor.setTool(ToolKind::Draw);
            desk.adjust([&](EditSettings& settings) { settings.shape = kind.name; });
            desk.draw({-1, 0, -1}, {1, 0, 1}, {1, 4, 1});
            QVERIFY2(desk.volume() > 0 && desk.undoSteps() == 1, kind.name.c_str());
            QVERIFY2(desk.editor.selectionBounds() == (Bounds{{-1, 0, -1}, {1, 4, 1}}), kind.name.c_str());
        }
    }

    void anArchPushedIntoAWallIsADoorway() {
        Desk desk(R"({"type": "box", "size": [6, 4, 1], "position": [0, 2, 0]})");
        desk.editor.setTool(ToolKind::Draw);
        desk.adjust([&](EditSettings& settings) { settings.shape = "arch"; });
        desk.drag({-1, 3, 0.5}, {1, 0, 0.5});
        desk.type("-1\n");
        QVERIFY(std::abs(desk.volume() - (24 - 4 - 4 * std::sin(M_PI / 8))) < 1e-5);
    }

    void aUIsOneNodeWhoseOutlineCanStillBeEdited() {
        Desk desk;
        drawOutline(desk, {{0, 0, 0}, {3, 0, 0}, {3, 0, 3}, {2, 0, 3}, {2, 0, 1}, {1, 0, 1}, {1, 0, 3}, {0, 0, 3}},
                    "2\n");
        QCOMPARE(desk.volume(), 14.0);
        QCOMPARE(desk.undoSteps(), 1);
        QCOMPARE(desk.document.childCount(NodeKey::Root), 1U);

        desk.editor.setTool(ToolKind::Select);
        desk.drag({3, 2, 3}, {3, 2, 4});
        QCOMPARE(desk.volume(), 15.0);
        desk.drag({1.5, 2, 0}, {1.5, 2, -1});
        QCOMPARE(desk.volume(), 18.0);
        QCOMPARE(parametersOf(desk).outline("outline")[0].size(), 9U);
        desk.drag({1.5, 2, -1}, {0, 2, 0});
        QCOMPARE(parametersOf(desk).outline("outline")[0].size(), 8U);
        desk.mouse.alt = true;
        desk.drag({1.5, 2, 0}, {1.5, 2, -1.5});
        QVERIFY(std::abs(desk.volume() - (15 + 2 * 2.25 * 4 * std::sin(M_PI / 8))) < 1e-5);
    }

    void anOutlineOnAWallCarvesIt() {
        Desk desk(R"({"type": "box", "size": [6, 4, 1], "position": [0, 2, 0]})");
        drawOutline(desk, {{-1, 1, 0.5}, {1, 1, 0.5}, {0, 3, 0.5}}, "-0.5\n");
        QCOMPARE(desk.volume(), 23.0);
    }

    void anOutlineThatCrossesItselfStaysOpen() {
        Desk desk;
        drawOutline(desk, {{0, 0, 0}, {2, 0, 2}, {2, 0, 0}, {0, 0, 2}}, "");
        QVERIFY(desk.editor.busy());
        desk.type("\x1b");
        QCOMPARE(desk.undoSteps(), 0);
    }

    void handlesChangeParametersAndKeepTheFarSide() {
        Desk desk(R"({"id": "a", "type": "tube", "size": [4, 2, 4], "sides": 4, "position": [0, 1, 0]})");
        desk.select({"a"});
        desk.drag({0, 2, 0}, {0, 3, 0});
        QCOMPARE(desk.editor.selectionBounds(), (Bounds{{-2, 0, -2}, {2, 3, 2}}));
        desk.drag({1.75, 3, 0}, {1, 3, 0});
        QCOMPARE(parametersOf(desk).number("thickness"), 1.0);
        QCOMPARE(desk.volume(), 18.0);
        QCOMPARE(desk.undoSteps(), 2);
    }

    void aGeneratorsFaceIsPushedByItsSizeOrNotAtAll() {
        Desk desk(R"({"id": "a", "type": "cylinder", "size": [4, 2, 4], "sides": 4, "position": [0, 1, 0]})");
        desk.mouse.shift = true;
        desk.drag({0.5, 2, 0.5}, {0.5, 3, 0.5});
        QCOMPARE(desk.volume(), 24.0);
        desk.drag({1, 1, 1}, {2, 1, 2});
        QVERIFY(desk.refusal.contains("convert it to brushes"));
        desk.click({0.5, 3, 0.5});
        QCOMPARE(desk.selection.faces().at(0).face, static_cast<std::uint32_t>(Surface::Top));
    }

    void aMirrorFollowsItsChildAndItsPivotMovesAlone() {
        Desk desk(R"({"id": "a", "type": "box", "size": [2, 2, 2], "position": [1, 1, 0]})");
        desk.select({"a"});
        desk.editor.run([](Workbench& bench) { commands::repeatSelection(bench, "mirror"); });
        QCOMPARE(desk.editor.selectionBounds(), (Bounds{{-2, 0, -1}, {2, 2, 1}}));
        desk.drag({0, 1, 0}, {-1, 1, 0});
        QCOMPARE(desk.editor.selectionBounds(), (Bounds{{-4, 0, -1}, {2, 2, 1}}));
        desk.mouse.shift = true;
        desk.drag({1, 2, 0}, {1, 3, 0});
        QCOMPARE(desk.volume(), 24.0);
    }

    void convertingKeepsTheSolidAndTheFacesMaterials() {
        Desk desk(R"({"id": "a", "type": "radialArray", "count": 3, "children": [
            {"id": "b", "type": "stairs", "position": [3, 0, 0], "faceStyles": [{}, {"drawn": false}]}]})");
        const double volume = desk.volume();
        for (const char* id : {"b", "a"}) {
            desk.select({id});
            QVERIFY(desk.editor.run(commands::convertToBrushes));
            QVERIFY(std::abs(desk.volume() - volume) < 1e-4);
        }
        QVERIFY(!desk.saved().contains("\"stairs\"") && !desk.saved().contains("\"radialArray\""));
        QCOMPARE(desk.saved().count("\"drawn\": false"), 24);
    }
};

MORTISE_SUITE(ShapeToolsTest);

} // namespace mortise::test

#include "shape_tools_test.moc"
