#include "ui/viewport/viewport.h"

#include "ui/render/colours.h"
#include "ui/render/qt_vectors.h"
#include "ui/viewport/axis_widget.h"
#include "ui/viewport/overlay_painter.h"
#include "ui/window/session.h"

#include <QApplication>
#include <QKeyEvent>
#include <QPainter>

namespace mortise::ui {

Viewport::Viewport(Session& session, ViewKind kind)
    : session_(session), camera_(kind),
      navigator_(camera_, *this, [this](const QPointF& place) { return pointAt(place); }),
      shading_(camera_.orthographic() ? Shading::Wireframe : Shading::Shaded), tools_(session, *this) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::StrongFocus);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setMouseTracking(true);
    setMinimumSize(80, 60);
    session.renderer().addScreen(*this);
    connect(&navigator_, &Navigator::moved, this, &Viewport::cameraMoved);
    connect(&session, &Session::changed, this, [this] {
        const ToolKind tool = session_.editor().tool();
        const Qt::CursorShape shape =
            tool == ToolKind::Draw || tool == ToolKind::Clip ? Qt::CrossCursor : Qt::ArrowCursor;
        if (cursor().shape() != shape)
            setCursor(shape);
    });
    connect(&session, &Session::gridChanged, this, &Viewport::redraw);
    connect(&session, &Session::changed, this, qOverload<>(&QWidget::update));
    connect(&session, &Session::toolsChanged, this, qOverload<>(&QWidget::update));
}

View Viewport::view() const {
    View view = camera_.view({width(), height()});
    view.seeThrough = shading_ != Shading::Shaded;
    return view;
}

Vec3 Viewport::pointAt(const QPointF& place) const {
    if (const std::optional<Vec3> surface = session_.editor().pointAt(view(), fromQt(place)))
        return *surface;
    const Ray ray = view().ray(fromQt(place));
    if (camera_.orthographic())
        return ray.at(glm::dot(camera_.eye() - ray.origin, ray.direction));
    const double farthest = 10 + 4 * std::abs(ray.origin.y);
    return ray.at(std::min(farthest, ray.distanceTo(Plane{{0, 1, 0}, 0}).value_or(farthest)));
}

void Viewport::setCamera(const Camera& camera) {
    camera_ = camera;
    redraw();
}

void Viewport::fit(std::span<const Bounds> boxes, int coveredWidth) {
    const int covered = std::min(coveredWidth, width() / 2);
    camera_.frame(boxes, {width() - covered, height()});
    camera_.pan(boxes.front().centre(), {-covered / 2, 0}, {width(), height()});
    redraw();
}

void Viewport::centreOn(const Bounds& bounds) {
    camera_.centreOn(bounds, {width(), height()});
    redraw();
}

void Viewport::setShading(Shading shading) {
    shading_ = shading;
    redraw();
    Q_EMIT shadingChanged();
}

std::optional<ViewFrame> Viewport::frame() const {
    if (!isVisible() || visibleRegion().isEmpty())
        return std::nullopt;
    return ViewFrame{view(), devicePixelRatio(), shading_,
                     session_.gridShown() ? session_.editor().settings().grid : 0};
}

void Viewport::present(QImage picture) {
    picture_ = std::move(picture);
    // Its alpha is whatever blending left there.
    picture_.reinterpretAsFormat(QImage::Format_RGB32);
    update();
}

bool Viewport::event(QEvent* event) {
    switch (event->type()) {
    case QEvent::Resize:
    case QEvent::Show:
    case QEvent::Move:
    case QEvent::ScreenChangeInternal: redraw(); break;
    case QEvent::MouseMove:
        // The keys follow the mouse from view to view, but are not taken from a field or a gesture.
        if (qobject_cast<Viewport*>(QApplication::focusWidget()) && !session_.editor().busy())
            setFocus();
        Q_EMIT entered();
        break;
    case QEvent::FocusIn: Q_EMIT entered(); break;
    case QEvent::Leave: tools_.leave(); break;
    case QEvent::FocusOut:
        navigator_.stop();
        tools_.interrupt();
        break;
    case QEvent::ShortcutOverride:
        event->setAccepted(navigator_.flying() || tools_.wants(*static_cast<QKeyEvent*>(event)));
        return true;
    case QEvent::KeyPress:
        // Before QWidget takes Tab to move the focus.
        if (auto* key = static_cast<QKeyEvent*>(event); !navigator_.flying() && tools_.wants(*key)) {
            tools_.key(*key);
            return true;
        }
        break;
    default: break;
    }
    return QWidget::event(event);
}

void Viewport::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    if (picture_.deviceIndependentSize() != QSizeF(size()))
        painter.fillRect(rect(), camera_.orthographic() ? colours::drawingBoard : colours::sky);
    painter.drawImage(0, 0, picture_);
    painter.setRenderHint(QPainter::Antialiasing);
    if (const QString& problem = session_.renderer().problem(); !problem.isEmpty()) {
        painter.drawText(rect().adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap, problem);
        return;
    }
    for (const ViewLayer* layer : layers_)
        layer->paintOver(painter, view());
    paintOverlay(painter, rect(), session_.editor().overlay(view(), tools_.hasPointer()));
    paintAxisWidget(painter, rect(), camera_);
}

void Viewport::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) {
        navigator_.press(*event);
    } else if (!navigator_.active()) {
        pressedAt_ = event->position();
        const auto holder = std::ranges::find_if(
            layers_, [&](ViewLayer* layer) { return layer->takeHold(view(), fromQt(pressedAt_)); });
        holder_ = holder == layers_.end() || session_.editor().busy() ? nullptr : *holder;
        if (!holder_)
            tools_.press(*event);
    }
}

void Viewport::mouseMoveEvent(QMouseEvent* event) {
    if (navigator_.active())
        navigator_.move(*event);
    else if (holder_ && event->buttons().testFlag(Qt::LeftButton))
        holder_->dragTo(view(), fromQt(event->position()));
    else
        tools_.move(*event);
}

void Viewport::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton)
        navigator_.release(*event);
    else if (std::exchange(holder_, nullptr) || layerTakesClick(*event))
        session_.editor().cancel();
    else
        tools_.release(*event);
}

bool Viewport::layerTakesClick(const QMouseEvent& release) {
    const bool plainClick = (release.position() - pressedAt_).manhattanLength() <= 4 &&
                            release.modifiers() == Qt::NoModifier && !session_.editor().busy();
    return plainClick &&
           std::ranges::any_of(layers_, [&](ViewLayer* layer) { return layer->takeClick(view(), fromQt(pressedAt_)); });
}

void Viewport::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier) && !navigator_.active())
        tools_.drill(*event);
    else
        navigator_.wheel(*event);
}

void Viewport::keyPressEvent(QKeyEvent* event) {
    if (navigator_.flying())
        navigator_.key(*event);
    else
        tools_.followModifiers(*event);
}

void Viewport::keyReleaseEvent(QKeyEvent* event) {
    keyPressEvent(event);
}

void Viewport::redraw() {
    session_.renderer().redraw(*this);
}

void Viewport::cameraMoved() {
    if (navigator_.active())
        tools_.leave();
    else
        tools_.moveAgain();
    redraw();
}

} // namespace mortise::ui
