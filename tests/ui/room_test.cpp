#include "core/formats/files.h"
#include "tests/support/suite.h"
#include "tests/ui/user.h"

#include <QUndoStack>

namespace mortise::test {
namespace {

/// Measured from the file's own numbers.
MeshFigures figuresOfObj(const QString& path) {
    ExportMesh mesh{.sections = {{}}};
    for (const QByteArray& line : QByteArray::fromStdString(readBytes(path)).split('\n')) {
        const QByteArrayList words = line.simplified().split(' ');
        const auto corner = [&](int word) { return words.value(word).split('/')[0].toUInt() - 1; };
        if (words[0] == "v")
            mesh.positions.emplace_back(words[1].toDouble(), words[2].toDouble(), words[3].toDouble());
        else if (words[0] == "f")
            mesh.sections[0].triangles.push_back({{corner(1), corner(2), corner(3)}});
    }
    return measure(mesh);
}

} // namespace

class RoomTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init() { User::forgetSettings(); }

    void aRoomWithADoorAndAWindowIsBuiltByMouseAndKeysAlone() {
        User user;
        user.key("B");
        user.draw({-3, 0, -2}, {3, 0, 2}, {3, 3, 2});
        QCOMPARE(user.volume(), 6 * 4 * 3);
        user.key("Ctrl+H");
        const double shell = 6 * 4 * 3 - 5.5 * 3.5 * 2.5;
        QCOMPARE(user.volume(), shell);

        // Both are pushed further in than the wall is thick.
        user.draw({-2, 0.25, 2}, {-1, 2.25, 2}, {-1, 2.25, 1});
        user.draw({3, 1, 1}, {3, 2, -0.5}, {2, 2, -0.5});
        const double room = shell - 1 * 2 * 0.25 - 1.5 * 1 * 0.25;
        QCOMPARE(user.volume(), room);

        // A click on the jamb that the door carved takes the door.
        user.key("W");
        user.click(user.at({-2, 1.25, 1.875}));
        const QPoint arrow = user.handle(Role::AxisX);
        user.drag(arrow, arrow + user.at({0.5, 1.25, 1.5}) - user.at({-1.5, 1.25, 1.5}));
        const Bounds door = user.session().editor().selectionBounds();
        QCOMPARE(door.size(), Vec3(1, 2, 1));
        QCOMPARE_NEAR(door.centre().x, 0.5, 0.25);
        QCOMPARE(user.volume(), room);

        const QByteArray finished = user.bytes();
        QCOMPARE(user.document().undoStack().count(), 5);
        for (int i = 0; i < 5; ++i)
            user.key("Ctrl+Z");
        QCOMPARE(user.figures().triangles, 0U);
        for (int i = 0; i < 5; ++i)
            user.key("Ctrl+Shift+Z");
        QCOMPARE(user.bytes(), finished);

        user.willChooseFile(user.path("room.mortise"));
        user.key("Ctrl+S");
        user.key("Ctrl+N");
        QCOMPARE(user.volume(), 0);
        user.willChooseFile(user.path("room.mortise"));
        user.key("Ctrl+O");
        QCOMPARE(user.bytes(), finished);

        user.willChooseFile(user.path("room.obj"));
        user.key("Ctrl+E");
        const MeshFigures exported = figuresOfObj(user.path("room.obj"));
        QCOMPARE(exported.openEdges, 0U);
        QCOMPARE(exported.volume, 23.0);
    }

    void aBoxDrawnInsideACarvedRoomLandsOnTheFloorThatIsSeen() {
        User user;
        user.startWith(R"({"type": "box", "size": [8, 4, 8], "position": [0, 2, 0]},
                          {"type": "box", "op": "subtract", "size": [6, 3, 6], "position": [0, 2.5, 0]})");
        user.lookFrom({2, 10, 6}, {0, 1, 0});
        user.key("B");
        user.draw({-1, 1, -2}, {1, 1, -1}, {1, 2, -1});
        QCOMPARE(user.session().editor().selectionBounds(), (Bounds{{-1, 1, -2}, {1, 2, -1}}));
    }

    void deletingTwoTouchingBrushesLeavesNoFaceOnScreen() {
        User user;
        const QColor empty = user.colourAt({0.1, 3.1, 0});
        const ui::Camera camera = user.view().camera();
        user.startWith(R"({"type": "box", "size": [2, 4, 2], "position": [-1, 2, 0]},
                          {"type": "box", "size": [2, 4, 2], "position": [1, 2, 0]})");
        user.view().setCamera(camera);
        QVERIFY(user.colourAt({0.1, 3.1, 0}) != empty);
        user.key("Ctrl+A");
        user.key("Del");
        QCOMPARE(user.figures().triangles, 0U);
        QCOMPARE(user.colourAt({0.1, 3.1, 0}), empty);
    }
};

MORTISE_SUITE(RoomTest);

} // namespace mortise::test

#include "room_test.moc"
