#include "tests/support/suite.h"
#include "tests/ui/user.h"

#include <QWindow>

namespace mortise::test {

class NavigationTest : public QObject {
    Q_OBJECT

    static constexpr auto cube = R"({"id": "a", "type": "box", "size": [4, 4, 4]})";
    static constexpr Vec3 spot{1, 1, 2};

    static int pixelsBetween(const QPoint& a, const QPoint& b) { return (a - b).manhattanLength(); }

private Q_SLOTS:
    void init() { User::forgetSettings(); }

    void orbitingKeepsThePointUnderTheCursorInPlace() {
        User user;
        user.startWith(cube);
        const QPoint place = user.at(spot);
        const Vec3 eye = user.view().camera().eye();
        user.drag(place, place + QPoint(90, 30), Qt::AltModifier, Qt::RightButton);
        QCOMPARE_GT(glm::distance(user.view().camera().eye(), eye), 2);
        QCOMPARE_LE(pixelsBetween(user.at(spot), place), 2);
    }

    void zoomingAndPanningFollowTheCursorInEveryView() {
        User user;
        user.startWith(cube);
        for (const auto kind :
             {ui::ViewKind::Perspective, ui::ViewKind::Top, ui::ViewKind::Front, ui::ViewKind::Side}) {
            user.useView(kind);
            const QPoint place = user.at(spot);
            const double before = user.view().view().pixelSize(spot);
            user.wheel(place, 2);
            QCOMPARE_LT(user.view().view().pixelSize(spot), 0.8 * before);
            QCOMPARE_LE(pixelsBetween(user.at(spot), place), 2);
            user.drag(place, place + QPoint(30, -10), {}, Qt::MiddleButton);
            QCOMPARE_LE(pixelsBetween(user.at(spot), place + QPoint(30, -10)), 2);
        }
    }

    void theKeysFlyWhileTheRightButtonIsHeldAndChangeNoTool() {
        User user;
        user.startWith(cube);
        const ToolKind tool = user.session().editor().tool();
        const ui::Camera& camera = user.view().camera();
        const ui::Camera start = camera;
        user.beginDrag(user.at(spot), user.at(spot) + QPoint(60, 0), {}, Qt::RightButton);
        QCOMPARE(camera.eye(), start.eye());
        QCOMPARE_GT(glm::dot(camera.forward(), start.right()), 0.1);

        QTest::keyPress(user.window().windowHandle(), Qt::Key_W);
        QTRY_VERIFY(glm::dot(camera.eye() - start.eye(), camera.forward()) > 0.5);
        user.release({}, Qt::RightButton);
        const Vec3 stopped = camera.eye();
        QTest::qWait(60);
        QTest::keyRelease(user.window().windowHandle(), Qt::Key_W);
        QCOMPARE(camera.eye(), stopped);
        QCOMPARE(user.session().editor().tool(), tool);
    }

    void framingBringsTheSelectionToTheMiddle() {
        User user;
        user.startWith(
            R"({"type": "box", "size": [2, 2, 2]}, {"type": "box", "size": [2, 2, 2], "position": [40, 0, 0]})");
        user.click(user.at({40, 0, 0}));
        user.key("F");
        QCOMPARE_LE(pixelsBetween(user.at({40, 0, 0}), user.at(user.view(), user.view().rect().center())), 3);
        QCOMPARE_GT(pixelsBetween(user.at({40, -1, 0}), user.at({40, 1, 0})), user.view().height() / 5);
    }

    void anEnclosedLevelOpensAtThePlayerStart() {
        const std::string start =
            R"({"type": "entity", "class": "info_player_start", "position": [1, 0, 2], "rotation": [0, 90, 0]},)";
        User user;
        user.startWith(start +
                       R"({"type": "box", "size": [10, 6, 10]}, {"type": "box", "op": "subtract", "size": [9, 5, 9]})");
        QCOMPARE_LT(glm::distance(user.view().camera().eye(), Vec3(1, 0, 2)), 1);
        QCOMPARE_NEAR(user.view().camera().forward().z, -1, 1e-9);
        user.startWith(start + R"({"type": "box", "size": [10, 1, 10], "position": [0, -1, 0]})");
        QCOMPARE_GT(glm::distance(user.view().camera().eye(), Vec3(1, 0, 2)), 4);
    }
};

MORTISE_SUITE(NavigationTest);

} // namespace mortise::test

#include "navigation_test.moc"
