#pragma once

#include "core/geometry/progress.h"

#include <QString>

#include <functional>

class QWidget;

namespace mortise::ui {

enum class Cancelling : std::uint8_t { Allowed, Refused };

/// Runs the job on another thread while the window goes on painting, but takes no input. If the job is slow, a dialog
/// shows its progress. False if the user cancelled it there. What the job throws is thrown on.
bool waitForJob(QWidget& window, const QString& label, Cancelling cancelling,
                const std::function<void(Progress&)>& job);

} // namespace mortise::ui
