#include "ui/render/renderer.h"

#include "ui/render/level_drawings.h"

#include <QElapsedTimer>

namespace mortise::ui {
namespace {

constexpr std::chrono::milliseconds longestSlice{40};
// Input that has piled up during one frame is all handled before the next.
constexpr std::chrono::milliseconds pauseBeforeFrame{3};
constexpr std::chrono::milliseconds restAfter{220};
constexpr qint64 slowFrameMilliseconds = 25;

} // namespace

Renderer::Renderer() : problem_(openGlProblem()) {
    if (problem_.isEmpty())
        engine_ = std::make_unique<Engine>();
    soon_.setSingleShot(true);
    soon_.setInterval(pauseBeforeFrame);
    atRest_.setSingleShot(true);
    atRest_.setInterval(restAfter);
    connect(&soon_, &QTimer::timeout, this, &Renderer::drawStale);
    connect(&atRest_, &QTimer::timeout, this, [this] { draw(Picture::Draft, false); });
}

Renderer::~Renderer() = default;

void Renderer::addScreen(Screen& screen) {
    views_.push_back({&screen});
}

void Renderer::setDrawings(LevelDrawings* drawings) {
    drawings_ = drawings;
    if (engine_)
        engine_->clear();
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
    bytesUploaded_ += engine_->upload(drawings_->batches());
    const Bounds changed = drawings_->takeChangedBounds();
    for (View& view : views_) {
        const std::optional<ViewFrame> frame = view.screen->frame();
        if (!frame || frame->maySee(changed))
            view.picture = Picture::Stale;
    }
    return true;
}

void Renderer::drawSoon() {
    if (!soon_.isActive())
        soon_.start();
}

void Renderer::drawStale() {
    if (upload())
        draw(Picture::Stale, slow_);
    else
        drawSoon();
}

void Renderer::draw(Picture which, bool draft) {
    std::vector<Engine::Request> requests;
    for (std::size_t i = 0; i < views_.size(); ++i) {
        std::optional<ViewFrame> frame = views_[i].screen->frame();
        if (frame && views_[i].picture == which) {
            frame->draft = draft;
            requests.push_back({i, *frame});
        }
    }
    if (!engine_ || requests.empty())
        return;

    QElapsedTimer clock;
    clock.start();
    std::vector<QImage> pictures = engine_->draw(requests);
    if (draft)
        atRest_.start();
    else
        slow_ = clock.elapsed() > slowFrameMilliseconds;

    for (std::size_t i = 0; i < requests.size(); ++i) {
        View& view = views_[requests[i].view];
        view.picture = draft ? Picture::Draft : Picture::Final;
        pictures[i].setDevicePixelRatio(requests[i].frame.pixelRatio);
        view.screen->present(std::move(pictures[i]));
    }
}

} // namespace mortise::ui
