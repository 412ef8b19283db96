// benchmark_inspectors LEVEL: edits a level with each inspector open in turn, and prints the longest time that the
// interface thread gave to one event. The viewports are closed, so that drawing is not counted. It needs a display.

#include "core/editing/commands.h"
#include "ui/inspectors/inspector.h"
#include "ui/viewport/view_area.h"
#include "ui/window/application.h"

#include <QDockWidget>
#include <QTemporaryDir>
#include <QTest>

#include <algorithm>
#include <ctime>

namespace mortise::ui {
namespace {

/// The thread's own time, which other programs and its own workers do not stretch.
double threadMilliseconds() {
    timespec time{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
    return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_nsec) / 1e6;
}

double longestPauseUntilSettled(const Session& session, const Inspector& inspector) {
    double longest = 0;
    do {
        const double start = threadMilliseconds();
        QCoreApplication::processEvents();
        longest = std::max(longest, threadMilliseconds() - start);
        QTest::qSleep(1);
    } while (!session.rebuilder().current() || !inspector.settled());
    return longest;
}

void measureInspectors(const QString& path) {
    Assembly editor;
    Session& session = editor.session;
    editor.window.start(Workspace::Inspect);
    editor.window.files().load(path);
    editor.window.docks().views().hide();
    for (const Inspector* inspector : editor.window.docks().inspectors()) {
        for (const Inspector* each : editor.window.docks().inspectors())
            each->parentWidget()->setVisible(each == inspector);
        QTest::qWait(500);
        longestPauseUntilSettled(session, *inspector);
        const std::span<const NodeKey> nodes = session.document().children(NodeKey::Root);
        double longest = 0;
        for (std::size_t edit = 0; edit < 8; ++edit) {
            session.selection().set({nodes[edit * 97 % nodes.size()], nodes[(edit * 97 + 1) % nodes.size()]});
            session.run([](Workbench& bench) { commands::nudge(bench, {0, 1, 0}); });
            longest = std::max(longest, longestPauseUntilSettled(session, *inspector));
        }
        session.selection().clear();
        longest = std::max(longest, longestPauseUntilSettled(session, *inspector));
        std::printf("%-14s %6.1f ms\n", qPrintable(inspector->parentWidget()->windowTitle()), longest);
    }
}

} // namespace
} // namespace mortise::ui

int main(int argc, char** argv) {
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.path().toLocal8Bit());
    qputenv("XDG_DATA_HOME", home.path().toLocal8Bit());
    mortise::ui::prepareOpenGl();
    const mortise::ui::Application application(argc, argv);
    mortise::ui::measureInspectors(QCoreApplication::arguments().value(1));
}
