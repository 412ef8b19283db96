#include "core/formats/files.h"
#include "tests/support/suite.h"
#include "tests/ui/user.h"
#include "ui/files/recent_files.h"
#include "ui/jobs/waiting.h"

#include <QClipboard>
#include <QMimeData>
#include <QProcess>
#include <QProgressDialog>
#include <QStandardPaths>
#include <QThread>

#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include <csignal>

namespace mortise::test {
namespace {

constexpr auto oneCube = R"({"id": "a", "type": "box", "size": [2, 2, 2]})";

// A cube of 64 units, which is 2 m.
constexpr auto mapBrush = R"({
( 0 0 0 ) ( 0 1 0 ) ( 0 0 1 ) rock 0 0 0 1 1
( 0 0 0 ) ( 0 0 1 ) ( 1 0 0 ) rock 0 0 0 1 1
( 0 0 0 ) ( 1 0 0 ) ( 0 1 0 ) rock 0 0 0 1 1
( 64 64 64 ) ( 64 65 64 ) ( 65 64 64 ) rock 0 0 0 1 1
( 64 64 64 ) ( 65 64 64 ) ( 64 64 65 ) rock 0 0 0 1 1
( 64 64 64 ) ( 64 64 65 ) ( 64 65 64 ) rock 0 0 0 1 1
}
)";

QString writeTextFile(const QString& path, const QByteArray& text) {
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(text) != text.size())
        qFatal("Cannot write %s", qPrintable(path));
    return path;
}

QString writeMapFile(const QString& path) {
    return writeTextFile(path, QByteArray("{\n\"classname\" \"worldspawn\"\n") + mapBrush + "}\n");
}

void raiseEverything(User& user) {
    user.key("Ctrl+A");
    user.key("PgUp");
}

/// While it lives, no file can grow past a few bytes, even for root.
class FullDisk {
public:
    FullDisk() : handler_(std::signal(SIGXFSZ, SIG_IGN)) {
        getrlimit(RLIMIT_FSIZE, &before_);
        const rlimit tiny{16, before_.rlim_max};
        setrlimit(RLIMIT_FSIZE, &tiny);
    }
    ~FullDisk() {
        setrlimit(RLIMIT_FSIZE, &before_);
        std::signal(SIGXFSZ, handler_);
    }

private:
    void (*handler_)(int);
    rlimit before_{};
};

/// Root may write anywhere, so for as long as this lives the process is nobody.
class ReadOnlyFolder {
public:
    explicit ReadOnlyFolder(const QString& path) : path_(QFile::encodeName(path)), wasRoot_(geteuid() == 0) {
        constexpr uid_t nobody = 65534;
        if (chmod(path_.constData(), 0555) != 0 || (wasRoot_ && seteuid(nobody) != 0))
            qFatal("Cannot make a folder read-only");
    }
    ~ReadOnlyFolder() {
        if ((wasRoot_ && seteuid(0) != 0) || chmod(path_.constData(), 0700) != 0)
            qFatal("Cannot make a folder writable again");
    }

private:
    QByteArray path_;
    bool wasRoot_;
};

} // namespace

int editUntilKilled() {
    User user;
    user.startWith(oneCube);
    raiseEverything(user);
    QTest::qWait(60'000);
    return 1;
}

class FilesTest : public QObject {
    Q_OBJECT

    static qsizetype recoveryFiles() {
        const QString folder = QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
        return QDir(folder).entryList({"*.mortise"}).size();
    }

private Q_SLOTS:
    void init() { User::forgetSettings(); }

    void changesAreNeverLostWithoutAsking() {
        User user;
        user.startWith(oneCube);
        raiseEverything(user);
        for (const char* keys : {"Ctrl+N", "Ctrl+Q"}) {
            user.willAnswer("Cancel");
            user.key(keys);
            QVERIFY(user.window().isVisible() && user.window().isWindowModified());
        }
        const QByteArray work = user.bytes();
        user.willAnswer("Save");
        user.willChooseFile(user.path("kept"));
        user.key("Ctrl+N");
        QCOMPARE(readBytes(user.path("kept.mortise")), work.toStdString());
        QCOMPARE(user.volume(), 0);
        QCOMPARE(ui::recentFiles(), QStringList(user.path("kept.mortise")));
    }

    void aFileThatWasChangedOrDeletedBehindTheEditorLosesNothingUnasked() {
        User user;
        user.startWith(oneCube);
        const QString path = user.path("level.mortise");
        user.willChooseFile(path);
        user.key("Ctrl+S");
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
        user.startWith(oneCube);
        const QString path = user.path("level.mortise");
        user.willChooseFile(path);
        user.key("Ctrl+S");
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
        user.startWith(oneCube);
        const QString path = user.path("level.mortise");
        user.willChooseFile(path);
        user.key("Ctrl+S");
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

    void aBrokenFileIsNamedAndTheOpenLevelStays() {
        User user;
        user.startWith(oneCube);
        user.willChooseFile(writeTextFile(user.path("cut.mortise"), "{\"mortise\": 1,\n\"nodes\": [{"));
        user.willAnswer("OK");
        user.key("Ctrl+O");
        QVERIFY2(user.lastMessage().contains("cut.mortise") && user.lastMessage().contains("line 2"),
                 qPrintable(user.lastMessage()));
        QCOMPARE(user.volume(), 8);
    }

    void aDroppedMapOpensAndIsNeverSavedOver() {
        User user;
        const QString map = writeMapFile(user.path("old.map"));
        const std::string before = readBytes(map);
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(map)});
        QDragEnterEvent enter({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({400, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(&user.window(), &enter);
        QCoreApplication::sendEvent(&user.window(), &drop);
        QTRY_COMPARE(user.session().name(), "old.map");
        QCOMPARE(user.volume(), 8);

        raiseEverything(user);
        user.willChooseFile(user.path("old.mortise"));
        user.key("Ctrl+S");
        QCOMPARE(readBytes(map), before);
        QCOMPARE(user.session().name(), "old.mortise");
    }

    void importingAndPastingAddToTheLevel() {
        User user;
        user.startWith(R"({"type": "box", "size": [1, 1, 1], "position": [9, 0, 0]})");
        user.willChooseFile(writeMapFile(user.path("part.map")));
        user.key("Ctrl+Shift+O");
        QCOMPARE(user.volume(), 9);
        user.key("Ctrl+X");
        QCOMPARE(user.volume(), 1);
        user.key("Ctrl+V");
        QCOMPARE(user.volume(), 9);
        user.key("Del");

        QGuiApplication::clipboard()->setText(QString("// brush 0\n") + mapBrush);
        user.key("Ctrl+V");
        QCOMPARE(user.volume(), 9);
        const QByteArray before = user.bytes();
        QGuiApplication::clipboard()->setText("a shopping list");
        user.key("Ctrl+V");
        QCOMPARE(user.bytes(), before);
    }

    void exportingAgainAsksNothing() {
        User user;
        user.startWith(oneCube);
        user.willChooseFile(user.path("out.obj"));
        user.key("Ctrl+Shift+E");
        const std::string first = readBytes(user.path("out.obj"));
        raiseEverything(user);
        user.key("Ctrl+Shift+E");
        QVERIFY(first.find("1.25") == std::string::npos);
        QVERIFY(readBytes(user.path("out.obj")).find("1.25") != std::string::npos);
    }

    void aSlowJobShowsItsProgressAndCanBeCancelled() {
        User user;
        QTimer impatience;
        connect(&impatience, &QTimer::timeout, this, [] {
            if (auto* dialog = qobject_cast<QProgressDialog*>(QApplication::activeModalWidget());
                dialog && dialog->value() > 0)
                QTest::keyClick(dialog, Qt::Key_Escape);
        });
        impatience.start(20);
        QVERIFY(!ui::waitForJob(user.window(), "Reading", ui::Cancelling::Allowed, [](Progress& progress) {
            progress.done = 0.5;
            for (int i = 0; i < 2000 && !progress.cancelled; ++i)
                QThread::msleep(10);
        }));
    }

    void aKilledEditorsWorkIsOfferedBackButNotALivingOnes() {
        QProcess victim;
        victim.start(QCoreApplication::applicationFilePath(), {editUntilKilledFlag});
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

MORTISE_SUITE(FilesTest);

} // namespace mortise::test

#include "files_test.moc"
