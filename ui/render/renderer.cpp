#include "ui/render/renderer.h"

#include "ui/render/level_drawings.h"

#include <QElapsedTimer>

namespace mortise::ui {
namespace {

constexpr std::chrono::milliseconds longestSlice{40};
// Input that has piled up during one frame is all handled before the next.
constexpr std::chrono::milliseconds pauseBeforeFrame{3};
constexpr std::chrono::milliseconds restAfter{220};

// What a view's final picture may take, in milliseconds, for it to be antialiased while things move; to follow
// what is done in another view; and to be antialiased at all.
constexpr double fastView = 20;
constexpr double liveView = 50;
constexpr double bearableView = 700;
constexpr double antialiasingCost = 2;
/// After an upload of this size, the times of earlier pictures say nothing.
constexpr std::size_t bytesOfAnotherLevel = 4'000'000;

} // namespace

Renderer::Renderer() : problem_(openGlProblem()) {
    if (problem_.isEmpty())
        engine_ = std::make_unique<Engine>();
    soon_.setSingleShot(true);
    soon_.setInterval(pauseBeforeFrame);
    atRest_.setSingleShot(true);
    connect(&soon_, &QTimer::timeout, this, &Renderer::drawStale);
    connect(&atRest_, &QTimer::timeout, this, &Renderer::improveOne);
}

Renderer::~Renderer() = default;

void Renderer::addScreen(Screen& screen) {
    views_.push_back({&screen});
}

void Renderer::setDrawings(LevelDrawings* drawings) {
    drawings_ = drawings;
    if (engine_)
        engine_->clear();
    redrawAll();
}

void Renderer::setLightsShown(bool shown) {
    lightsShown_ = shown;
    redrawAll();
}

void Renderer::redrawAll() {
    for (View& view : views_)
        view.picture = Picture::Stale;
    drawSoon();
}

void Renderer::redraw(const Screen& screen) {
    for (View& view : views_)
        if (view.screen == &screen)
            view.picture = Picture::Stale;
    drawSoon();
}

void Renderer::drawingsChanged() {
    drawSoon();
}

bool Renderer::upload() {
    if (!engine_ || !drawings_)
        return true;
    if (!drawings_->catchUp(longestSlice))
        return false;
    const std::size_t bytes = engine_->upload(drawings_->batches());
    bytesUploaded_ += bytes;
    const Bounds changed = drawings_->takeChangedBounds();
    for (View& view : views_) {
        const std::optional<ViewFrame> frame = view.screen->frame();
        if (!frame || frame->maySee(changed))
            view.picture = Picture::Stale;
        if (bytes > bytesOfAnotherLevel)
            view.milliseconds = std::max(view.milliseconds, liveView);
    }
    return true;
}

void Renderer::drawSoon() {
    if (!soon_.isActive())
        soon_.start();
}

void Renderer::drawStale() {
    if (!upload()) {
        drawSoon();
        return;
    }
    for (View& view : views_)
        if (view.picture == Picture::Stale && (view.milliseconds < liveView || view.screen->attended()))
            draw(view, view.milliseconds > fastView);
    atRest_.start(restAfter);
}

// One at a time, so that the user is heard in between.
void Renderer::improveOne() {
    for (const Picture worst : {Picture::Stale, Picture::Draft}) {
        for (View& view : views_) {
            if (engine_ && !soon_.isActive() && view.picture == worst && view.screen->frame()) {
                draw(view, worst == Picture::Stale);
                atRest_.start(pauseBeforeFrame);
                return;
            }
        }
    }
}

void Renderer::draw(View& view, bool draft) {
    std::optional<ViewFrame> frame = view.screen->frame();
    if (!engine_ || !frame)
        return;
    frame->draft = draft;
    if (lightsShown_ && drawings_ && frame->shading == Shading::Shaded)
        frame->lighting = lightingOf(drawings_->lights(), *frame);
    QElapsedTimer clock;
    clock.start();
    QImage picture = engine_->draw(&view - views_.data(), *frame);
    view.milliseconds = static_cast<double>(clock.elapsed()) * (draft ? antialiasingCost : 1);
    view.picture = draft && view.milliseconds < bearableView ? Picture::Draft : Picture::Final;
    picture.setDevicePixelRatio(frame->pixelRatio);
    view.screen->present(std::move(picture));
}

} // namespace mortise::ui
