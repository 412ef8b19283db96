#pragma once

#include "core/geometry/progress.h"

#include <tbb/parallel_for.h>

namespace mortise::csg {

/// Calls `work(i)` for each i below `count` on all threads, and adds `share` to the progress. False if cancelled.
template <typename Work>
bool inParallel(std::size_t count, Progress* progress, double share, const Work& work) {
    tbb::parallel_for(tbb::blocked_range<std::size_t>(0, count), [&](const tbb::blocked_range<std::size_t>& range) {
        for (std::size_t i = range.begin(); i < range.end() && !(progress && progress->cancelled); ++i)
            work(i);
        if (progress)
            progress->done += share * static_cast<double>(range.size()) / static_cast<double>(count);
    });
    return !(progress && progress->cancelled);
}

} // namespace mortise::csg
