#include "ui/files/level_files.h"

#include "core/document/scene_file.h"
#include "core/editing/commands.h"
#include "core/formats/files.h"
#include "core/formats/registry.h"
#include "ui/files/mesh_import_dialog.h"
#include "ui/files/recent_files.h"
#include "ui/jobs/waiting.h"
#include "ui/window/session.h"

#include <QCryptographicHash>
#include <QDir>
#include <QUndoStack>

namespace mortise::ui {
namespace {

constexpr auto examplesFolder = ":/examples/";

QString fileNameOf(const QString& path) {
    return QFileInfo(path).fileName();
}

/// Empty if the file cannot be read. Times would miss a second change within the same tick.
QByteArray digestOf(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Md5);
    return !path.isEmpty() && file.open(QIODevice::ReadOnly) && hash.addData(&file) ? hash.result() : QByteArray();
}

/// Those that are still there.
QStringList textureSourcesOf(const Document& document) {
    QStringList paths;
    for (const std::string& source : document.settings().textureSources)
        if (const QString path = locatedPath(source, document.folder()); QFileInfo::exists(path))
            paths << path;
    return paths;
}

/// A document on its way from the thread that has read it.
struct ReadLevel {
    ReadLevel(std::unique_ptr<Document> read, LevelOrigin from, Warnings oddities)
        : document(std::move(read)), origin(std::move(from)), warnings(std::move(oddities)) {
        document->moveToThread(nullptr);
    }

    void openIn(Session& session) {
        document->moveToThread(session.thread());
        session.open(std::move(document), origin);
        Q_EMIT session.warned(warnings);
    }

    std::unique_ptr<Document> document;
    LevelOrigin origin;
    Warnings warnings;
};

} // namespace

LevelFiles::LevelFiles(Session& session, QWidget& window)
    : session_(session), window_(window), dialogs_(window), exports_(session, window, dialogs_), autosave_(session),
      meshWatcher_(session) {}

void LevelFiles::newLevel() {
    if (mayLeaveLevel())
        session_.open(std::make_unique<Document>(), {});
}

QStringList LevelFiles::examples() {
    return QDir(examplesFolder).entryList({"*.mortise"}).replaceInStrings(".mortise", QString());
}

QString LevelFiles::titleOfExample(const QString& name) {
    return name.left(1).toUpper() + name.mid(1).replace(u'-', u' ');
}

void LevelFiles::openExample(const QString& name) {
    if (!mayLeaveLevel())
        return;
    Warnings warnings;
    Scene scene = readScene(examplesFolder + name + ".mortise", {}, warnings);
    scene.folder.clear();
    session_.open(std::make_unique<Document>(std::move(scene)), {.title = titleOfExample(name)});
}

void LevelFiles::chooseAndOpen() {
    if (const QString path = dialogs_.askFileToRead(tr("Open"), nearbyFolder(session_)); !path.isEmpty())
        open(path);
}

void LevelFiles::open(const QString& path) {
    if (mayLeaveLevel() && !dialogs_.reportingFailure(tr("The level could not be opened."), [&] { load(path); }))
        forgetRecentFile(path);
}

void LevelFiles::load(const QString& path) {
    const auto read = [path, options = ReadOptions{.textureFolders = textureSources_}](Progress& progress) {
        // The digest comes first, so that a change during the reading counts as one that was not seen.
        const LevelOrigin origin{QFileInfo(path).absoluteFilePath(), digestOf(path)};
        Warnings warnings;
        std::unique_ptr<Document> document = readDocument(path, options, warnings, &progress);
        return ReadLevel(std::move(document), origin, warnings);
    };
    if (std::optional<ReadLevel> level = waitForResult(window_, tr("Reading %1…").arg(fileNameOf(path)), read)) {
        level->openIn(session_);
        rememberRecentFile(session_.path());
    }
}

void LevelFiles::chooseAndImport() {
    if (const QString path = dialogs_.askFileToRead(tr("Import"), nearbyFolder(session_)); !path.isEmpty())
        import(path);
}

void LevelFiles::import(const QString& path) {
    const ReadOptions options{.textureFolders = textureSources_ + textureSourcesOf(session_.document())};
    dialogs_.reportingFailure(tr("The file could not be imported."), [&] {
        auto read =
            waitForResult(window_, tr("Reading %1…").arg(fileNameOf(path)), [path, options](Progress& progress) {
                Warnings warnings;
                Scene scene = readScene(path, options, warnings, &progress);
                return std::pair(std::move(scene), warnings);
            });
        if (!read)
            return;
        Scene& scene = read->first;
        std::string name = QFileInfo(path).completeBaseName().toStdString();
        if (formatToRead(path).info().readsMeshes) {
            MeshImportDialog dialog(window_, *scene.nodes[0].node);
            if (dialog.exec() != QDialog::Accepted)
                return;
            scene.nodes = {treeOf(dialog.node())};
            name.clear();
        }
        session_.run([&](Workbench& bench) { commands::insertScene(bench, std::move(scene), name); });
        Q_EMIT session_.warned(read->second);
    });
}

bool LevelFiles::save() {
    // Another format would lose what only a scene file holds, so a .map is never saved over unasked.
    if (!session_.path().endsWith(".mortise", Qt::CaseInsensitive))
        return saveAs();
    if (!QFileInfo::exists(session_.path()) || fileIsAsItWas())
        return saveTo(session_.path());
    const FileDialogs::Answer answer = dialogs_.askAboutChangedFile(session_.name());
    return answer == FileDialogs::Answer::Keep ? saveAs()
                                               : answer == FileDialogs::Answer::Discard && saveTo(session_.path());
}

bool LevelFiles::fileIsAsItWas() const {
    const LevelOrigin origin = session_.origin();
    QByteArray digest;
    waitForJob(window_, tr("Saving %1…").arg(session_.name()), [&] { digest = digestOf(origin.path); });
    return digest == origin.digest;
}

bool LevelFiles::saveAs() {
    QString path = dialogs_.askSceneToSave(suggestedPath(session_, "mortise"));
    if (path.isEmpty())
        return false;
    if (!path.endsWith(".mortise", Qt::CaseInsensitive)) {
        dialogs_.showFailure(tr("The level was not saved."),
                             tr("The name must end in .mortise. Other formats are under File > Export."));
        return false;
    }
    return saveTo(path);
}

bool LevelFiles::offerRecovery() {
    for (const std::shared_ptr<RecoverySlot>& slot : RecoverySlot::claimAbandoned()) {
        const QString name = slot->origin().name();
        const FileDialogs::Answer answer = dialogs_.askToRecover(name, slot->storedAt());
        if (answer == FileDialogs::Answer::Discard)
            slot->clear();
        if (answer != FileDialogs::Answer::Keep)
            continue;
        std::optional<ReadLevel> level;
        dialogs_.reportingFailure(tr("The work could not be recovered."), [&] {
            level = waitForResult(window_, tr("Reading %1…").arg(name), [slot](Progress& progress) {
                auto document = std::make_unique<Document>(slot->scene(&progress));
                document->undoStack().resetClean();
                return ReadLevel(std::move(document), slot->origin(), {});
            });
        });
        if (level) {
            level->openIn(session_);
            autosave_.adopt(slot);
            return true;
        }
    }
    return false;
}

bool LevelFiles::close() {
    if (!mayLeaveLevel())
        return false;
    autosave_.discard();
    return true;
}

bool LevelFiles::mayLeaveLevel() {
    session_.editor().cancel();
    // Once its file is deleted, the level exists only here.
    if (!session_.modified() && (session_.path().isEmpty() || QFileInfo::exists(session_.path())))
        return true;
    const FileDialogs::Answer answer = dialogs_.askToSave(session_.name());
    return answer == FileDialogs::Answer::Keep ? save() : answer == FileDialogs::Answer::Discard;
}

bool LevelFiles::saveTo(const QString& path) {
    session_.editor().cancel();
    const bool saved = dialogs_.reportingFailure(tr("The level was not saved. Any older file is as it was."), [&] {
        const Scene scene = session_.document().scene();
        // A mesh may be read again while the file is written.
        bool editedSince = false;
        const QObject watch;
        connect(&session_, &Session::historyChanged, &watch, [&] { editedSince = true; });
        LevelOrigin origin{path};
        waitForJob(window_, tr("Saving %1…").arg(fileNameOf(path)), [&] {
            Warnings warnings;
            saveScene(scene, path, warnings);
            origin.digest = digestOf(path);
        });
        session_.markSaved(std::move(origin), editedSince);
    });
    if (saved) {
        rememberRecentFile(path);
        Q_EMIT session_.told(tr("Saved %1").arg(fileNameOf(path)));
        exports_.followSave();
    }
    return saved;
}

} // namespace mortise::ui
