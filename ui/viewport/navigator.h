#pragma once

#include "ui/viewport/camera.h"

#include <QElapsedTimer>
#include <QSet>
#include <QTimer>

#include <functional>

class QKeyEvent;
class QMouseEvent;
class QWheelEvent;

namespace mortise::ui {

/// Turns the right and middle buttons, the wheel and the flying keys into moves of a camera.
class Navigator : public QObject {
    Q_OBJECT

public:
    /// `pointAt` gives the point of the level that is seen at a place in the widget.
    Navigator(Camera& camera, const QWidget& widget, std::function<Vec3(const QPointF&)> pointAt);

    [[nodiscard]] bool active() const { return gesture_ != Gesture::None; }
    [[nodiscard]] bool flying() const { return gesture_ == Gesture::Look; }
    /// What the mouse and keys do during the present gesture.
    [[nodiscard]] QString hint() const;

    void press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    void release(const QMouseEvent& event);
    void wheel(const QWheelEvent& event);
    void key(const QKeyEvent& event);
    void stop();

Q_SIGNALS:
    void moved();
    void hintChanged();
    /// The right button went down and up, and did nothing in between.
    void rightClicked(const QPoint& globalPosition);

private:
    enum class Gesture : std::uint8_t { None, Look, Orbit, Pan };

    void fly();

    Camera& camera_;
    const QWidget& widget_;
    std::function<Vec3(const QPointF&)> pointAt_;
    Gesture gesture_ = Gesture::None;
    Qt::MouseButton button_ = Qt::NoButton;
    QPointF last_;
    Vec3 pivot_{0};
    bool used_ = false;
    QSet<int> keysDown_;
    double metresPerSecond_ = 8;
    QTimer flight_;
    QElapsedTimer sinceLastStep_;
};

} // namespace mortise::ui
