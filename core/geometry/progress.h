#pragma once

#include <atomic>

namespace mortise {

/// Shared between a long job and whoever waits for it on another thread.
struct Progress {
    /// From 0 to 1, set by the job.
    std::atomic<double> done = 0;
    /// Set by the one who waits.
    std::atomic<bool> cancelled = false;
};

} // namespace mortise
