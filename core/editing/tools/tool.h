#pragma once

#include "core/editing/input.h"
#include "core/editing/tools/sketch.h"
#include "core/editing/workbench.h"

namespace mortise {

/// The numbers that were typed during a drag. They take the place of the mouse.
using Typed = std::span<const double>;

/// One gesture. The editor wraps it in a transaction, so it is one undo step and can be cancelled.
class Drag {
public:
    virtual ~Drag() = default;

    /// Of the undo step.
    [[nodiscard]] virtual QString label() const = 0;
    /// Edits the document to match. If it throws `Error`, the last good state stays and the reason is shown.
    virtual void follow(const Pointer& pointer, Typed typed) = 0;
    /// The button was released, or Enter was pressed. True if the gesture has another stage.
    virtual bool advance(const Pointer&) { return false; }

    virtual void draw(Sketch& sketch) const = 0;
    /// Shown beside the cursor.
    [[nodiscard]] virtual QString readout() const { return {}; }
    [[nodiscard]] virtual QString hint() const = 0;
};

/// What the mouse does between gestures, and which gesture a drag starts.
class Tool {
public:
    virtual ~Tool() = default;

    /// Nothing: the mouse has left the views.
    virtual void hover(const std::optional<Pointer>& pointer) = 0;
    virtual void click(const Pointer& pointer) = 0;
    virtual void doubleClick(const Pointer& pointer) = 0;
    /// May change the selection, but not yet the document. Null if there is nothing to drag.
    [[nodiscard]] virtual std::unique_ptr<Drag> beginDrag(const Pointer& press) = 0;
    /// Whether a click, too, begins a gesture, which then goes on with the button up.
    [[nodiscard]] virtual bool beginsByClick(const Pointer&) const { return false; }
    [[nodiscard]] virtual bool wantsKey(const KeyPress& key) const = 0;
    virtual void key(const KeyPress& key) = 0;
    /// The document or the selection has changed. It must be quick, since it is called at each step of a drag.
    virtual void forget() = 0;

    virtual void draw(Sketch& sketch) const = 0;
    [[nodiscard]] virtual QString hint() const = 0;
};

} // namespace mortise
