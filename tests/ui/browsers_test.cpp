#include "core/formats/files.h"
#include "tests/support/suite.h"
#include "tests/ui/user.h"
#include "ui/browsers/entity_browser.h"
#include "ui/browsers/material_browser.h"
#include "ui/browsers/prefab_browser.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDir>
#include <QDockWidget>
#include <QLineEdit>
#include <QListView>
#include <QUndoStack>

namespace mortise::test {

class BrowsersTest : public QObject {
    Q_OBJECT

    static constexpr auto wall = R"({"id": "wall", "type": "box", "size": [8, 3, 0.5], "position": [0, 1.5, 0]})";

    /// Brings the browser up, searches for an item, and gives the place of the first that is found.
    static QPoint findTile(User& user, ui::AssetBrowser& browser, const QString& name) {
        browser.parentWidget()->raise();
        user.settle();
        browser.catchUp();
        browser.findChild<QLineEdit*>()->setText(name);
        user.settle();
        QListView& list = browser.list();
        return user.at(*list.viewport(), list.visualRect(list.model()->index(0, 0)).center());
    }

private Q_SLOTS:
    void init() { User::forgetSettings(); }

    void aMaterialIsDraggedOntoAFaceAndClickedOntoTheSelection() {
        User user;
        user.startWith(wall);
        user.lookFrom({0, 1.5, 6}, {0, 1.5, 0});
        auto& browser = user.find<ui::MaterialBrowser>();
        user.drag(findTile(user, browser, "GRASS"), user.at({1, 1, 0.25}));
        QCOMPARE(user.node("wall").faces.at(5).material, "grass");
        QCOMPARE(user.document().undoStack().count(), 1);
        const QColor green = user.colourAt({-1.1, 1.1, 0.25});
        QCOMPARE_GT(green.green(), green.blue() + 30);
        QCOMPARE(user.session().lastUpdate().rebuilt, 0U);

        user.session().selection().set({user.document().find("wall")});
        user.click(findTile(user, browser, "brick"));
        QCOMPARE(user.node("wall").material, "brick");
    }

    void aMissingTextureIsAPlaceholderUntilItsFolderIsAdded() {
        User user;
        user.startWith(
            R"({"type": "box", "size": [4, 4, 1], "material": "sign"})",
            R"("materials": {"sign": {"texture": "gone/sign.png", "textureScale": 4}, "red": {"color": [1, 0, 0]}})");
        user.lookFrom({0, 0, 6}, {0, 0, 0});
        auto& browser = user.find<ui::MaterialBrowser>();
        user.find<QComboBox>("materialScope").setCurrentIndex(2);
        findTile(user, browser, {});
        QCOMPARE(browser.list().model()->rowCount(), 1);
        QCOMPARE_GT(user.colourAt({1, -1, 0.5}).red(), user.colourAt({1, -1, 0.5}).green() + 50);

        // Its top left quarter is blue, and a repeat starts at the origin.
        QImage image(2, 2, QImage::Format_RGB32);
        image.fill(Qt::green);
        image.setPixelColor(0, 0, Qt::blue);
        image.save(user.path("sign.png"));
        browser.addSource(user.path({}));
        QCOMPARE_GT(user.colourAt({1, -1, 0.5}).blue(), 150);
        QCOMPARE_GT(user.colourAt({1, 1, 0.5}).green(), 150);
        findTile(user, browser, {});
        QCOMPARE(browser.list().model()->rowCount(), 0);
    }

    void glassIsSeenThroughAndALampLightsTheWallBehindIt() {
        User user;
        user.startWith(
            R"({"type": "box", "size": [8, 8, 1]}, {"type": "box", "size": [1, 1, 0.1], "position": [2, 0, 1], "material": "glass"},
            {"type": "entity", "class": "light", "position": [-2, 1, 1.5], "properties": {"color": "1 0 0", "range": 3, "intensity": 20}})",
            R"("materials": {"glass": {"color": [0, 0, 1], "opacity": 0.5}})");
        user.lookFrom({0, 0, 8}, {0, 0, 0});
        const QColor throughGlass = user.colourAt({2.1, 0.1, 1.05});
        QVERIFY(throughGlass.red() > 50 && throughGlass.blue() > throughGlass.red() + 60);
        const auto redness = [&] {
            return user.colourAt({-2.1, 0.3, 0.5}).red() - user.colourAt({-2.1, 0.3, 0.5}).green();
        };
        QCOMPARE_GT(redness(), 40);
        user.key("F8");
        QCOMPARE_LT(redness(), 10);
    }

    void aPrefabCutsTheWallWhileItIsDraggedAndEscapeLeavesNoTrace() {
        User user;
        user.startWith(wall);
        user.lookFrom({0, 1.5, 7}, {0, 1.5, 0});
        const QByteArray before = user.bytes();
        const QPoint tile = findTile(user, user.find<ui::PrefabBrowser>(), "window");
        user.beginDrag(tile, user.at({1, 1.5, 0.25}));
        const double previewed = user.volume();
        QCOMPARE_LT(previewed, 11.6);
        user.key("Esc");
        user.release();
        QCOMPARE(user.bytes(), before);

        user.drag(tile, user.at({1, 1.5, 0.25}));
        QCOMPARE(user.volume(), previewed);
        QCOMPARE(user.node("window").placement.position, Vec3(1, 1.5, 0.25));
        QCOMPARE(user.document().undoStack().count(), 1);
    }

    void aPrefabThatIsSavedToTheLibraryIsThereForTheNextLevel() {
        User user;
        user.startWith(wall);
        user.key("Ctrl+A");
        user.willDo([](QWidget& dialog) {
            dialog.findChild<QLineEdit*>()->setText("../my wall");
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        user.key("Ctrl+P");
        auto& browser = user.find<ui::PrefabBrowser>();
        browser.saveToLibrary("../my wall");
        user.startWith({});
        user.doubleClick(findTile(user, browser, "my wall"));
        QDir(ui::PrefabBrowser::ownLibraryFolder()).removeRecursively();
        QCOMPARE(user.volume(), 12.0);
    }

    void aClassFromAnFgdIsPlacedAndItsPropertiesAreTyped() {
        User user;
        user.startWith(wall);
        QFile file(user.path("game.fgd"));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write(
            R"(@PointClass = guard [ health(integer) : "Health" : 100 spawnflags(flags) = [ 2 : "Deaf" : 1 4 : "Asleep" : 0 ] ])");
        file.close();
        auto& browser = user.find<ui::EntityBrowser>();
        browser.addDefinitions(file.fileName());
        user.drag(findTile(user, browser, "guard"), user.at({1, 1.5, 0.25}));
        user.settle();
        user.fillIn("property.health", "2.5");
        QVERIFY(user.statusText().contains("not a whole number"));
        user.fillIn("property.health", "2 * 40");
        user.find<QWidget>("property.spawnflags").findChildren<QCheckBox*>().back()->click();
        const Node& guard = user.document().node(user.session().selection().nodes().at(0));
        QCOMPARE(std::get<Entity>(guard.content).properties, Properties({{"health", "80"}, {"spawnflags", "6"}}));
    }

    void theExportDialogIsRememberedInTheSceneAndASaveExports() {
        User user;
        user.startWith(wall);
        user.willDo([&](QWidget& dialog) {
            dialog.findChild<QLineEdit*>("file")->setText(user.path("out.obj"));
            QTest::keyClick(dialog.findChild<QComboBox*>("preset"), Qt::Key_Down);
            dialog.findChild<QCheckBox*>("onSave")->click();
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        user.key("Ctrl+Alt+E");
        QVERIFY(QFile::remove(user.path("out.obj")));
        user.willChooseFile(user.path("level.mortise"));
        user.key("Ctrl+Shift+S");
        QVERIFY(readBytes(user.path("out.obj")).find("o World_collider-colonly") != std::string::npos);
        QVERIFY(readBytes(user.path("level.mortise"))
                    .find(R"("export": {"file": "out.obj", "onSave": true, "preset": "godot"})") != std::string::npos);
    }

    void allOf7000BrushesAreSelectedAnd100AreDraggedWithoutRebuildingTheRest() {
        std::string nodes;
        for (int i = 0; i < 7000; ++i)
            nodes += QString(R"(%1{"type": "box", "size": [1, 1, 1], "position": [%2, 0.5, %3]})")
                         .arg(i > 0 ? "," : "")
                         .arg(i % 100 * 2)
                         .arg(i / 100 * -2)
                         .toStdString();
        User user;
        user.startWith(nodes);
        user.lookFrom({0, 3, 3}, {0, 0, 0});
        const std::size_t whole = user.session().renderer().bytesUploaded();
        user.key("Ctrl+A");
        QCOMPARE(user.session().selection().nodes().size(), 7000U);
        const std::span<const NodeKey> row = user.document().children(NodeKey::Root).first(100);
        user.session().selection().set({row.begin(), row.end()});
        user.key("Q");
        user.beginDrag(user.at({0, 1, 0}), user.at({0, 1, 0.75}));
        user.settle();
        const std::size_t before = user.session().renderer().bytesUploaded();
        user.moveTo(user.at({0, 1, 1.25}));
        QVERIFY(user.session().rebuilder().current());
        QCOMPARE(user.session().lastUpdate().rebuilt, 100U);
        user.release();
        user.settle();
        QCOMPARE_LT(user.session().renderer().bytesUploaded() - before, whole / 2);
    }
};

MORTISE_SUITE(BrowsersTest);

} // namespace mortise::test

#include "browsers_test.moc"
