#include "ui/jobs/waiting.h"

#include "ui/jobs/job_threads.h"
#include "ui/text/user_text.h"

#include <QCloseEvent>
#include <QEventLoop>
#include <QFutureWatcher>
#include <QLabel>
#include <QProgressDialog>
#include <QTimer>
#include <QtConcurrentRun>

namespace mortise::ui {
namespace {

constexpr std::chrono::milliseconds patience{300};

enum class Cancelling : std::uint8_t { Allowed, Refused };

/// Keeps a window open for as long as it lives.
class CloseGuard : public QObject {
public:
    explicit CloseGuard(QWidget& window) { window.installEventFilter(this); }

protected:
    bool eventFilter(QObject*, QEvent* event) override {
        if (event->type() == QEvent::Close)
            event->ignore();
        return event->type() == QEvent::Close;
    }
};

class WaitingDialog : public QProgressDialog {
public:
    WaitingDialog(QWidget& window, const QString& label, Cancelling cancelling, const Progress& progress)
        : QProgressDialog(&window), cancelling_(cancelling) {
        setLabel(plainLabel(oneLine(label)));
        setMinimumWidth(340);
        setAutoReset(false);
        setMaximum(0);
        if (cancelling == Cancelling::Refused) {
            setCancelButton(nullptr);
            guard_.emplace(*this);
        }
        connect(this, &QProgressDialog::canceled, this, &WaitingDialog::reject);
        connect(&ticks_, &QTimer::timeout, this, [this, &progress] { showShare(progress.done); });
        ticks_.start(50);
    }

    void reject() override {
        if (cancelling_ == Cancelling::Allowed)
            QProgressDialog::reject();
    }

private:
    /// A job that does not tell its progress gets a bar that only shows that it is busy.
    void showShare(double share) {
        constexpr int steps = 1000;
        setMaximum(share > 0 ? steps : 0);
        setValue(static_cast<int>(share * steps));
    }

    Cancelling cancelling_;
    std::optional<CloseGuard> guard_;
    QTimer ticks_;
};

bool runAndWait(QWidget& window, const QString& label, Cancelling cancelling, std::function<void(Progress&)> job) {
    const CloseGuard guard(window);
    const auto progress = std::make_shared<Progress>();
    QFutureWatcher<std::exception_ptr> watcher;
    QEventLoop loop;
    QObject::connect(&watcher, &QFutureWatcherBase::finished, &loop, &QEventLoop::quit);
    watcher.setFuture(QtConcurrent::run(&jobThreads(), [progress, job = std::move(job)]() -> std::exception_ptr {
        try {
            job(*progress);
            return nullptr;
        } catch (...) {
            return std::current_exception();
        }
    }));
    QTimer::singleShot(patience, &loop, &QEventLoop::quit);
    loop.exec(QEventLoop::ExcludeUserInputEvents);

    if (!watcher.isFinished()) {
        WaitingDialog dialog(window, label, cancelling, *progress);
        QObject::connect(&watcher, &QFutureWatcherBase::finished, &dialog, &QDialog::accept);
        if (dialog.exec() != QDialog::Accepted && cancelling == Cancelling::Allowed) {
            progress->cancelled = true;
            return false;
        }
    }
    if (const std::exception_ptr failure = watcher.result())
        std::rethrow_exception(failure);
    return true;
}

} // namespace

void waitForJob(QWidget& window, const QString& label, const std::function<void()>& job) {
    runAndWait(window, label, Cancelling::Refused, [&job](Progress&) { job(); });
}

bool waitOrCancel(QWidget& window, const QString& label, std::function<void(Progress&)> job) {
    return runAndWait(window, label, Cancelling::Allowed, std::move(job));
}

} // namespace mortise::ui
