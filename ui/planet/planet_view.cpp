#include "ui/planet/planet_view.h"

#include "ui/panels/quantity.h"
#include "ui/render/colours.h"
#include "ui/render/renderer.h"
#include "ui/viewport/world_painter.h"
#include "ui/window/session.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace mortise::ui {
namespace {

using std::chrono::milliseconds;

/// Pictures in motion shrink while they take longer than this, down to the least scale.
constexpr milliseconds smoothFrame{45};
constexpr double leastScale = 0.4;

void paintPlate(QPainter& painter, const QRect& area, Qt::Alignment corner, const QString& text) {
    const int flags = static_cast<int>(corner) | Qt::TextWordWrap;
    const QRect box = painter.boundingRect(area.adjusted(16, 13, -16, -13), flags, text);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(16, 18, 22, 150));
    painter.drawRoundedRect(box.adjusted(-8, -5, 8, 5), 5, 5);
    painter.setPen(colours::text);
    painter.drawText(box, flags, text);
}

} // namespace

PlanetView::PlanetView(Session& session) : Inspector(session, Follows::Level, milliseconds(0)), preview_(session) {
    setObjectName("planetPicture");
    setAccessibleName(tr("Planet"));
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setMinimumSize(200, 150);
    soon_.setSingleShot(true);
    atRest_.setSingleShot(true);
    atRest_.setInterval(milliseconds(250));
    connect(&preview_, &PlanetPreview::changed, this, &PlanetView::redraw);
    connect(&soon_, &QTimer::timeout, this, &PlanetView::drawMoving);
    connect(&atRest_, &QTimer::timeout, this, [this] { draw(devicePixelRatio() < 1.5 ? 1.5 : 1); });
}

bool PlanetView::settled() const {
    return !isVisible() ||
           (preview_.settled() && !soon_.isActive() && !atRest_.isActive() && cut_ == preview_.latest());
}

View PlanetView::viewFrom(const PlanetCamera& camera) const {
    return camera.view({width(), height()});
}

planet::Sight PlanetView::lodSight() const {
    const View view = viewFrom(preview_.frozen().value_or(preview_.camera()));
    const planet::Frustum frustum = frustumOf(view);
    return {{view.eye, preview_.settings().pixelError, width() * devicePixelRatio() / (2 * frustum.tangents.x)},
            frustum};
}

void PlanetView::redraw() {
    preview_.streamer().setSight(lodSight());
    setCursor(preview_.settings().dig ? Qt::CrossCursor : Qt::ArrowCursor);
    atRest_.stop();
    // Where the processor draws too, chunks that arrive must leave it time to build the next.
    const bool moved =
        preview_.camera().position != drawnFrom_.position || preview_.camera().forward() != drawnFrom_.forward();
    const milliseconds pause =
        moved || frameTime_ < smoothFrame || preview_.settled() ? milliseconds(3) : 2 * frameTime_;
    if (!soon_.isActive() || pause < soon_.remainingTimeAsDuration())
        soon_.start(pause);
}

void PlanetView::drawMoving() {
    if (pilot_.flying() && preview_.ground())
        pilot_.fly(QApplication::queryKeyboardModifiers().testFlag(Qt::ShiftModifier));
    QElapsedTimer clock;
    clock.start();
    draw(scale_);
    frameTime_ = milliseconds(clock.elapsed());
    if (frameTime_ > smoothFrame || frameTime_ < smoothFrame / 2)
        scale_ = std::clamp(scale_ * (frameTime_ > smoothFrame ? 0.8 : 1.25), leastScale, 1.0);
    if (cut_ && preview_.settled() && !soon_.isActive())
        atRest_.start();
}

void PlanetView::draw(double scale) {
    cut_ = preview_.latest();
    Engine* engine = session().renderer().engine();
    if (!scene_ && engine && cut_)
        scene_.emplace(*engine);
    picture_ = {};
    update();
    if (!scene_)
        return;
    counts_ = scene_->show(cut_, lodSight());
    if (!cut_ || !isVisible())
        return;
    drawnFrom_ = preview_.camera();
    picture_ =
        scene_->draw({preview_.description(), preview_.relief(), preview_.settings().show, drawnFrom_.position,
                      frustumOf(viewFrom(drawnFrom_)), size() * devicePixelRatio() * scale, preview_.streamer().now()});
    if (scale > 1)
        picture_ = picture_.scaled(size() * devicePixelRatio(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

void PlanetView::paintEvent(QPaintEvent*) {
    QPainter painter(this);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.fillRect(rect(), QColor(5, 6, 10));
    if (picture_.isNull() || !preview_.ground()) {
        QString why = session().renderer().problem().isEmpty() ? preview_.problem() : session().renderer().problem();
        if (why.isEmpty() && !preview_.ground())
            why = tr("This level has no planet yet. Choose one under Preset.");
        if (!why.isEmpty())
            paintPlate(painter, rect(), Qt::AlignCenter, why);
        return;
    }
    painter.drawImage(rect(), picture_);
    if (preview_.frozen())
        paintCulled(painter);
    paintPlate(painter, rect(), Qt::AlignLeft | Qt::AlignTop, figures());
}

/// A ring for each chunk that is not drawn, on the side that faces the camera, and the frozen camera's pyramid.
void PlanetView::paintCulled(QPainter& painter) const {
    const View view = viewFrom(drawnFrom_);
    const planet::Sight sight = lodSight();
    for (const planet::Cut::Leaf& leaf : cut_->leaves) {
        const planet::Extent& extent = leaf.chunk->extent;
        const planet::Visibility visibility = visibilityOf(extent, sight, cut_->core);
        const Vec3 middle = extent.origin + extent.axes * extent.box.centre();
        const std::optional<Vec2> pixel = view.project(middle);
        if (visibility == planet::Visibility::Drawn || !pixel || glm::dot(view.eye - middle, middle) < 0)
            continue;
        const double radius = std::min(leaf.chunk->cellSide * 5 / view.pixelSize(middle), 40.0);
        painter.setPen(QPen(visibility == planet::Visibility::BelowHorizon ? colours::axes[2] : colours::axes[0], 1.2));
        painter.drawEllipse(QPointF(pixel->x, pixel->y), radius, radius);
    }
    const WorldPainter world(painter, view);
    const QPen pen(colours::accent, 1.5);
    const Vec3& eye = sight.viewer.position;
    const auto corner = [&](int index) {
        const Vec2 side{index % 4 < 2 ? -1 : 1, (index + 1) % 4 < 2 ? -1 : 1};
        return eye + sight.frustum->axes * Vec3(side * sight.frustum->tangents, 1) * (glm::distance(eye, view.eye) / 5);
    };
    for (int index = 0; index < 4; ++index) {
        world.line(eye, corner(index), pen);
        world.line(corner(index), corner(index + 1), pen);
    }
}

QString PlanetView::figures() const {
    const double altitude = preview_.altitudeOf(drawnFrom_.position);
    const QString height = altitude < 10'000 ? tr("%L1 m").arg(altitude, 0, 'f', std::abs(altitude) < 100 ? 1 : 0)
                                             : tr("%L1 km").arg(altitude / 1000, 0, 'f', 0);
    QString text = tr("%1 above ground\n%L2 chunks · %L3 triangles\n%L4 outside the frustum · %L5 below the "
                      "horizon\n%L6 queued · %7")
                       .arg(height)
                       .arg(counts_.chunks[0])
                       .arg(counts_.triangles)
                       .arg(counts_.chunks[1])
                       .arg(counts_.chunks[2])
                       .arg(cut_->queued)
                       .arg(locale().formattedDataSize(static_cast<qint64>(cut_->bytes), 0));
    if (cut_->strain > 1)
        text += tr("\nMemory holds the error at %L1 px").arg(cut_->strain * preview_.settings().pixelError, 0, 'f', 1);
    return text;
}

bool PlanetView::event(QEvent* event) {
    switch (event->type()) {
    case QEvent::Show:
    case QEvent::Hide: preview_.setActive(event->type() == QEvent::Show); break;
    case QEvent::Resize: redraw(); break;
    case QEvent::FocusOut: pilot_.releaseAll(); break;
    case QEvent::ShortcutOverride: {
        const auto& press = static_cast<const QKeyEvent&>(*event);
        const bool plain = (press.modifiers() & ~Qt::ShiftModifier) == Qt::NoModifier;
        const bool stopsDigging = press.key() == Qt::Key_Escape && preview_.settings().dig;
        event->setAccepted(plain && (PlanetPilot::steersWith(press.key()) || press.key() == Qt::Key_F || stopsDigging));
        return true;
    }
    default: break;
    }
    return Inspector::event(event);
}

void PlanetView::mousePressEvent(QMouseEvent* event) {
    pressedAt_ = lastAt_ = event->position();
}

void PlanetView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF pixels = event->position() - std::exchange(lastAt_, event->position());
    const Vec2 shift = Vec2(pixels.x(), pixels.y()) * (devicePixelRatio() / lodSight().viewer.pixelsPerRadian);
    if (!preview_.ground())
        return;
    if (event->buttons().testFlag(Qt::RightButton))
        pilot_.look(shift * 2.0);
    else if (event->buttons() != Qt::NoButton)
        pilot_.pan(shift);
}

void PlanetView::mouseReleaseEvent(QMouseEvent* event) {
    const bool clicked = (event->position() - pressedAt_).manhattanLength() < QApplication::startDragDistance();
    if (!clicked || event->button() != Qt::LeftButton || !preview_.settings().dig || !cut_)
        return;
    const Ray ray = viewFrom(preview_.camera()).ray({event->position().x(), event->position().y()});
    if (const std::optional<double> distance = distanceAlong(*cut_, ray.origin, ray.direction))
        preview_.dig(ray.at(*distance));
}

void PlanetView::wheelEvent(QWheelEvent* event) {
    const Ray ray = viewFrom(preview_.camera()).ray({event->position().x(), event->position().y()});
    if (preview_.ground())
        pilot_.zoom(ray.direction, event->angleDelta().y() / 120.0);
}

void PlanetView::keyPressEvent(QKeyEvent* event) {
    if (PlanetPilot::steersWith(event->key())) {
        pilot_.setHeld(event->key(), true);
        soon_.start(0);
    } else if (event->key() == Qt::Key_F) {
        preview_.goToSelection();
    } else if (event->key() == Qt::Key_Escape) {
        preview_.changeSettings([](PlanetPreview::Settings& settings) { settings.dig.reset(); });
    } else {
        event->ignore();
    }
}

void PlanetView::keyReleaseEvent(QKeyEvent* event) {
    if (!event->isAutoRepeat())
        pilot_.setHeld(event->key(), false);
}

} // namespace mortise::ui
