#include "ui/files/level_files.h"

#include "core/document/scene_file.h"
#include "core/editing/commands.h"
#include "core/formats/engine_export.h"
#include "core/formats/files.h"
#include "core/formats/registry.h"
#include "ui/files/export_dialog.h"
#include "ui/files/mesh_import_dialog.h"
#include "ui/files/recent_files.h"
#include "ui/files/waiting.h"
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
        if (const QString path = QString::fromStdString(rebasedPath(source, document.folder(), {}));
            QFileInfo::exists(path))
            paths << path;
    return paths;
}

} // namespace

LevelFiles::LevelFiles(Session& session, QWidget& window)
    : session_(session), window_(window), dialogs_(window), autosave_(session), meshWatcher_(session) {
    connect(&session, &Session::replaced, this, [this] {
        lastExport_.clear();
        fileDigest_ = digestOf(session_.path());
        Q_EMIT warned({});
    });
}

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
    session_.open(std::make_unique<Document>(std::move(scene)), {}, titleOfExample(name));
}

void LevelFiles::chooseAndOpen() {
    if (const QString path = dialogs_.askFileToRead(tr("Open"), nearbyFolder()); !path.isEmpty())
        open(path);
}

void LevelFiles::open(const QString& path) {
    if (mayLeaveLevel() && !reportingFailure(tr("The level could not be opened."), [&] { load(path); }))
        forgetRecentFile(path);
}

void LevelFiles::load(const QString& path) {
    Warnings warnings;
    std::unique_ptr<Document> document = readInBackground(fileNameOf(path), [&](Progress& progress) {
        return readDocument(path, {.textureFolders = textureSources_}, warnings, &progress);
    });
    if (!document)
        return;
    session_.open(std::move(document), QFileInfo(path).absoluteFilePath());
    rememberRecentFile(session_.path());
    Q_EMIT warned(warnings);
}

void LevelFiles::chooseAndImport() {
    if (const QString path = dialogs_.askFileToRead(tr("Import"), nearbyFolder()); !path.isEmpty())
        import(path);
}

void LevelFiles::import(const QString& path) {
    reportingFailure(tr("The file could not be imported."), [&] {
        Warnings warnings;
        Scene scene;
        const auto read = [&](Progress& progress) {
            scene = readScene(path, {.textureFolders = textureSources_ + textureSourcesOf(session_.document())},
                              warnings, &progress);
        };
        if (!waitForJob(window_, tr("Reading %1…").arg(fileNameOf(path)), Cancelling::Allowed, read))
            return;
        std::string name = QFileInfo(path).completeBaseName().toStdString();
        if (formatToRead(path).info().readsMeshes) {
            MeshImportDialog dialog(window_, *scene.nodes[0].node);
            if (dialog.exec() != QDialog::Accepted)
                return;
            scene.nodes = {treeOf(dialog.node())};
            name.clear();
        }
        session_.run([&](Workbench& bench) { commands::insertScene(bench, std::move(scene), name); });
        Q_EMIT warned(warnings);
    });
}

bool LevelFiles::save() {
    // Another format would lose what only a scene file holds, so a .map is never saved over unasked.
    if (!session_.path().endsWith(".mortise", Qt::CaseInsensitive))
        return saveAs();
    if (fileIsAsItWas() || !QFileInfo::exists(session_.path()))
        return saveTo(session_.path());
    const FileDialogs::Answer answer = dialogs_.askAboutChangedFile(session_.name());
    return answer == FileDialogs::Answer::Keep ? saveAs()
                                               : answer == FileDialogs::Answer::Discard && saveTo(session_.path());
}

bool LevelFiles::fileIsAsItWas() const {
    return digestOf(session_.path()) == fileDigest_;
}

bool LevelFiles::saveAs() {
    QString path = dialogs_.askSceneToSave(suggestedPath("mortise"));
    if (path.isEmpty())
        return false;
    if (!path.endsWith(".mortise", Qt::CaseInsensitive)) {
        dialogs_.showFailure(tr("The level was not saved."),
                             tr("The name must end in .mortise. Other formats are under File > Export."));
        return false;
    }
    return saveTo(path);
}

void LevelFiles::exportAs() {
    const QString path = dialogs_.askFileToExport(lastExport_.isEmpty() ? suggestedPath("glb") : lastExport_);
    if (!path.isEmpty())
        exportTo(lastExport_ = path, {});
}

void LevelFiles::exportForEngine() {
    ExportOptions options = rememberedOptions();
    if (options.file.empty())
        options.file = suggestedPath("glb").toStdString();
    ExportDialog dialog(window_, session_, dialogs_, options);
    if (dialog.exec() != QDialog::Accepted)
        return;
    SceneSettings settings = session_.document().settings();
    ExportOptions kept = dialog.options();
    kept.file = rebasedPath(kept.file, {}, session_.document().folder());
    settings.exporting = fieldsOf(kept);
    session_.run([&](Workbench& bench) { bench.document.apply(tr("Export settings"), {SetSettings{settings}}); });
    lastExport_.clear();
    exportAgain();
}

ExportOptions LevelFiles::rememberedOptions() {
    ExportOptions options;
    reportingFailure(tr("The level's export settings cannot be used."), [&] {
        options = exportOptionsIn(session_.document().settings().exporting);
        // A scene from elsewhere must not have a save write over just any file.
        if (const QString file = QString::fromStdString(std::exchange(options.file, {})); !file.isEmpty()) {
            if (!formatToWrite(file).info().writesMeshes)
                throw Error(tr("%1 is not of a format that holds meshes").arg(file));
            options.file = file.toStdString();
        }
    });
    options.file = rebasedPath(options.file, session_.document().folder(), {});
    return options;
}

void LevelFiles::exportAgain() {
    if (!lastExport_.isEmpty())
        exportTo(lastExport_, {});
    else if (const ExportOptions options = rememberedOptions(); !options.file.empty())
        exportTo(QString::fromStdString(options.file), options);
    else
        exportAs();
}

bool LevelFiles::offerRecovery() {
    for (std::unique_ptr<RecoverySlot>& slot : RecoverySlot::claimAbandoned()) {
        const QString path = slot->levelPath();
        const QString name = path.isEmpty() ? tr("Untitled") : fileNameOf(path);
        const FileDialogs::Answer answer = dialogs_.askToRecover(name, slot->storedAt());
        if (answer == FileDialogs::Answer::Discard)
            slot->clear();
        if (answer != FileDialogs::Answer::Keep)
            continue;
        std::unique_ptr<Document> document;
        reportingFailure(tr("The work could not be recovered."), [&] {
            document = readInBackground(
                name, [&](Progress& progress) { return std::make_unique<Document>(slot->scene(&progress)); });
        });
        if (document) {
            document->undoStack().resetClean();
            session_.open(std::move(document), path);
            autosave_.adopt(std::move(slot));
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
    if (!session_.modified() && (fileDigest_.isEmpty() || QFileInfo::exists(session_.path())))
        return true;
    const FileDialogs::Answer answer = dialogs_.askToSave(session_.name());
    return answer == FileDialogs::Answer::Keep ? save() : answer == FileDialogs::Answer::Discard;
}

bool LevelFiles::reportingFailure(const QString& what, const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const Error& error) {
        dialogs_.showFailure(what, error.message());
    } catch (const std::bad_alloc&) {
        dialogs_.showFailure(what, tr("There is not enough memory."));
    }
    return false;
}

std::unique_ptr<Document>
LevelFiles::readInBackground(const QString& name, const std::function<std::unique_ptr<Document>(Progress&)>& read) {
    std::unique_ptr<Document> document;
    const bool finished =
        waitForJob(window_, tr("Reading %1…").arg(name), Cancelling::Allowed, [&](Progress& progress) {
            document = read(progress);
            document->moveToThread(thread());
        });
    return finished ? std::move(document) : nullptr;
}

bool LevelFiles::saveTo(const QString& path) {
    session_.editor().cancel();
    return reportingFailure(tr("The level was not saved. Any older file is as it was."), [&] {
        Warnings warnings;
        const Scene scene = session_.document().scene();
        waitForJob(window_, tr("Saving %1…").arg(fileNameOf(path)), Cancelling::Refused,
                   [&](Progress&) { saveScene(scene, path, warnings); });
        session_.markSaved(path);
        fileDigest_ = digestOf(path);
        rememberRecentFile(path);
        Q_EMIT session_.told(tr("Saved %1").arg(fileNameOf(path)));
        if (const ExportOptions options = rememberedOptions(); options.onSave && !options.file.empty())
            exportTo(QString::fromStdString(options.file), options);
    });
}

void LevelFiles::exportTo(const QString& path, const ExportOptions& options) {
    session_.editor().cancel();
    reportingFailure(tr("The level was not exported. Any older file is as it was."), [&] {
        const Document& document = session_.document();
        const QString label = tr("Exporting %1…").arg(fileNameOf(path));
        // While the viewports' level is behind, the export gets one of its own.
        std::optional<Builder> own;
        if (!session_.rebuilder().current()) {
            own.emplace(document).collect();
            if (!waitForJob(window_, label, Cancelling::Allowed, [&](Progress& progress) { own->evaluate(&progress); }))
                return;
            own->publish();
        }
        const Builder& builder = own ? *own : session_.rebuilder().builder();
        Warnings warnings;
        waitForJob(window_, label, Cancelling::Refused, [&](Progress&) {
            if (formatToWrite(path).info().writesMeshes) {
                checkBrushes(builder, warnings);
                exportMeshes(exportLevelOf(document, builder, ExportScope::Everything, options, warnings), path,
                             warnings);
            } else {
                saveScene(document.scene(), path, warnings);
            }
        });
        Q_EMIT warned(warnings);
        Q_EMIT session_.told(tr("Exported %1").arg(QDir::toNativeSeparators(path)));
    });
}

QString LevelFiles::nearbyFolder() const {
    const QString near = session_.path().isEmpty() ? recentFiles().value(0) : session_.path();
    return near.isEmpty() ? QDir::homePath() : QFileInfo(near).absolutePath();
}

QString LevelFiles::suggestedPath(const QString& extension) const {
    return QDir(nearbyFolder()).filePath(QFileInfo(session_.name()).completeBaseName() + '.' + extension);
}

} // namespace mortise::ui
