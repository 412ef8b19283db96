#include "core/shapes/mesh_source.h"
#include "tests/editing/desk.h"
#include "tests/support/refusal.h"
#include "tests/support/suite.h"

namespace mortise::test {

class CageTest : public QObject {
    Q_OBJECT

    const std::string cube_ = R"({"id": "a", "type": "box", "size": [2, 2, 2], "position": [0, 1, 0]})";

    static const MeshContent& meshOf(const Desk& desk) { return std::get<MeshContent>(desk.node("a").content); }

    static void makeCage(Desk& desk) {
        desk.lookFrom({7, 6, 9}, {0, 1, 0});
        desk.select({"a"});
        desk.editor.run(commands::subdivide);
        desk.catchUp();
        desk.editor.setTool(ToolKind::Vertex);
    }

    static void sharpenFully(Desk& desk) {
        desk.editor.run([](Workbench& bench) { commands::changeSharpness(bench, 10); });
    }

private Q_SLOTS:
    void aCageWithEveryEdgeSharpIsTheBrushAgain() {
        Desk desk(cube_);
        makeCage(desk);
        QVERIFY(desk.volume() > 2.5 && desk.volume() < 2.8);
        sharpenFully(desk);
        QCOMPARE(desk.volume(), 8.0);
    }

    void aSurfaceIsPickedAndMoved() {
        Desk desk(cube_);
        makeCage(desk);
        desk.editor.setTool(ToolKind::Select);
        desk.select({});
        desk.click({0, 1.8, 0});
        QCOMPARE(desk.selected(), "a");
        desk.drag({0, 1.85, 0}, {2, 1.85, 0});
        QVERIFY(desk.node("a").placement.position == Vec3(2, 1, 0));
    }

    void theCutFollowsADraggedEdge() {
        Desk desk(R"({"type": "box", "size": [10, 2, 10], "position": [0, 1, 0]},
            {"id": "a", "type": "box", "op": "subtract", "size": [2, 2, 2], "position": [0, 1, 0]})");
        makeCage(desk);
        sharpenFully(desk);
        desk.pull({1, 2, 0}, {2, 2, 0});
        QCOMPARE(desk.volume(), 200.0 - 10);
        desk.type("\x1b");
        QCOMPARE(desk.volume(), 200.0 - 8);
    }

    void anExtrudedFaceStaysSelected() {
        Desk desk(cube_);
        makeCage(desk);
        desk.click({0, 2, 0});
        desk.editor.run(commands::extrudeCageFaces);
        desk.editor.run(commands::extrudeCageFaces);
        QCOMPARE(meshOf(desk).source->polygons().faces.size(), 14U);
        sharpenFully(desk);
        QCOMPARE(meshOf(desk).subdivision->creases.size(), 4U);
        desk.type("\x1b");
        sharpenFully(desk);
        QCOMPARE(desk.volume(), 8 + 2 * 4 * 0.25);
    }
};

MORTISE_SUITE(CageTest);

} // namespace mortise::test

#include "cage_test.moc"
