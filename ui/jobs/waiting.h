#pragma once

#include "core/geometry/progress.h"

#include <QString>

#include <functional>
#include <memory>
#include <optional>

class QWidget;

/// Jobs that the user waits for. Each runs on another thread while the window goes on painting, but takes no input and
/// cannot be closed. If it is slow, a dialog says so. What it throws is thrown on.
/// Timers go on too, and may edit the level, so a job works on a copy.
namespace mortise::ui {

/// For what must not stop half way, such as writing a file.
void waitForJob(QWidget& window, const QString& label, const std::function<void()>& job);

/// False as soon as the user cancels. The job is then left to end in its own time, so it must own all that it uses.
[[nodiscard]] bool waitOrCancel(QWidget& window, const QString& label, std::function<void(Progress&)> job);

/// The same for a job with a result. Nothing if the user cancels.
template <typename Job, typename Result = std::invoke_result_t<Job, Progress&>>
[[nodiscard]] std::optional<Result> waitForResult(QWidget& window, const QString& label, Job job) {
    const auto result = std::make_shared<std::optional<Result>>();
    if (!waitOrCancel(window, label,
                      [result, job = std::move(job)](Progress& progress) mutable { *result = job(progress); }))
        return std::nullopt;
    return std::move(*result);
}

} // namespace mortise::ui
