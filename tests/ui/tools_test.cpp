#include "tests/support/suite.h"
#include "tests/ui/user.h"

#include <QUndoStack>

namespace mortise::test {

/// Each starts with a cube of 2 m on the origin, selected, and seen from above, in front and to the right.
class ToolsTest : public QObject {
    Q_OBJECT

    [[nodiscard]] Bounds selected() const { return user_->session().editor().selectionBounds(); }
    [[nodiscard]] int steps() const { return user_->document().undoStack().index(); }

    /// Makes the drag twice: it shows at once and Esc takes it all back; then it is one undo step.
    void cancelThenDrag(const QPoint& from, const QPoint& to, Qt::KeyboardModifiers modifiers = {}) {
        const QByteArray before = user_->bytes();
        const int stepsBefore = steps();
        user_->beginDrag(from, to, modifiers);
        QVERIFY(user_->bytes() != before);
        QVERIFY(user_->session().rebuilder().current());
        user_->key("Esc");
        user_->release(modifiers);
        QCOMPARE(user_->bytes(), before);
        QCOMPARE(steps(), stepsBefore);
        user_->drag(from, to, modifiers);
        QCOMPARE(steps(), stepsBefore + 1);
    }

    void typeDuringDrag(const QPoint& from, const QPoint& by, const QString& value) {
        user_->beginDrag(from, from + by);
        user_->type(value);
        user_->key("Return");
        user_->release();
    }

    [[nodiscard]] QPoint at(const Vec3& point) const { return user_->at(point); }

    std::unique_ptr<User> user_;

private Q_SLOTS:
    void initTestCase() {
        User::forgetSettings();
        user_ = std::make_unique<User>();
    }

    void cleanupTestCase() { user_.reset(); }

    void init() {
        user_->startWith(R"({"id": "cube", "type": "box", "size": [2, 2, 2], "position": [1, 1, 1]},
            {"id": "pair", "type": "group", "position": [-4, 0, 1], "children": [
                {"id": "front", "type": "box", "size": [1, 1, 1], "position": [0, 0.5, 0]},
                {"id": "back", "type": "box", "size": [1, 1, 1], "position": [0, 0.5, -2]}]})");
        user_->session().changeSettings([](EditSettings& settings) { settings = {}; });
        user_->lookFrom({5, 6, 9}, {0, 1, 1});
        user_->key("Q");
        user_->click(at({1, 1, 2}));
    }

    void clicksSelectToggleAndEnterGroups() {
        QCOMPARE(user_->selectedIds(), QStringList({"cube"}));
        user_->click(at({-4, 1, 1}), Qt::ControlModifier);
        QCOMPARE(user_->selectedIds(), QStringList({"cube", "pair"}));
        user_->doubleClick(at({-4, 1, 1}));
        QCOMPARE(user_->selectedIds(), QStringList({"front"}));
        user_->click(at({1, 2, 1}), Qt::ShiftModifier);
        QCOMPARE(user_->session().selection().faces(), std::vector<FaceKey>({{user_->document().find("cube"), 3}}));
        user_->click(at({4, 0, 4}));
        QVERIFY(user_->session().selection().empty());
    }

    void aBandSelectsWhatIsInsideUnlessItIsCancelled() {
        const QPoint from = user_->at(user_->view(), {5, 5});
        const QPoint to = user_->at(user_->view(), user_->view().rect().bottomRight() - QPoint(5, 5));
        user_->beginDrag(from, to);
        user_->key("Esc");
        user_->release();
        QCOMPARE(user_->selectedIds(), QStringList({"cube"}));
        user_->drag(from, to);
        QCOMPARE(user_->selectedIds(), QStringList({"cube", "pair"}));
    }

    void theWheelDrillsThroughToWhatIsBehind() {
        user_->lookFrom({9, 0.5, 1}, {0, 0.5, 1});
        user_->wheel(at({2, 0.5, 1}), 1, Qt::ControlModifier);
        QCOMPARE(user_->selectedIds(), QStringList({"pair"}));
    }

    void theSelectionIsDraggedOverTheGroundAndCopiedWithControl() {
        cancelThenDrag(at({1, 2, 1}), at({2, 2, 3}));
        QCOMPARE(selected().low, Vec3(1, 0, 2));
        cancelThenDrag(at({2, 2, 3}), at({2, 2, 0}), Qt::ControlModifier);
        QCOMPARE(user_->volume(), 18);
    }

    void theMoveGizmoKeepsToItsAxisAndTakesATypedDistance() {
        user_->key("W");
        const QPoint arrow = user_->handle(Role::AxisY);
        cancelThenDrag(arrow, arrow + QPoint(25, -50));
        const double height = selected().low.y;
        QVERIFY(height > 0.5 && std::fmod(height, 0.25) == 0);
        QCOMPARE(selected().low, Vec3(0, height, 0));
        typeDuringDrag(user_->handle(Role::AxisX), {30, 0}, "1.3");
        QCOMPARE(user_->node("cube").placement.position.x, 2.3);
    }

    void theRotateGizmoTurnsByAngleSteps() {
        user_->key("E");
        const QPoint ring = user_->handle(Role::AxisY);
        cancelThenDrag(ring, ring + QPoint(45, 0));
        const Vec3 turned = user_->node("cube").placement.rotation;
        QVERIFY(turned.x == 0 && turned.z == 0 && turned.y != 0 && std::fmod(turned.y, 15) == 0);
        user_->key("Ctrl+Z");
        typeDuringDrag(user_->handle(Role::AxisY), {30, 0}, "45");
        QCOMPARE_NEAR(selected().size().x, std::sqrt(8), 1e-9);
    }

    void theScaleGizmoStretchesOneSide() {
        user_->key("R");
        const QPoint handle = user_->handle(Role::AxisY);
        cancelThenDrag(handle, handle + QPoint(0, -40));
        QCOMPARE_GT(selected().high.y, 2.5);
        QCOMPARE(selected().low, Vec3(0));
        user_->key("Ctrl+Z");
        typeDuringDrag(at({1, 1, 1}), {20, 0}, "1.5");
        QCOMPARE(selected().size(), Vec3(3));
    }

    void aFaceIsPulledAndExtruded() {
        cancelThenDrag(at({2, 1, 1}), at({3, 1, 1}), Qt::ShiftModifier);
        QCOMPARE(user_->volume(), 12 + 2);
        cancelThenDrag(at({1, 2, 1}), at({1, 2.5, 1}), Qt::ShiftModifier | Qt::ControlModifier);
        QCOMPARE(user_->volume(), 15 + 2);
        QCOMPARE(user_->session().level().brushCount(), 4U);
    }

    void drawingAddsOutwardsCarvesInwardsAndCancelsAtEitherStage() {
        user_->key("B");
        const QByteArray before = user_->bytes();
        user_->beginDrag(at({0.5, 2, 0.5}), at({1.5, 2, 1.5}));
        user_->key("Esc");
        user_->release();
        user_->drag(at({0.5, 2, 0.5}), at({1.5, 2, 1.5}));
        user_->moveTo(at({1.5, 3, 1.5}));
        QCOMPARE(user_->volume(), 11);
        user_->moveTo(at({1.5, 1.5, 1.5}));
        QCOMPARE(user_->volume(), 9.5);
        user_->key("Esc");
        QCOMPARE(user_->bytes(), before);
        QCOMPARE(steps(), 0);
    }

    void stairsAreDrawnFromFootToTop() {
        user_->key("Shift+B");
        user_->draw({-1, 0, 4}, {1, 0, 3}, {1, 1, 3});
        QCOMPARE(user_->volume(), 10 + 0.5 * (0.25 + 0.5 + 0.75 + 1));
    }

    void aFlatViewDrawsInOneDrag() {
        user_->useView(ui::ViewKind::Top);
        user_->key("B");
        user_->key("]");
        cancelThenDrag(at({-2.5, 0, -1}), at({-1, 0, 1}));
        QCOMPARE(selected(), (Bounds{{-2.5, 0, -1}, {-1, 2, 1}}));
    }

    void clippingKeepsTheFrontTheBackOrBoth() {
        user_->key("C");
        const auto drawLine = [&] { user_->drag(at({0.5, 2, 0.25}), at({0.5, 2, 1.75})); };
        drawLine();
        user_->key("Esc");
        user_->key("Return");
        QCOMPARE(steps(), 0);

        QList<double> volumes;
        for (int i = 0; i < 3; ++i) {
            drawLine();
            user_->key("Return");
            volumes << user_->volume() - 2;
            user_->key("Ctrl+Z");
            user_->key("Tab");
        }
        std::ranges::sort(volumes);
        QCOMPARE(volumes, QList<double>({2, 6, 8}));
    }

    void anEdgeIsMovedWithTheVertexTool() {
        user_->key("V");
        cancelThenDrag(at({2, 2, 1}), at({1, 2, 1}));
        QCOMPARE(user_->volume(), 6 + 2);
    }

    void losingTheFocusOrUndoingCancelsADrag() {
        const QByteArray before = user_->bytes();
        user_->beginDrag(at({1, 2, 1}), at({2, 2, 3}));
        user_->find<QWidget>("filter").setFocus();
        user_->release();
        QCOMPARE(user_->bytes(), before);

        user_->click(at({1, 1, 2}));
        user_->key("PgUp");
        user_->beginDrag(at({1, 2.25, 1}), at({2, 2.25, 3}));
        user_->key("Ctrl+Z");
        user_->release();
        QCOMPARE(selected().low, Vec3(0, 0.25, 0));
    }

    void keysTurnNudgeDuplicateRepeatAndSetTheOperation() {
        const QByteArray before = user_->bytes();
        for (int i = 0; i < 4; ++i)
            user_->key(",");
        QCOMPARE(user_->bytes(), before);
        for (const char* keys : {"Right", "Up"})
            user_->key(keys);
        QCOMPARE(selected().low, Vec3(0.25, 0, -0.25));
        for (const char* keys : {"Ctrl+D", "PgUp", "Ctrl+R"})
            user_->key(keys);
        QCOMPARE(selected().low.y, 0.5);
        QCOMPARE(user_->session().level().brushCount(), 5U);
        user_->key("-");
        QCOMPARE(user_->document().node(user_->session().selection().nodes()[0]).operation, Operation::Subtract);
    }
};

MORTISE_SUITE(ToolsTest);

} // namespace mortise::test

#include "tools_test.moc"
