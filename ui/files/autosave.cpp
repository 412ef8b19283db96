#include "ui/files/autosave.h"

#include "core/document/document.h"
#include "ui/jobs/job_threads.h"
#include "ui/window/session.h"

#include <QtConcurrentRun>

namespace mortise::ui {

Autosave::Autosave(Session& session) : session_(session) {
    due_.setSingleShot(true);
    due_.setInterval(std::chrono::seconds(2));
    connect(&due_, &QTimer::timeout, this, &Autosave::store);
    connect(&session, &Session::replaced, this, &Autosave::discard);
    connect(&session, &Session::historyChanged, this, &Autosave::follow);
    connect(&job_, &QFutureWatcherBase::finished, this, &Autosave::finish);
}

Autosave::~Autosave() {
    job_.waitForFinished();
}

void Autosave::adopt(std::shared_ptr<RecoverySlot> slot) {
    discard();
    slot_ = std::move(slot);
    stored_ = true;
}

void Autosave::discard() {
    due_.stop();
    job_.waitForFinished();
    if (std::exchange(stored_, false))
        slot_->clear();
}

void Autosave::follow() {
    if (!session_.modified())
        discard();
    else if (!due_.isActive())
        due_.start();
}

void Autosave::store() {
    // Half a drag is not work that anyone wants back.
    if (job_.isRunning() || session_.document().inTransaction()) {
        due_.start();
        return;
    }
    stored_ = true;
    job_.setFuture(
        QtConcurrent::run(&jobThreads(), [this, scene = session_.document().scene(), origin = session_.origin()] {
            try {
                slot_->store(scene, origin);
                return QString();
            } catch (const Error& error) {
                return error.message();
            } catch (const std::bad_alloc&) {
                return tr("There is not enough memory.");
            }
        }));
}

// A full disk may get room again. The user is told only once.
void Autosave::finish() {
    const QString failure = job_.result();
    const bool wasFailing = std::exchange(failing_, !failure.isEmpty());
    if (failing_ && !wasFailing)
        Q_EMIT session_.refused(tr("Autosave failed: %1").arg(failure));
    if (failing_)
        follow();
}

} // namespace mortise::ui
