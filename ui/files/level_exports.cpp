#include "ui/files/level_exports.h"

#include "core/document/document.h"
#include "core/document/scene_file.h"
#include "core/formats/engine_export.h"
#include "core/formats/files.h"
#include "core/formats/registry.h"
#include "ui/files/export_dialog.h"
#include "ui/files/file_dialogs.h"
#include "ui/files/recent_files.h"
#include "ui/jobs/waiting.h"
#include "ui/window/session.h"

#include <QDir>

namespace mortise::ui {
namespace {

/// Evaluates the scene anew: the viewports' level may be behind, and moves on while this runs.
ExportLevel gatherExport(Scene scene, const std::optional<Viewer>& viewer, const ExportOptions& options,
                         Progress& progress) {
    const Document document(std::move(scene));
    Builder builder(document, viewer);
    builder.collect();
    if (!builder.evaluate(&progress))
        return {};
    builder.publish();
    // What follows cannot tell how far it has come.
    progress.done = 0;
    Warnings warnings;
    checkBrushes(builder, warnings);
    ExportLevel level = exportLevelOf(document, builder, ExportScope::Everything, options, warnings);
    level.warnings = warnings + level.warnings;
    return level;
}

} // namespace

LevelExports::LevelExports(Session& session, QWidget& window, const FileDialogs& dialogs)
    : session_(session), window_(window), dialogs_(dialogs) {
    connect(&session, &Session::replaced, this, [this] { lastExport_.clear(); });
}

void LevelExports::exportAs() {
    const QString path = dialogs_.askFileToExport(lastExport_.isEmpty() ? suggestedPath(session_, "glb") : lastExport_);
    if (!path.isEmpty())
        exportTo(lastExport_ = path, {});
}

void LevelExports::exportForEngine() {
    ExportOptions options = rememberedOptions();
    if (options.file.empty())
        options.file = suggestedPath(session_, "glb").toStdString();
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

ExportOptions LevelExports::rememberedOptions() const {
    ExportOptions options;
    dialogs_.reportingFailure(tr("The level's export settings cannot be used."), [&] {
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

void LevelExports::exportAgain() {
    if (!lastExport_.isEmpty())
        exportTo(lastExport_, {});
    else if (const ExportOptions options = rememberedOptions(); !options.file.empty())
        exportTo(QString::fromStdString(options.file), options);
    else
        exportAs();
}

void LevelExports::followSave() {
    if (const ExportOptions options = rememberedOptions(); options.onSave && !options.file.empty())
        exportTo(QString::fromStdString(options.file), options);
}

void LevelExports::exportTo(const QString& path, const ExportOptions& options) {
    session_.editor().cancel();
    dialogs_.reportingFailure(tr("The level was not exported. Any older file is as it was."), [&] {
        Warnings warnings;
        if (!write(path, options, warnings))
            return;
        Q_EMIT session_.warned(warnings);
        Q_EMIT session_.told(tr("Exported %1").arg(QDir::toNativeSeparators(path)));
    });
}

bool LevelExports::write(const QString& path, const ExportOptions& options, Warnings& warnings) {
    const QString label = tr("Exporting %1…").arg(QFileInfo(path).fileName());
    const Scene scene = session_.document().scene();
    if (!formatToWrite(path).info().writesMeshes) {
        waitForJob(window_, label, [&] { saveScene(scene, path, warnings); });
        return true;
    }
    std::optional<ExportLevel> level = waitForResult(
        window_, label, [scene, viewer = session_.rebuilder().builder().viewer(), options](Progress& progress) {
            return gatherExport(scene, viewer, options, progress);
        });
    if (level)
        waitForJob(window_, label, [&] { exportMeshes(std::move(*level), path, warnings); });
    return level.has_value();
}

} // namespace mortise::ui
