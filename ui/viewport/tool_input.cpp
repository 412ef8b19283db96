#include "ui/viewport/tool_input.h"

#include "ui/render/qt_vectors.h"
#include "ui/viewport/viewport.h"
#include "ui/window/session.h"

#include <QKeyEvent>

namespace mortise::ui {
namespace {

std::optional<KeyPress> keyPressOf(const QKeyEvent& event) {
    switch (event.key()) {
    case Qt::Key_Escape: return KeyPress{KeyPress::Kind::Escape};
    case Qt::Key_Return:
    case Qt::Key_Enter: return KeyPress{KeyPress::Kind::Enter};
    case Qt::Key_Tab: return KeyPress{KeyPress::Kind::Tab};
    case Qt::Key_Backspace: return KeyPress{KeyPress::Kind::Backspace};
    default: break;
    }
    const QString text = event.text();
    if (text.size() != 1 || !text[0].isPrint() || event.modifiers().testFlag(Qt::ControlModifier))
        return std::nullopt;
    return KeyPress{KeyPress::Kind::Character, text[0].unicode()};
}

} // namespace

void ToolInput::press(const QMouseEvent& event) {
    follow(event);
    pressed_ = true;
    if (event.type() == QEvent::MouseButtonDblClick)
        session_.editor().doubleClick(pointer());
    else
        session_.editor().press(pointer());
    session_.rebuilder().catchUp();
}

void ToolInput::move(const QMouseEvent& event) {
    follow(event);
    moveAgain();
}

void ToolInput::release(const QMouseEvent& event) {
    if (!std::exchange(pressed_, false))
        return;
    follow(event);
    session_.editor().release(pointer());
    session_.rebuilder().catchUp();
}

void ToolInput::drill(const QWheelEvent& event) {
    follow(event);
    // A touchpad sends a notch in many small parts.
    wheelRest_ += event.angleDelta().y();
    if (const int notches = wheelRest_ / QWheelEvent::DefaultDeltasPerStep; notches != 0) {
        wheelRest_ %= QWheelEvent::DefaultDeltasPerStep;
        session_.editor().drill(pointer(), notches > 0 ? 1 : -1);
    }
}

void ToolInput::moveAgain() {
    if (!place_)
        return;
    session_.editor().move(pointer());
    session_.rebuilder().catchUp();
}

void ToolInput::leave() {
    if (std::exchange(place_, std::nullopt))
        session_.editor().leave();
}

void ToolInput::interrupt() {
    pressed_ = false;
    if (session_.editor().busy())
        session_.editor().cancel();
}

bool ToolInput::wants(const QKeyEvent& event) const {
    const std::optional<KeyPress> press = keyPressOf(event);
    return press && session_.editor().wantsKey(*press);
}

void ToolInput::key(const QKeyEvent& event) {
    session_.editor().key(keyPressOf(event).value());
    session_.rebuilder().catchUp();
}

void ToolInput::followModifiers(const QKeyEvent& event) {
    const Qt::KeyboardModifier modifier = event.key() == Qt::Key_Shift     ? Qt::ShiftModifier
                                          : event.key() == Qt::Key_Control ? Qt::ControlModifier
                                          : event.key() == Qt::Key_Alt     ? Qt::AltModifier
                                                                           : Qt::NoModifier;
    if (modifier == Qt::NoModifier)
        return;
    modifiers_.setFlag(modifier, event.type() == QEvent::KeyPress);
    moveAgain();
}

void ToolInput::follow(const QSinglePointEvent& event) {
    place_ = event.position();
    modifiers_ = event.modifiers();
}

Pointer ToolInput::pointer() const {
    return {viewport_.view(), fromQt(*place_), modifiers_.testFlag(Qt::ShiftModifier),
            modifiers_.testFlag(Qt::ControlModifier), modifiers_.testFlag(Qt::AltModifier)};
}

} // namespace mortise::ui
