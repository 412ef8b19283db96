#include "ui/files/waiting.h"

#include <QEventLoop>
#include <QFutureWatcher>
#include <QLabel>
#include <QProgressDialog>
#include <QTimer>
#include <QtConcurrentRun>

namespace mortise::ui {
namespace {

constexpr std::chrono::milliseconds patience{300};

void showProgress(QWidget& window, const QString& label, Cancelling cancelling, Progress& progress,
                  const QFutureWatcher<void>& job) {
    constexpr int steps = 1000;
    QProgressDialog dialog(&window);
    auto* text = new QLabel(label);
    text->setTextFormat(Qt::PlainText);
    dialog.setLabel(text);
    dialog.setMinimumWidth(340);
    dialog.setAutoReset(false);
    if (cancelling == Cancelling::Refused)
        dialog.setCancelButton(nullptr);

    QTimer ticks;
    QObject::connect(&ticks, &QTimer::timeout, &dialog, [&] {
        // A job that does not tell its progress gets a bar that only shows that it is busy.
        dialog.setMaximum(progress.done > 0 ? steps : 0);
        dialog.setValue(static_cast<int>(progress.done * steps));
    });
    ticks.start(50);
    QObject::connect(&job, &QFutureWatcherBase::finished, &dialog, &QDialog::accept);
    QObject::connect(&dialog, &QProgressDialog::canceled, &dialog, &QDialog::reject);
    progress.cancelled = dialog.exec() != QDialog::Accepted && cancelling == Cancelling::Allowed;
}

} // namespace

bool waitForJob(QWidget& window, const QString& label, Cancelling cancelling,
                const std::function<void(Progress&)>& job) {
    Progress progress;
    std::exception_ptr failure;
    QFutureWatcher<void> watcher;
    QEventLoop loop;
    QObject::connect(&watcher, &QFutureWatcherBase::finished, &loop, &QEventLoop::quit);
    watcher.setFuture(QtConcurrent::run([&] {
        try {
            job(progress);
        } catch (...) {
            failure = std::current_exception();
        }
    }));

    QTimer impatient;
    impatient.setSingleShot(true);
    QObject::connect(&impatient, &QTimer::timeout, &loop, &QEventLoop::quit);
    impatient.start(patience);
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    impatient.stop();
    if (!watcher.isFinished())
        showProgress(window, label, cancelling, progress, watcher);
    if (!watcher.isFinished())
        loop.exec(QEventLoop::ExcludeUserInputEvents);
    watcher.waitForFinished();

    if (failure && !progress.cancelled)
        std::rethrow_exception(failure);
    return !progress.cancelled;
}

} // namespace mortise::ui
