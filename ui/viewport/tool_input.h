#pragma once

#include "core/editing/input.h"

#include <QPointF>

class QKeyEvent;
class QMouseEvent;
class QSinglePointEvent;
class QWheelEvent;

namespace mortise::ui {

class Session;
class Viewport;

/// Hands one viewport's events to the tools, and brings the level up to date after each.
class ToolInput {
public:
    ToolInput(Session& session, const Viewport& viewport) : session_(session), viewport_(viewport) {}

    [[nodiscard]] bool hasPointer() const { return place_.has_value(); }

    void press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    void release(const QMouseEvent& event);
    void drill(const QWheelEvent& event);
    /// The mouse has not moved, but what is under it may have.
    void moveAgain();
    void leave();
    /// The release that would end the gesture may never come.
    void interrupt();

    [[nodiscard]] bool wants(const QKeyEvent& event) const;
    void key(const QKeyEvent& event);
    void followModifiers(const QKeyEvent& event);

private:
    void follow(const QSinglePointEvent& event);
    [[nodiscard]] Pointer pointer() const;

    Session& session_;
    const Viewport& viewport_;
    std::optional<QPointF> place_;
    Qt::KeyboardModifiers modifiers_;
    bool pressed_ = false;
    int wheelRest_ = 0;
};

} // namespace mortise::ui
