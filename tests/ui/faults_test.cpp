#include "core/editing/commands.h"
#include "core/formats/files.h"
#include "tests/support/suite.h"
#include "tests/ui/faulty_disk.h"
#include "tests/ui/other_editor.h"
#include "tests/ui/small_level.h"

#include <QLineEdit>
#include <QSignalSpy>
#include <QStandardPaths>

namespace mortise::test {

class FaultsTest : public QObject {
    Q_OBJECT

    static qsizetype recoveryFiles() {
        const QString folder = QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
        return QDir(folder).entryList({"*.mortise"}).size();
    }

    static QString cubeFileIn(const QTemporaryDir& folder) {
        return writeTextFile(folder.filePath("level.mortise"),
                             QByteArray(R"({"mortise": 1, "nodes": [)") + oneCube + "]}");
    }

    static double heightOfCubeIn(const QString& path) {
        Warnings warnings;
        return readScene(path, {}, warnings).nodes.at(0).node->placement.position.y;
    }

private Q_SLOTS:
    void init() { User::forgetSettings(); }

    void aFileThatWasChangedOrDeletedBehindTheEditorLosesNothingUnasked() {
        User user;
        const QString path = startWithSavedCube(user);
        const QByteArray theirs = user.bytes() + "// from another window";
        writeTextFile(path, theirs);
        raiseEverything(user);
        user.willAnswer("Cancel");
        user.key("Ctrl+S");
        QCOMPARE(QByteArray::fromStdString(readBytes(path)), theirs);
        user.willAnswer("Save over It");
        user.key("Ctrl+S");
        const QByteArray ours = user.bytes();
        QCOMPARE(QByteArray::fromStdString(readBytes(path)), ours);

        QVERIFY(QFile::remove(path));
        user.willAnswer("Save");
        user.key("Ctrl+N");
        QCOMPARE(QByteArray::fromStdString(readBytes(path)), ours);
    }

    void aFailedSaveSaysSoAndKeepsTheOldFile() {
        User user;
        const QString path = startWithSavedCube(user);
        const std::string old = readBytes(path);
        raiseEverything(user);
        {
            const FullDisk full;
            user.willAnswer("OK");
            user.key("Ctrl+S");
        }
        QVERIFY2(user.lastMessage().contains("not saved") && user.lastMessage().contains(path),
                 qPrintable(user.lastMessage()));
        QCOMPARE(readBytes(path), old);
        QCOMPARE(QDir(user.path("")).entryList(QDir::Files | QDir::Hidden).size(), 1);
        QVERIFY(user.window().isWindowModified());
    }

    void aReadOnlyFolderGivesAMessageAndKeepsTheFileAndTheWindow() {
        User user;
        const QString path = startWithSavedCube(user);
        const std::string old = readBytes(path);
        raiseEverything(user);
        user.settle();
        {
            const ReadOnlyFolder readOnly(user.path(""));
            user.willAnswer("Save");
            user.willAnswer("OK");
            user.key("Ctrl+Q");
        }
        QVERIFY2(user.lastMessage().contains(path), qPrintable(user.lastMessage()));
        QCOMPARE(readBytes(path), old);
        QVERIFY(user.window().isVisible() && user.window().isWindowModified());
    }

    void aFailedExportKeepsTheOldFiles() {
        User user;
        user.startWith(oneCube);
        user.willChooseFile(user.path("out.obj"));
        user.key("Ctrl+E");
        const std::string old = readBytes(user.path("out.obj"));
        const QStringList files = QDir(user.path("")).entryList(QDir::Files | QDir::Hidden);
        raiseEverything(user);
        {
            const FullDisk full;
            user.willAnswer("OK");
            user.key("Ctrl+Shift+E");
        }
        QVERIFY2(user.lastMessage().contains("not exported"), qPrintable(user.lastMessage()));
        QCOMPARE(readBytes(user.path("out.obj")), old);
        QCOMPARE(QDir(user.path("")).entryList(QDir::Files | QDir::Hidden), files);
    }

    void anAutosaveOnAFullDiskSaysSoAndIsMadeOnceThereIsRoom() {
        User user;
        user.startWith(oneCube);
        QSignalSpy refusals(&user.session(), &ui::Session::refused);
        raiseEverything(user);
        bool told = false;
        {
            const FullDisk full;
            told = refusals.wait(20'000);
        }
        QVERIFY(told && user.statusText().contains("Autosave failed"));
        QTRY_COMPARE_WITH_TIMEOUT(recoveryFiles(), 1, 20'000);
    }

    void anEditDuringASaveIsStillUnsaved() {
        User user;
        user.startWith(oneCube);
        raiseEverything(user);
        user.willDo([&](QWidget& dialog) {
            // As when a mesh is read again: at the first turn of the event loop after the dialog has gone.
            connect(&dialog, &QObject::destroyed, &user.session(),
                    [&] { QTimer::singleShot(0, &user.session(), [&] { user.session().run(commands::duplicate); }); });
            dialog.findChild<QLineEdit*>("fileNameEdit")->setText(user.path("copy.mortise"));
            QTest::keyClick(dialog.findChild<QLineEdit*>("fileNameEdit"), Qt::Key_Return);
        });
        QVERIFY(user.window().files().saveAs());
        QTRY_VERIFY(user.bytes().toStdString() != readBytes(user.path("copy.mortise")));
        QVERIFY(user.session().modified());
    }

    void whatIsStillBeingTypedSurvivesARefreshAndIsSaved() {
        User user;
        const QString path = startWithSavedCube(user);
        user.key("Ctrl+A");
        user.settle();
        user.click(user.find<QWidget>("positionY"));
        user.key("Ctrl+A");
        user.type("1");
        Q_EMIT user.session().changed();
        user.settle();
        QTest::qWait(1);
        user.type("2");
        user.key("Ctrl+S");
        QCOMPARE(heightOfCubeIn(path), 12);
    }

    void aKillDuringASaveLeavesTheOldFileAndTheWorkIsOfferedBack() {
        const QTemporaryDir folder;
        const QString path = cubeFileIn(folder);
        const std::string old = readBytes(path);
        QProcess victim;
        startOtherEditor(victim, "die-while-saving", path);
        QTRY_COMPARE_WITH_TIMEOUT(recoveryFiles(), 1, 40'000);
        writeTextFile(path + ".go", {});
        QVERIFY(victim.waitForFinished());
        QCOMPARE(victim.exitStatus(), QProcess::CrashExit);
        QCOMPARE(readBytes(path), old);
        QCOMPARE(QDir(folder.path()).entryList({"*.mortise"}), QStringList("level.mortise"));

        User user;
        user.willAnswer("Recover");
        user.window().openFirstLevel(path);
        user.key("Ctrl+S");
        QCOMPARE(heightOfCubeIn(path), 0.25);
    }

    void recoveredWorkIsNotSavedUnaskedOverWhatAnotherEditorHasSavedSince() {
        const QTemporaryDir folder;
        const QString path = cubeFileIn(folder);
        QProcess victim;
        startOtherEditor(victim, "wait", path);
        QTRY_COMPARE_WITH_TIMEOUT(recoveryFiles(), 1, 40'000);

        User user;
        user.window().openFirstLevel(path);
        raiseEverything(user);
        user.key("PgUp");
        QTRY_COMPARE_WITH_TIMEOUT(recoveryFiles(), 2, 20'000);
        user.key("Ctrl+S");
        QCOMPARE(recoveryFiles(), 1);
        victim.kill();
        QVERIFY(victim.waitForFinished());

        user.willAnswer("Recover");
        QVERIFY(user.window().files().offerRecovery());
        QCOMPARE(user.node("a").placement.position.y, 0.25);
        user.willAnswer("Cancel");
        user.key("Ctrl+S");
        QVERIFY2(user.lastMessage().contains("another program"), qPrintable(user.lastMessage()));
        QCOMPARE(heightOfCubeIn(path), 0.5);
    }

    void withoutOpenGlTheEditorSaysWhatIsMissingAndStillSaves() {
        if (QGuiApplication::platformName() != "xcb")
            QSKIP("Only on X11 can OpenGL be switched off.");
        const QTemporaryDir folder;
        const QString path = cubeFileIn(folder);
        QProcess blind;
        startOtherEditor(blind, "save-without-opengl", path);
        QVERIFY(blind.waitForFinished(60'000));
        QVERIFY(blind.exitStatus() == QProcess::NormalExit && blind.exitCode() == 0);
        QVERIFY(blind.readAllStandardOutput().contains("need OpenGL 3.3"));
        QCOMPARE(heightOfCubeIn(path), 0.25);
    }

    void aKilledEditorsWorkIsOfferedBackButNotALivingOnes() {
        QProcess victim;
        startOtherEditor(victim, "wait");
        QTRY_COMPARE_WITH_TIMEOUT(recoveryFiles(), 1, 40'000);
        QVERIFY(!User().window().files().offerRecovery());
        victim.kill();
        QVERIFY(victim.waitForFinished());
        {
            User undecided;
            undecided.willAnswer("Later");
            QVERIFY(!undecided.window().files().offerRecovery());
        }
        User user;
        user.willAnswer("Recover");
        user.window().openFirstLevel({});
        QCOMPARE(user.node("a").placement.position.y, 0.25);
        QVERIFY(user.window().isWindowModified());
        QCOMPARE(recoveryFiles(), 1);
        user.willChooseFile(user.path("back.mortise"));
        user.key("Ctrl+S");
        QCOMPARE(recoveryFiles(), 0);
    }

    void workThatIsGivenUpIsNotOfferedAgain() {
        User user;
        user.startWith(oneCube);
        raiseEverything(user);
        QTRY_COMPARE_WITH_TIMEOUT(recoveryFiles(), 1, 20'000);
        user.willAnswer("Don't Save");
        user.key("Ctrl+Q");
        QVERIFY(!user.window().isVisible());
        QCOMPARE(recoveryFiles(), 0);
    }
};

MORTISE_SUITE(FaultsTest);

} // namespace mortise::test

#include "faults_test.moc"
