#include "core/formats/files.h"
#include "tests/support/suite.h"
#include "tests/ui/user.h"
#include "ui/viewport/view_area.h"
#include "ui/window/welcome_card.h"

#include <QDockWidget>
#include <QKeySequenceEdit>
#include <QLineEdit>
#include <QProcess>
#include <QPushButton>
#include <QToolBar>

namespace mortise::test {

class WindowTest : public QObject {
    Q_OBJECT

    /// The exit status of the real program.
    static int runProgram(const QStringList& arguments, QString& errors, const QString& unset = {}) {
        QProcess program;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const QString& name : unset.split(' '))
            environment.remove(name);
        program.setProcessEnvironment(environment);
        program.start(MORTISE_PROGRAM, arguments);
        const bool ended = program.waitForFinished(60'000) && program.exitStatus() == QProcess::NormalExit;
        errors = program.readAllStandardError();
        return ended ? program.exitCode() : -1;
    }

private Q_SLOTS:
    void init() { User::forgetSettings(); }

    void theFirstStartShowsTheExampleAndACardAndTheNextDoesNot() {
        {
            User user;
            user.window().openFirstLevel({});
            QCOMPARE_GT(user.figures().triangles, 1000U);
            QCOMPARE(user.figures().openEdges, 0U);
            QVERIFY(user.session().level().faulty().empty());
            user.click(*user.find<ui::WelcomeCard>().findChildren<QPushButton*>().last());
            QCOMPARE(user.volume(), 0);
        }
        User user;
        user.window().openFirstLevel({});
        QVERIFY(!user.window().findChild<ui::WelcomeCard*>());
    }

    void theCardMakesWayForANewLevelOrAnEdit() {
        for (const char* keys : {"Ctrl+N", "PgUp"}) {
            User::forgetSettings();
            User user;
            user.window().openFirstLevel({});
            user.key("Ctrl+A");
            QVERIFY(user.find<ui::WelcomeCard>().isVisible());
            user.key(keys);
            QVERIFY(!user.find<ui::WelcomeCard>().isVisible());
        }
    }

    void theLayoutIsRememberedAndCanBeReset() {
        {
            User user;
            user.key("Ctrl+1");
            user.find<QDockWidget>("history").close();
            user.key("Ctrl+Q");
        }
        User user;
        QVERIFY(!user.find<QDockWidget>("top").isVisible() && !user.find<QDockWidget>("history").isVisible());
        user.window().actionTable().action("window.reset")->trigger();
        QVERIFY(user.find<QDockWidget>("top").isVisible() && user.find<QDockWidget>("history").isVisible());
    }

    void aViewIsMaximisedAndFloatedAndStillDrawn() {
        User user;
        user.settle();
        ui::Viewport& top = user.useView(ui::ViewKind::Top);
        const QSize before = top.size();
        user.key("Ctrl+Space");
        QTRY_COMPARE(top.width(), user.window().docks().views().width());
        user.settle();
        QCOMPARE(top.picture().deviceIndependentSize(), top.size());
        user.key("Ctrl+Space");
        QTRY_COMPARE(top.size(), before);

        user.find<QDockWidget>("top").setFloating(true);
        user.find<QDockWidget>("top").resize(333, 222);
        QTRY_COMPARE(top.picture().deviceIndependentSize().width(), top.width());
        QCOMPARE_GT(top.width(), 320);
    }

    void everyToolFitsASmallScreenAndNoneIsOfferedOnAPlanet() {
        User user;
        const auto& palette = user.find<QToolBar>("tools");
        QCOMPARE_LE(palette.sizeHint().height(), palette.height());
        user.key("Alt+4");
        QVERIFY(!palette.isVisible());
        user.key("Alt+1");
        QVERIFY(palette.isVisible());
    }

    void theCommandSearchRunsWhatIsTyped() {
        User user;
        user.key("Ctrl+K");
        QVERIFY(QApplication::activePopupWidget());
        user.type("draw stairs");
        user.key("Return");
        QVERIFY(!QApplication::activePopupWidget());
        QCOMPARE(user.session().editor().tool(), ToolKind::Draw);
        QCOMPARE(user.session().editor().settings().shape, "stairs");
    }

    void aKeyIsReboundForGoodAndTakenFromItsOldCommand() {
        {
            User user;
            user.willDo([](QWidget& dialog) {
                QTest::keyClicks(dialog.focusWidget(), "vertices");
                auto* key = dialog.findChild<QKeySequenceEdit*>();
                QTest::keyClick(key, Qt::Key_B);
                QTRY_VERIFY(key->keySequence().isEmpty());
                dialog.close();
            });
            user.key("F1");
        }
        User user;
        user.key("B");
        QCOMPARE(user.session().editor().tool(), ToolKind::Vertex);
        user.window().actionTable().resetKeys();
        user.key("B");
        QCOMPARE(user.session().editor().tool(), ToolKind::Draw);
    }

    void noKeyHasTwoCommandsAndEveryIconExists() {
        User user;
        QSet<QKeySequence> seen;
        for (const ui::ActionTable::Row& row : user.window().actionTable().rows()) {
            for (const QKeySequence& key : row.action->shortcuts()) {
                QVERIFY2(key[0].key() != Qt::Key_unknown && !seen.contains(key), qPrintable(row.spec.id));
                seen.insert(key);
            }
            QVERIFY2(row.spec.icon.isEmpty() || !row.action->icon().pixmap(16).isNull(), qPrintable(row.spec.icon));
        }
    }

    void theManualListsEveryKey() {
        User user;
        QString table = "| Menu | Command | Keys |\n|---|---|---|\n";
        for (const ui::ActionTable::Row& row : user.window().actionTable().rows())
            if (!row.spec.keys.isEmpty())
                table +=
                    QString("| %1 | %2 | `%3` |\n")
                        .arg(row.section, ui::plainName(*row.action), QString(row.spec.keys).replace("; ", "`, `"));
        const QString manual = QString::fromStdString(readBytes(MORTISE_SOURCE_DIR "/docs/editor.md"));
        if (!manual.endsWith(table))
            fputs(qPrintable(table), stderr);
        QVERIFY2(manual.endsWith(table), "docs/editor.md must end with the table above");
    }

    void theProgramTakesAScreenshotOfALevelHoweverItsPathIsSpelt() {
        const QTemporaryDir folder;
        QString errors;
        const QString example = MORTISE_SOURCE_DIR "/resources/Examples\\Courtyard.mortise";
        QCOMPARE(runProgram({example, "--workspace", "build", "--screenshot", folder.filePath("shot.png")}, errors), 0);
        const QImage shot(folder.filePath("shot.png"));
        int roofPixels = 0;
        for (int y = 0; y < shot.height(); y += 4)
            for (int x = 0; x < shot.width(); x += 4)
                roofPixels += qRed(shot.pixel(x, y)) > qGreen(shot.pixel(x, y)) + 70 ? 1 : 0;
        QCOMPARE_GT(roofPixels, shot.width() * shot.height() / 16 / 400);
    }

    void theProgramSaysWhyItCannotStart() {
        const QTemporaryDir folder;
        const QString shot = folder.filePath("shot.png");
        QString errors;
        QCOMPARE(runProgram({"--workspace", "kitchen"}, errors), 2);
        QVERIFY(errors.contains("kitchen"));
        QCOMPARE(runProgram({folder.filePath("absent.map"), "--screenshot", shot}, errors), 1);
        QVERIFY(errors.contains("absent.map"));
        QCOMPARE(runProgram({"--screenshot", shot}, errors, "DISPLAY WAYLAND_DISPLAY XDG_SESSION_TYPE QT_QPA_PLATFORM"),
                 1);
        QVERIFY(errors.contains("no display"));
        QVERIFY(!QFile::exists(shot));
    }
};

MORTISE_SUITE(WindowTest);

} // namespace mortise::test

#include "window_test.moc"
