#include "app/allocator/freed_memory.h"

#include <tbb/global_control.h>

#ifdef MORTISE_MIMALLOC
#include <mimalloc.h>
#endif

namespace mortise {

void returnFreedMemory() {
#ifdef MORTISE_MIMALLOC
    // Each thread has a heap of its own, which it keeps until it ends.
    tbb::task_scheduler_handle threads{tbb::attach{}};
    tbb::finalize(threads, std::nothrow);
    mi_collect(true);
#endif
}

} // namespace mortise
