#pragma once

#include "core/document/error.h"
#include "core/geometry/progress.h"
#include "ui/jobs/job_threads.h"

#include <QFutureWatcher>
#include <QtConcurrentRun>

#include <functional>

namespace mortise::ui {

/// Runs one job at a time on another thread. A new job cancels the one before, whose result is dropped.
template <typename Result>
class LatestJob {
public:
    /// It must own all that it uses.
    using Job = std::function<std::shared_ptr<const Result>(Progress&)>;

    /// `done` gets null and a reason if the job throws `Error` or runs out of memory.
    explicit LatestJob(std::function<void(std::shared_ptr<const Result>, const QString&)> done) {
        QObject::connect(&watcher_, &QFutureWatcherBase::finished, [this, done = std::move(done)] {
            const bool wanted = !std::exchange(progress_, nullptr)->cancelled;
            if (next_)
                start(std::exchange(next_, nullptr));
            else if (wanted)
                done(watcher_.result().first, watcher_.result().second);
        });
    }
    ~LatestJob() { cancel(); }

    [[nodiscard]] bool busy() const { return progress_ != nullptr; }

    /// False if there was nothing to cancel.
    bool cancel() {
        next_ = nullptr;
        if (busy())
            progress_->cancelled = true;
        return busy();
    }

    void start(Job job) {
        if (busy()) {
            cancel();
            next_ = std::move(job);
            return;
        }
        progress_ = std::make_shared<Progress>();
        watcher_.setFuture(QtConcurrent::run(&jobThreads(), [job = std::move(job), progress = progress_]() -> Outcome {
            try {
                return {job(*progress), {}};
            } catch (const Error& error) {
                return {nullptr, error.message()};
            } catch (const std::bad_alloc&) {
                return {nullptr, Error::tr("There is not enough memory.")};
            }
        }));
    }

private:
    using Outcome = std::pair<std::shared_ptr<const Result>, QString>;

    QFutureWatcher<Outcome> watcher_;
    std::shared_ptr<Progress> progress_;
    Job next_;
};

} // namespace mortise::ui
