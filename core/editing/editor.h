#pragma once

#include "core/editing/input.h"
#include "core/editing/overlay.h"
#include "core/editing/workbench.h"

namespace mortise {

class Error;
struct LevelUpdate;

/// Messages are written to follow a file's name and a colon. This one is to stand alone.
[[nodiscard]] QString asSentence(const Error& error);

/// Takes the viewports' events, runs the tools with them, and says what to draw. It never throws.
class Editor : public QObject {
    Q_OBJECT

public:
    /// All three must outlive it. The level is read here, and in no other thread.
    Editor(Document& document, Selection& selection, const Level& level);
    ~Editor() override;

    /// Call it after each update of the level.
    void levelUpdated(const LevelUpdate& update);

    [[nodiscard]] ToolKind tool() const;
    void setTool(ToolKind tool);
    [[nodiscard]] const EditSettings& settings() const;
    void setSettings(const EditSettings& settings);

    void press(const Pointer& pointer);
    /// With the button up or down; also when only a modifier or the camera has changed.
    void move(const Pointer& pointer);
    void release(const Pointer& pointer);
    /// In place of the second press.
    void doubleClick(const Pointer& pointer);
    /// Selects the next node behind (+1) or in front (-1).
    void drill(const Pointer& pointer, int steps);
    void leave();
    /// Whether the key is the tools' now, before any shortcut.
    [[nodiscard]] bool wantsKey(const KeyPress& key) const;
    void key(const KeyPress& key);

    /// Whether a gesture is under way. Drawing goes on with the button up.
    [[nodiscard]] bool busy() const;
    void cancel();

    /// Runs one of commands.h, after cancelling any gesture. False, after `refused`, if it throws `Error`.
    bool run(const std::function<void(Workbench&)>& command);
    [[nodiscard]] const Workbench& workbench() const;

    /// `underPointer`: whether the last pointer event came from this view, which then shows the sizes by the cursor.
    [[nodiscard]] Overlay overlay(const View& view, bool underPointer) const;
    /// What the mouse and the modifiers do now.
    [[nodiscard]] QString hint() const;
    /// The surface under a pixel, for the camera to orbit or zoom to.
    [[nodiscard]] std::optional<Vec3> pointAt(const View& view, const Vec2& pixel) const;
    /// Empty if nothing is selected.
    [[nodiscard]] Bounds selectionBounds() const;

Q_SIGNALS:
    /// The overlay or the hint may be different.
    void changed();
    /// Why something was not done, as plain text.
    void refused(const QString& reason);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace mortise
