#include "tests/support/suite.h"
#include "tests/ui/user.h"
#include "ui/panels/history_panel.h"
#include "ui/panels/outliner_view.h"
#include "ui/panels/pairs_table.h"
#include "ui/panels/quantity.h"

#include <QAccessible>
#include <QColorDialog>
#include <QLineEdit>
#include <QUndoStack>

namespace mortise::test {

class PanelsTest : public QObject {
    Q_OBJECT

    static constexpr auto wallAndHole = R"(
        {"id": "wall", "type": "box", "size": [4, 4, 1]},
        {"id": "hole", "type": "box", "op": "subtract", "size": [1, 2, 1], "position": [1, 0, 0]},
        {"id": "set", "type": "group", "position": [10, 0, 0], "children": [{"id": "crate", "type": "box", "size": [1, 1, 1]}]})";

    static std::optional<ui::OutlinerCells> cellsOf(User& user, const std::string& id) {
        return user.window().docks().outliner().cellsOf(user.document().find(id));
    }

    static QPoint cell(User& user, const std::string& id, QRect ui::OutlinerCells::* which = &ui::OutlinerCells::name) {
        return user.at(*user.window().docks().outliner().viewport(), (cellsOf(user, id).value().*which).center());
    }

private Q_SLOTS:
    void init() { User::forgetSettings(); }

    void draggingARowChangesTheOrderOfEvaluation() {
        User user;
        user.startWith(wallAndHole);
        QCOMPARE(user.volume(), 15);
        user.beginDrag(cell(user, "hole"), cell(user, "wall") - QPoint(0, 8));
        user.key("Esc");
        user.release();
        QCOMPARE(user.volume(), 15);
        user.drag(cell(user, "hole"), cell(user, "wall") - QPoint(0, 8));
        QCOMPARE(user.volume(), 17);
    }

    void aRowDroppedOnAGroupJoinsItAndStaysWhereItIs() {
        User user;
        user.startWith(wallAndHole);
        user.drag(cell(user, "wall"), cell(user, "set"));
        QCOMPARE(user.document().parent(user.document().find("wall")), user.document().find("set"));
        QCOMPARE(user.node("wall").placement.position, Vec3(-10, 0, 0));

        const QByteArray before = user.bytes();
        user.drag(cell(user, "set"), cell(user, "crate"));
        QCOMPARE(user.bytes(), before);
    }

    void theButtonsOfARowSetOperationHiddenAndLocked() {
        User user;
        user.startWith(wallAndHole);
        user.click(cell(user, "hole", &ui::OutlinerCells::operation));
        QCOMPARE(user.volume(), 3);
        user.click(cell(user, "wall", &ui::OutlinerCells::eye));
        user.click(cell(user, "set", &ui::OutlinerCells::lock));
        QVERIFY(user.node("wall").hidden && user.node("set").locked);
        user.key("Alt+H");
        user.key("Alt+L");
        QVERIFY(!user.node("wall").hidden && !user.node("set").locked);
    }

    void rowsAreSelectedByClicksRangesAndKeys() {
        User user;
        user.startWith(wallAndHole);
        user.click(cell(user, "wall"));
        user.click(cell(user, "set"), Qt::ShiftModifier);
        user.click(cell(user, "hole"), Qt::ControlModifier);
        QCOMPARE(user.selectedIds(), QStringList({"set", "wall"}));
        for (const char* keys : {"Down", "Right", "Down"})
            user.key(keys);
        QCOMPARE(user.selectedIds(), QStringList({"crate"}));
        QCOMPARE(user.document().undoStack().count(), 0);
    }

    void aNameIsTypedInPlaceAndTheFilterFindsIt() {
        User user;
        user.startWith(wallAndHole);
        user.click(cell(user, "set", &ui::OutlinerCells::chevron));
        user.doubleClick(cell(user, "crate"));
        user.type("web <b>");
        user.key("Return");
        QCOMPARE(user.node("crate").name, "web <b>");
        user.key("F2");
        user.type("no");
        user.key("Esc");
        QCOMPARE(user.node("crate").name, "web <b>");
        QCOMPARE(user.selectedIds(), QStringList({"crate"}));

        user.fillIn("filter", "WEB");
        QVERIFY(cellsOf(user, "crate") && cellsOf(user, "set") && !cellsOf(user, "wall"));
    }

    void oneFieldEditsManyNodesInOneStep() {
        User user;
        user.startWith(wallAndHole);
        user.click(cell(user, "wall"));
        user.click(cell(user, "hole"), Qt::ControlModifier);
        user.settle();
        QCOMPARE(user.find<QLineEdit>("sizeX").text(), "");
        QCOMPARE(user.find<QLineEdit>("sizeZ").text(), "1 m");
        user.fillIn("sizeZ", "50 cm");
        QCOMPARE(user.volume(), 14 * 0.5 + 1);
        QCOMPARE(user.document().undoStack().count(), 1);

        user.fillIn("positionY", "tall");
        QVERIFY(user.statusText().contains("not a number"));
        QCOMPARE(user.find<QLineEdit>("positionY").text(), "0 m");
        QCOMPARE(user.document().undoStack().count(), 1);
    }

    void aMaterialIsNamedAndColoured() {
        User user;
        user.startWith(wallAndHole);
        user.click(cell(user, "wall"));
        user.fillIn("material", "brick");
        QCOMPARE(user.node("wall").material, "brick");
        user.willDo([](QWidget& dialog) {
            dynamic_cast<QColorDialog&>(dialog).setCurrentColor(Qt::red);
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        user.click(user.find<QWidget>("colour"));
        QCOMPARE(user.document().materials().at("brick").color, Vec3(1, 0, 0));
        QCOMPARE(user.document().undoStack().count(), 2);
        QCOMPARE_LT(user.colourAt({-1.1, 1.1, 0.5}).blue(), 40);
    }

    void anEntityTakesANewProperty() {
        User user;
        user.startWith(R"({"id": "lamp", "type": "entity", "class": "torch"})");
        user.click(cell(user, "lamp"));
        auto& table = user.find<ui::PairsTable>();
        for (const int column : {0, 1}) {
            user.settle();
            user.click(user.at(*table.viewport(), table.visualItemRect(table.item(0, column)).center()));
            user.type(column == 0 ? "light" : "300");
            user.key("Return");
        }
        QTRY_COMPARE(std::get<Entity>(user.node("lamp").content).properties, Properties({{"light", "300"}}));
    }

    void aClickInTheHistoryGoesBackToThatStep() {
        User user;
        user.startWith(wallAndHole);
        user.key("Ctrl+A");
        for (int i = 0; i < 3; ++i)
            user.key("PgUp");
        auto& history = user.find<ui::HistoryPanel>();
        history.parentWidget()->raise();
        user.settle();
        user.click(user.at(*history.viewport(), history.visualRect(history.model()->index(1, 0)).center()));
        QCOMPARE(user.node("wall").placement.position.y, 0.25);
    }

    void aPassThroughGroupSubtractsOnceItsIconIsClicked() {
        User user;
        user.startWith(R"({"type": "box", "size": [2, 2, 2]},
            {"id": "g", "type": "group", "passThrough": true, "children": [{"type": "box", "size": [1, 1, 1]}]})");
        const auto& outliner = user.find<ui::OutlinerView>();
        user.click(user.at(*outliner.viewport(), outliner.cellsAt(1).operation.center()));
        QCOMPARE(user.volume(), 7);
    }

    void aTypedPositionTakesTexturesAlongOnlyWithTextureLock() {
        User user;
        user.startWith(R"({"id": "a", "type": "box", "size": [2, 2, 2]})");
        user.key("Ctrl+A");
        user.key("Shift+L");
        user.fillIn("positionX", "3");
        user.session().changeSettings([](EditSettings& settings) { settings.textureLock = false; });
        user.fillIn("positionY", "5");
        QCOMPARE(user.node("a").placement.position, Vec3(3, 5, 0));
        QCOMPARE(user.node("a").textureMotion.value_or(Transform{}).translation, Vec3(3, 0, 0));
    }

    void aScreenReaderGetsTheOutlinersRows() {
        User user;
        user.startWith(R"({"name": "Hall", "type": "group", "children": [{"type": "box", "size": [2, 2, 2]}]},
            {"name": "Door", "type": "box", "size": [1, 1, 1], "op": "subtract"})");
        const QAccessibleInterface* tree = QAccessible::queryAccessibleInterface(&user.find<ui::OutlinerView>());
        QCOMPARE(tree->childCount(), 2);
        QVERIFY(tree->child(0)->state().collapsed);
        QCOMPARE(tree->child(1)->text(QAccessible::Description), "Box, Subtract");
        user.click(user.window().mapFromGlobal(tree->child(0)->rect().center()));
        user.key("Right");
        user.key("End");
        QCOMPARE(tree->indexOfChild(tree->focusChild()), 2);
        QCOMPARE(tree->focusChild()->text(QAccessible::Name), "Door");
        QVERIFY(tree->focusChild()->state().selected);
    }

    void quantitiesAreReadAsPeopleTypeThem() {
        using ui::Unit;
        QCOMPARE(ui::parseQuantity("2,5", Unit::Metres), 2.5);
        QCOMPARE(ui::parseQuantity(" 1 m + 250MM", Unit::Metres), 1.25);
        QCOMPARE(ui::parseQuantity("-(1 + 2) / 4", Unit::None), -0.75);
        QCOMPARE(ui::parseQuantity("90°", Unit::Degrees), 90);
        for (const char* text : {"", "1 / 0", "3 deg", "(1", "1 2", "1e999", "nan"})
            QVERIFY2(!ui::parseQuantity(text, Unit::Metres), text);
    }
};

MORTISE_SUITE(PanelsTest);

} // namespace mortise::test

#include "panels_test.moc"
