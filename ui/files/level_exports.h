#pragma once

#include "core/formats/export_options.h"

#include <QObject>

class QWidget;

namespace mortise::ui {

class FileDialogs;
class Session;

/// The exports of the File menu. One that fails or is cancelled writes nothing.
class LevelExports : public QObject {
    Q_OBJECT

public:
    LevelExports(Session& session, QWidget& window, const FileDialogs& dialogs);

    void exportAs();
    /// Asks for the options, and keeps them in the scene.
    void exportForEngine();
    /// As the last export did, or else as the scene remembers.
    void exportAgain();
    /// Exports if the scene asks for that with every save.
    void followSave();

private:
    /// With `file` made absolute. The defaults, after telling the user, if they make no sense.
    [[nodiscard]] ExportOptions rememberedOptions() const;
    void exportTo(const QString& path, const ExportOptions& options);
    /// False if the user cancels.
    bool write(const QString& path, const ExportOptions& options, QStringList& warnings);

    Session& session_;
    QWidget& window_;
    const FileDialogs& dialogs_;
    /// The last export's file, if that export did not follow the scene's options.
    QString lastExport_;
};

} // namespace mortise::ui
