#pragma once

#include "ui/files/autosave.h"
#include "ui/files/file_dialogs.h"
#include "ui/files/level_exports.h"
#include "ui/files/mesh_watcher.h"

namespace mortise::ui {

/// Opens, imports, saves and recovers levels. Nothing here loses work without asking, and what fails is told to the
/// user.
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
    [[nodiscard]] LevelExports& exports() { return exports_; }

    /// Offers the work that a killed editor left. True if it is now open.
    bool offerRecovery();
    /// Offers to save. False if the user wants to stay.
    [[nodiscard]] bool close();

private:
    [[nodiscard]] bool mayLeaveLevel();
    [[nodiscard]] bool fileIsAsItWas() const;
    bool saveTo(const QString& path);

    Session& session_;
    QWidget& window_;
    FileDialogs dialogs_;
    LevelExports exports_;
    Autosave autosave_;
    MeshWatcher meshWatcher_;
    QStringList textureSources_;
};

} // namespace mortise::ui
