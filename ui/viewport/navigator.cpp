#include "ui/viewport/navigator.h"

#include "ui/render/qt_vectors.h"

#include <QKeyEvent>
#include <QWidget>

namespace mortise::ui {
namespace {

constexpr double lookDegreesPerPixel = 0.22;
constexpr double orbitDegreesPerPixel = 0.35;
constexpr double clickSlack = 3;
constexpr double zoomPerNotch = 0.84;

} // namespace

Navigator::Navigator(Camera& camera, const QWidget& widget, std::function<Vec3(const QPointF&)> pointAt)
    : camera_(camera), widget_(widget), pointAt_(std::move(pointAt)) {
    flight_.setInterval(12);
    connect(&flight_, &QTimer::timeout, this, &Navigator::fly);
}

QString Navigator::hint() const {
    if (flying())
        return tr("W A S D: fly · Q E: down, up · Shift: faster · Wheel: speed, %L1 m/s")
            .arg(metresPerSecond_, 0, 'f', 1);
    return gesture_ == Gesture::Orbit ? tr("Orbiting the point under the cursor") : tr("Panning");
}

void Navigator::press(const QMouseEvent& event) {
    if (active() || (event.button() != Qt::RightButton && event.button() != Qt::MiddleButton))
        return;
    // Some window managers keep Alt+drag for themselves.
    const bool orbits = event.modifiers().testAnyFlags(Qt::AltModifier | Qt::ControlModifier);
    if (event.button() == Qt::MiddleButton || camera_.orthographic())
        gesture_ = Gesture::Pan;
    else
        gesture_ = orbits ? Gesture::Orbit : Gesture::Look;
    button_ = event.button();
    last_ = event.position();
    pivot_ = pointAt_(last_);
    used_ = false;
    Q_EMIT hintChanged();
}

void Navigator::move(const QMouseEvent& event) {
    const Vec2 pixels = fromQt(event.position() - last_);
    if (!used_ && glm::length(pixels) < clickSlack)
        return;
    used_ = true;
    last_ = event.position();
    switch (gesture_) {
    case Gesture::Look: camera_.turn(pixels * lookDegreesPerPixel); break;
    case Gesture::Orbit: camera_.orbit(pivot_, pixels * orbitDegreesPerPixel); break;
    case Gesture::Pan: camera_.pan(pivot_, pixels, {widget_.width(), widget_.height()}); break;
    case Gesture::None: return;
    }
    Q_EMIT moved();
}

void Navigator::release(const QMouseEvent& event) {
    if (!active() || event.button() != button_)
        return;
    stop();
    if (button_ == Qt::RightButton && !used_)
        Q_EMIT rightClicked(event.globalPosition().toPoint());
}

void Navigator::wheel(const QWheelEvent& event) {
    const double factor = std::pow(zoomPerNotch, event.angleDelta().y() / 120.0);
    used_ = true;
    if (flying()) {
        metresPerSecond_ = std::clamp(metresPerSecond_ / factor, 0.25, 2000.0);
        Q_EMIT hintChanged();
    } else {
        camera_.zoom(pointAt_(event.position()), factor);
        Q_EMIT moved();
    }
}

void Navigator::key(const QKeyEvent& event) {
    if (event.isAutoRepeat())
        return;
    if (event.type() == QEvent::KeyPress)
        keysDown_.insert(event.key());
    else
        keysDown_.remove(event.key());

    if (keysDown_.isEmpty()) {
        flight_.stop();
    } else if (!flight_.isActive()) {
        flight_.start();
        sinceLastStep_.start();
    }
}

void Navigator::stop() {
    gesture_ = Gesture::None;
    keysDown_.clear();
    flight_.stop();
    Q_EMIT hintChanged();
}

void Navigator::fly() {
    const auto axis = [&](int plus, int minus) {
        return (keysDown_.contains(plus) ? 1.0 : 0.0) - (keysDown_.contains(minus) ? 1.0 : 0.0);
    };
    const Vec3 direction = axis(Qt::Key_W, Qt::Key_S) * camera_.forward() +
                           axis(Qt::Key_D, Qt::Key_A) * camera_.right() + axis(Qt::Key_E, Qt::Key_Q) * Vec3(0, 1, 0);
    const double seconds = std::min(sinceLastStep_.restart() / 1000.0, 0.25);
    if (direction == Vec3(0))
        return;
    used_ = true;
    camera_.move(direction * seconds * metresPerSecond_ * (keysDown_.contains(Qt::Key_Shift) ? 3.0 : 1.0));
    Q_EMIT moved();
}

} // namespace mortise::ui
