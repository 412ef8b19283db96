#pragma once

#include "core/document/error.h"
#include "core/formats/export_options.h"
#include "ui/files/autosave.h"
#include "ui/files/file_dialogs.h"
#include "ui/files/mesh_watcher.h"

#include <functional>

namespace mortise {
class Document;
}

namespace mortise::ui {

/// What the File menu does. Nothing here loses work without asking, and what fails is told to the user.
class LevelFiles : public QObject {
    Q_OBJECT

public:
    LevelFiles(Session& session, QWidget& window);

    /// Folders and WADs in which the levels that are read from now on find their textures.
    void setTextureSources(const QStringList& sources) { textureSources_ = sources; }

    void newLevel();
    /// By its file's name without the extension.
    void openExample(const QString& name = "courtyard");
    [[nodiscard]] static QStringList examples();
    [[nodiscard]] static QString titleOfExample(const QString& name);
    void chooseAndOpen();
    void open(const QString& path);
    /// Opens without asking anything. Throws `Error`.
    void load(const QString& path);
    void chooseAndImport();
    void import(const QString& path);

    bool save();
    bool saveAs();
    void exportAs();
    /// Asks for the options, and keeps them in the scene.
    void exportForEngine();
    /// As the last export did, or else as the scene remembers.
    void exportAgain();

    /// Offers the work that a killed editor left. True if it is now open.
    bool offerRecovery();
    /// Offers to save. False if the user wants to stay.
    [[nodiscard]] bool close();

Q_SIGNALS:
    /// What was odd about the file that was last read or written.
    void warned(const mortise::Warnings& warnings);

private:
    [[nodiscard]] bool mayLeaveLevel();
    [[nodiscard]] bool fileIsAsItWas() const;
    bool reportingFailure(const QString& what, const std::function<void()>& work);
    /// Null if the user cancels.
    [[nodiscard]] std::unique_ptr<Document>
    readInBackground(const QString& name, const std::function<std::unique_ptr<Document>(Progress&)>& read);
    bool saveTo(const QString& path);
    /// With `file` made absolute. The defaults, after telling the user, if they make no sense.
    [[nodiscard]] ExportOptions rememberedOptions();
    void exportTo(const QString& path, const ExportOptions& options);
    [[nodiscard]] QString nearbyFolder() const;
    [[nodiscard]] QString suggestedPath(const QString& extension) const;

    Session& session_;
    QWidget& window_;
    FileDialogs dialogs_;
    Autosave autosave_;
    MeshWatcher meshWatcher_;
    QStringList textureSources_;
    /// The last export's file, if that export did not follow the scene's options.
    QString lastExport_;
    /// Of the level's file when it was last read or written here. Empty if there was none.
    QByteArray fileDigest_;
};

} // namespace mortise::ui
