#include "tests/ui/other_editor.h"

#include "tests/ui/faulty_disk.h"
#include "tests/ui/small_level.h"

#include <iostream>

namespace mortise::test {

void startOtherEditor(QProcess& process, const QString& part, const QString& path) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    if (part == "save-without-opengl")
        environment.insert("QT_XCB_GL_INTEGRATION", "none");
    process.setProcessEnvironment(environment);
    process.start(QCoreApplication::applicationFilePath(), {otherEditorFlag, part, path});
}

int runOtherEditor(const QString& part, const QString& path) {
    User user;
    if (path.isEmpty())
        user.startWith(oneCube);
    else
        user.window().files().load(path);
    raiseEverything(user);

    if (part == "save-without-opengl") {
        for (const char* workspace : {"Alt+2", "Alt+3", "Alt+4", "Alt+1"}) {
            user.key(workspace);
            user.settle();
        }
        user.key("Ctrl+S");
        std::cout << user.session().renderer().problem().toStdString();
        return 0;
    }
    if (part == "die-while-saving") {
        // The test says when, once it has seen the autosave.
        if (!QTest::qWaitFor([&] { return QFile::exists(path + ".go"); }, 60'000))
            return 1;
        const FullDisk fatal([](int) { std::raise(SIGKILL); });
        user.window().files().save();
        return 1;
    }
    QTest::qWait(60'000);
    return 1;
}

} // namespace mortise::test
