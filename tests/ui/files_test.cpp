#include "core/formats/files.h"
#include "tests/support/suite.h"
#include "tests/ui/user.h"
#include "ui/files/recent_files.h"
#include "ui/jobs/waiting.h"

#include <QClipboard>
#include <QMimeData>

namespace mortise::test {
namespace {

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

QString writeMapFile(const QString& path) {
    return writeTextFile(path, QByteArray("{\n\"classname\" \"worldspawn\"\n") + mapBrush + "}\n");
}

} // namespace

class FilesTest : public QObject {
    Q_OBJECT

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
};

MORTISE_SUITE(FilesTest);

} // namespace mortise::test

#include "tests/ui/small_level.h"

#include "files_test.moc"
