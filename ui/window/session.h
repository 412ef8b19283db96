#pragma once

#include "core/document/error.h"
#include "core/editing/editor.h"
#include "ui/window/level_origin.h"
#include "ui/window/rebuilder.h"

#include <functional>

namespace mortise {
struct EntityClass;
}

namespace mortise::ui {

class Renderer;

/// The open level, and the chain that follows it: document, builder, tools, drawings, renderer. Opening another level
/// replaces all of these, so the rest of the window listens here and keeps no reference to them.
class Session : public QObject {
    Q_OBJECT

public:
    explicit Session(Renderer& renderer);
    ~Session() override;

    void open(std::unique_ptr<Document> document, LevelOrigin origin);
    /// With `editedSince`, the file does not hold the level as it is now.
    void markSaved(LevelOrigin origin, bool editedSince);
    [[nodiscard]] const LevelOrigin& origin() const { return origin_; }
    [[nodiscard]] const QString& path() const { return origin_.path; }
    [[nodiscard]] QString name() const { return origin_.name(); }
    [[nodiscard]] bool modified() const;

    [[nodiscard]] Renderer& renderer() const { return renderer_; }
    [[nodiscard]] Document& document() const;
    [[nodiscard]] Selection& selection() const;
    [[nodiscard]] Editor& editor() const;
    [[nodiscard]] Rebuilder& rebuilder() const;
    [[nodiscard]] const Level& level() const { return rebuilder().builder().level(); }
    [[nodiscard]] const LevelUpdate& lastUpdate() const { return lastUpdate_; }

    /// Runs a command, after cancelling any gesture. If it throws `Error`, tells the user why.
    void run(const std::function<void(Workbench&)>& command);
    /// The same, with all that it applies as one undo step, or taken back if it throws.
    void runAsOneStep(const QString& label, const std::function<void(Workbench&)>& command);
    void changeSettings(const std::function<void(EditSettings&)>& change);
    [[nodiscard]] bool gridShown() const { return gridShown_; }
    void setGridShown(bool shown);
    /// One undo step, or none if no node changes.
    void editNodes(const QString& label, std::span<const NodeKey> keys, const std::function<void(Node&)>& edit);

    [[nodiscard]] const std::map<std::string, EntityClass>& entityClasses() const;
    /// Reads images, FGD files and libraries again.
    void reloadAssets();

Q_SIGNALS:
    void replaced();
    /// The level has been built for the first time since it was opened.
    void firstBuilt();
    void levelUpdated();
    void selectionChanged();
    /// Or the scene's settings.
    void materialsChanged();
    void entityClassesChanged();
    void assetsReloaded();
    /// A step was made, undone or redone, or the level was saved.
    void historyChanged();
    void rebuildStateChanged();
    /// After any of the above.
    void changed();
    /// The tools' overlay or hint may be different.
    void toolsChanged();
    void gridChanged();

    /// For the status bar.
    void told(const QString& news);
    void refused(const QString& reason);
    /// What was odd about the file that was last read or written.
    void warned(const mortise::Warnings& warnings);

private:
    struct OpenLevel;

    void follow();
    void readEntityClasses();
    void showUpdate(const LevelUpdate& update);
    void showSelection();

    Renderer& renderer_;
    std::unique_ptr<OpenLevel> open_;
    LevelOrigin origin_;
    bool gridShown_ = true;
    LevelUpdate lastUpdate_;
};

} // namespace mortise::ui
