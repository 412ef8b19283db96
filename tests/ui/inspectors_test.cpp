#include "tests/support/suite.h"
#include "tests/ui/user.h"
#include "ui/inspectors/bsp_diagram.h"
#include "ui/inspectors/bsp_inspector.h"
#include "ui/inspectors/contacts_inspector.h"
#include "ui/inspectors/methods_inspector.h"
#include "ui/inspectors/problems_inspector.h"
#include "ui/inspectors/routing_inspector.h"
#include "ui/render/colours.h"

#include <QLabel>
#include <QListWidget>
#include <QProgressBar>
#include <QSlider>
#include <QTabBar>
#include <QTableWidget>

namespace mortise::test {

class InspectorsTest : public QObject {
    Q_OBJECT

    static constexpr auto wallWithDoor = R"(
        {"id": "wall", "type": "box", "size": [6, 4, 1], "position": [0, 2, 0]},
        {"id": "door", "type": "box", "op": "subtract", "size": [2, 2, 2], "position": [0, 2, 0]})";

    static void inspect(User& user, const std::string& nodes) {
        user.key("Alt+2");
        user.startWith(nodes);
        user.lookFrom({3, 3, 9}, {0, 2, 0});
        user.settle();
    }

    static void openTab(User& user, const QString& title) {
        for (const QTabBar* bar : user.window().findChildren<QTabBar*>())
            for (int i = 0; i < bar->count(); ++i)
                if (bar->isVisible() && bar->tabText(i) == title)
                    user.click(user.at(*bar, bar->tabRect(i).center()));
        user.settle();
    }

    static void clickRow(User& user, const QWidget& inspector, int row) {
        const auto* list = inspector.findChild<QListWidget*>();
        user.click(user.at(*list->viewport(), list->visualItemRect(list->item(row)).center()));
    }

    static QString captionsOf(const QWidget& inspector) {
        QString all;
        for (const QLabel* label : inspector.findChildren<QLabel*>())
            all += label->text() + '\n';
        return all;
    }

    static QStringList litCells(User& user) {
        const auto* table = user.find<ui::RoutingInspector>().findChild<QTableWidget*>();
        QStringList lit;
        for (int row = 0; row < table->rowCount(); ++row)
            for (int column = 1; column < table->columnCount(); ++column)
                if (table->item(row, column)->background() == ui::colours::accent)
                    lit << table->horizontalHeaderItem(column)->text().section('\n', 1) + ' ' +
                               table->item(row, column)->text();
        return lit;
    }

private Q_SLOTS:
    void init() { User::forgetSettings(); }

    void aClickOnAPieceLightsItsRouteAndSaysWhy() {
        User user;
        inspect(user, wallWithDoor);
        QCOMPARE(user.selectedIds(), QStringList({"wall"}));
        const QLabel& reason = user.find<QLabel>("reason");
        user.click(user.at({2.5, 3.5, 0.5}));
        QVERIFY2(reason.text().startsWith("Kept"), qPrintable(reason.text()));
        QCOMPARE(litCells(user), QStringList({"Outside Keep"}));

        user.click(user.at({0.6, 1.4, 0.5}));
        QVERIFY2(reason.text().startsWith("Removed") && reason.text().contains("door"), qPrintable(reason.text()));
        QCOMPARE(litCells(user), QStringList({"Inside Remove"}));
        QCOMPARE(user.selectedIds(), QStringList({"wall"}));
    }

    void theWallOfAHoleIsFlippedAndTheInspectorFollowsEdits() {
        User user;
        inspect(user, wallWithDoor);
        user.session().selection().set({user.document().find("door")});
        user.settle();
        const auto& routing = user.find<ui::RoutingInspector>();
        QVERIFY2(captionsOf(routing).contains("4 flipped"), qPrintable(captionsOf(routing)));
        for (int i = 0; i < 6; ++i)
            user.key("PgUp");
        user.settle();
        QVERIFY2(captionsOf(routing).contains("3 flipped"), qPrintable(captionsOf(routing)));
    }

    void theTreeOfABoxIsShownReplayedAndProbed() {
        User user;
        inspect(user, R"({"id": "box", "type": "box", "size": [2, 2, 2], "position": [0, 2, 0]})");
        auto& inspector = user.find<ui::BspInspector>();
        QVERIFY2(captionsOf(inspector).contains("nodes 6 · solid leaves 1 · empty leaves 6"),
                 qPrintable(captionsOf(inspector)));

        auto& diagram = user.find<ui::BspDiagram>();
        using Link = bsp::Tree::Link;
        const QImage plain = user.view().grab().toImage();
        user.click(user.at(diagram, diagram.placeOf(Link{2}).value().toPoint()));
        QVERIFY(user.view().grab().toImage() != plain);

        QCOMPARE(inspector.probeText(), "Probe: solid");
        user.drag(user.at(inspector.probe()), user.at({3, 2, 0}));
        QCOMPARE(inspector.probeText(), "Probe: empty");
        QCOMPARE(user.node("box").placement.position, Vec3(0, 2, 0));

        auto* slider = inspector.findChild<QSlider*>();
        const QImage whole = diagram.grab().toImage();
        user.drag(user.at(*slider, {slider->width() - 5, slider->height() / 2}),
                  user.at(*slider, {0, slider->height() / 2}));
        QCOMPARE(slider->value(), 1);
        QVERIFY(diagram.grab().toImage() != whole);
    }

    void fourMethodsAreComparedOnTwoNodesThroughOneCamera() {
        User user;
        inspect(user, wallWithDoor);
        user.key("Ctrl+A");
        auto& inspector = user.find<ui::MethodsInspector>();
        user.settle();
        // It costs nothing while it cannot be seen.
        QVERIFY(!inspector.comparison());
        openTab(user, "Four Methods");
        QVERIFY(inspector.comparison());
        for (const ui::MethodComparison::Result& result : inspector.comparison()->results) {
            double volume = 0;
            for (const Patch& patch : result.patches)
                for (const auto& [corners, face, flipped, outline] : patch.triangles)
                    volume += glm::dot(patch.positions[corners[0]],
                                       glm::cross(patch.positions[corners[1]], patch.positions[corners[2]])) /
                              6;
            QCOMPARE_NEAR(volume, 6 * 4 - 2 * 2, 1e-9);
        }
        const QImage before = inspector.grab().toImage();
        user.drag(user.at(inspector, {60, 60}), user.at(inspector, {100, 70}));
        QVERIFY(inspector.grab().toImage() != before);
    }

    void aConnectedPieceIsSelectedAndAnEditIsCounted() {
        User user;
        inspect(user, wallWithDoor +
                          std::string(R"(, {"id": "far", "type": "box", "size": [1, 1, 1], "position": [9, 0, 0]})"));
        openTab(user, "Contacts");
        const auto& inspector = user.find<ui::ContactsInspector>();
        clickRow(user, inspector, 0);
        QCOMPARE(user.selectedIds(), QStringList({"door", "wall"}));
        clickRow(user, inspector, 1);
        user.key("-");
        QVERIFY2(captionsOf(inspector).contains("rebuilt 1 of 3"), qPrintable(captionsOf(inspector)));
        int shares = 0;
        for (const QProgressBar* bar : inspector.findChildren<QProgressBar*>())
            shares += bar->value();
        QCOMPARE_NEAR(shares, 100, 3);
    }

    void aProblemIsShownAndMended() {
        User user;
        inspect(
            user,
            wallWithDoor +
                std::string(
                    R"(, {"id": "idle", "type": "box", "op": "subtract", "size": [1, 1, 1], "position": [40, 0, 0]})"));
        const auto& inspector = user.find<ui::ProblemsInspector>();
        clickRow(user, inspector, 0);
        QCOMPARE(user.selectedIds(), QStringList({"idle"}));
        QCOMPARE_LT(glm::distance(user.view().camera().eye(), Vec3(40, 0, 0)), 10);
        user.settle();
        user.click(user.find<QWidget>("fix"));
        user.settle();
        QCOMPARE(user.document().find("idle"), NodeKey::None);
        QCOMPARE(inspector.findChild<QListWidget*>()->count(), 0);
    }

    void eachWorkspaceKeepsItsOwnArrangement() {
        User user;
        user.key("Ctrl+1");
        user.key("Alt+2");
        QVERIFY(user.find<QWidget>("routing").isVisible() && !user.find<QWidget>("properties").isVisible());
        user.key("Ctrl+4");
        user.key("Alt+1");
        QVERIFY(!user.find<QWidget>("routing").isVisible() && user.find<QWidget>("properties").isVisible());
        QVERIFY(!user.find<QWidget>("top").isVisible());
        user.key("Alt+2");
        QVERIFY(user.find<QWidget>("top").isVisible());
    }

    void aWorkspaceShowsOnlyItsOwnTabBars() {
        User user;
        const auto shown = [&] {
            return std::ranges::count_if(user.window().findChildren<QTabBar*>(Qt::FindDirectChildrenOnly),
                                         [](const QTabBar* bar) { return !bar->visibleRegion().isEmpty(); });
        };
        for (const auto& [key, bars] :
             {std::pair("Alt+2", 1), {"Alt+3", 1}, {"Alt+4", 0}, {"Alt+1", 2}, {"Alt+4", 0}}) {
            user.key(key);
            QTRY_COMPARE(shown(), bars);
        }
    }
};

MORTISE_SUITE(InspectorsTest);

} // namespace mortise::test

#include "inspectors_test.moc"
