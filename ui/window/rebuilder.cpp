#include "ui/window/rebuilder.h"

#include "core/document/document.h"
#include "ui/jobs/job_threads.h"

#include <QtConcurrentRun>

namespace mortise::ui {
namespace {

// About what can be evaluated within a frame or two.
constexpr std::size_t mostBrushesAtOnce = 1000;

} // namespace

Rebuilder::Rebuilder(const Document& document) : builder_(document) {
    soon_.setSingleShot(true);
    connect(&soon_, &QTimer::timeout, this, &Rebuilder::catchUp);
    connect(&job_, &QFutureWatcherBase::finished, this, &Rebuilder::finish);
    connect(&document, &Document::settled, this, &Rebuilder::resume);
    soon_.start();
}

Rebuilder::~Rebuilder() {
    cancel();
    job_.waitForFinished();
}

void Rebuilder::catchUp() {
    if (busy() || paused_ || !builder_.stale())
        return;
    if (builder_.collect() <= mostBrushesAtOnce) {
        builder_.evaluate();
        Q_EMIT updated(builder_.publish());
        return;
    }
    progress_ = std::make_unique<Progress>();
    job_.setFuture(QtConcurrent::run(&jobThreads(), [this] { return builder_.evaluate(progress_.get()); }));
    Q_EMIT stateChanged();
}

void Rebuilder::cancel() {
    if (busy()) {
        progress_->cancelled = true;
        paused_ = true;
    }
}

void Rebuilder::resume() {
    paused_ = false;
    soon_.start();
}

void Rebuilder::finish() {
    progress_.reset();
    if (job_.result()) {
        paused_ = false;
        Q_EMIT updated(builder_.publish());
    }
    Q_EMIT stateChanged();
    soon_.start();
}

} // namespace mortise::ui
