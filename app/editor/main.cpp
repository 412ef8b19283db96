#include "core/document/paths.h"
#include "core/formats/plugin_loading.h"
#include "ui/window/application.h"

#include <QCommandLineParser>
#include <QSaveFile>
#include <QTextStream>

#include <iostream>

namespace mortise::ui {
namespace {

enum ExitStatus : std::uint8_t { Done = 0, Failed = 1, WrongUsage = 2 };

class Program {
    Q_DECLARE_TR_FUNCTIONS(mortise::ui::Program)

public:
    Program() {
        parser_.setApplicationDescription(tr("Mortise, a level editor with real-time CSG."));
        parser_.addPositionalArgument("FILE", tr("A scene or a .map to open."), "[FILE]");
        parser_.addOptions({workspace_, textures_, screenshot_, help_, version_});
    }

    /// Answers what needs no window. Nothing if the window is to open.
    std::optional<int> answerWithoutWindow(int argc, char** argv) {
        const QCoreApplication application(argc, argv);
        if (!parser_.parse(QCoreApplication::arguments()))
            return complain(parser_.errorText(), WrongUsage);
        if (parser_.isSet(help_) || parser_.isSet(version_)) {
            QTextStream(stdout) << (parser_.isSet(help_) ? parser_.helpText() : "mortise " MORTISE_VERSION "\n");
            return Done;
        }
        if (parser_.positionalArguments().size() > 1)
            return complain(tr("Give one file at most."), WrongUsage);
        if (!workspace())
            return complain(tr("There is no workspace “%1”.").arg(parser_.value(workspace_)), WrongUsage);
        return std::nullopt;
    }

    int run(int argc, char** argv) {
        prepareOpenGl();
        // Without a display, Qt would abort with a page about its plugins.
        previousHandler = qInstallMessageHandler(explainMissingDisplay);
        const Application application(argc, argv);
        qInstallMessageHandler(previousHandler);

        const Warnings skipped = loadPlugins();
        for (const QString& warning : skipped)
            complain(warning, Done);
        Assembly editor;
        const QString path = locatedPath(parser_.positionalArguments().value(0));
        if (!editor.renderer.problem().isEmpty()) {
            complain(editor.renderer.problem(), Failed);
            if (parser_.isSet(screenshot_) || QGuiApplication::platformName() == "offscreen")
                return Failed;
        }
        editor.window.files().setTextureSources(parser_.values(textures_));
        editor.window.start(*workspace());
        if (parser_.isSet(screenshot_))
            return takeScreenshot(editor.window, path);
        QTimer::singleShot(0, &editor.window, [&] {
            editor.window.openFirstLevel(path);
            if (!skipped.isEmpty())
                Q_EMIT editor.session.refused(skipped.join(u' '));
        });
        return Application::exec();
    }

private:
    [[nodiscard]] std::optional<Workspace> workspace() const {
        for (std::size_t index = 0; index < workspaceNames.size(); ++index)
            if (parser_.value(workspace_) == workspaceNames[index])
                return static_cast<Workspace>(index);
        return std::nullopt;
    }

    static int complain(const QString& message, ExitStatus status) {
        std::cerr << "mortise: " << message.toStdString() << '\n';
        return status;
    }

    static void explainMissingDisplay(QtMsgType type, const QMessageLogContext& context, const QString& message) {
        if (type == QtFatalMsg)
            std::_Exit(
                complain(tr("No window can be opened: there is no display. mortise-cli works without one."), Failed));
        previousHandler(type, context, message);
    }

    int takeScreenshot(MainWindow& window, const QString& path) {
        try {
            if (path.isEmpty())
                window.openExampleOfWorkspace();
            else
                window.files().load(path);
        } catch (const Error& error) {
            return complain(error.message(), Failed);
        }
        QEventLoop loop;
        QTimer poll;
        QObject::connect(&poll, &QTimer::timeout, &loop, [&] {
            if (window.settled())
                loop.quit();
        });
        poll.start(100);
        loop.exec();

        QSaveFile file(parser_.value(screenshot_));
        if (!file.open(QIODevice::WriteOnly) || !window.grab().save(&file, "PNG") || !file.commit())
            return complain(Error(file.errorString()).at(file.fileName()).message(), Failed);
        return Done;
    }

    static inline QtMessageHandler previousHandler = nullptr;

    QCommandLineParser parser_;
    QCommandLineOption workspace_{"workspace", tr("The arrangement to start with: build, inspect, terrain or planet."),
                                  "NAME", "build"};
    QCommandLineOption textures_{"textures", tr("Looks for missing textures here. May be repeated."), "DIR_OR_WAD"};
    QCommandLineOption screenshot_{"screenshot", tr("Draws the level, saves the whole window and quits."), "OUT.png"};
    QCommandLineOption help_{{"h", "help"}, tr("Shows this help.")};
    QCommandLineOption version_{"version", tr("Shows the version.")};
};

} // namespace
} // namespace mortise::ui

int main(int argc, char** argv) {
    mortise::ui::Program program;
    if (const std::optional<int> status = program.answerWithoutWindow(argc, argv))
        return *status;
    return program.run(argc, argv);
}
