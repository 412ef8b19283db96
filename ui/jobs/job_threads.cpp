#include "ui/jobs/job_threads.h"

#include <QThreadPool>

namespace mortise::ui {

QThreadPool& jobThreads() {
    struct Pool : QThreadPool {
        // More than there are kinds of job. oneTBB shares out the cores among them.
        Pool() { setMaxThreadCount(32); }
    };
    static Pool pool;
    return pool;
}

} // namespace mortise::ui
