// On ordinary pages, up to half of a first evaluation goes on page faults, and those barely run in parallel.

#include <mimalloc.h>

namespace {

void askForHugePages() {
    mi_option_enable(mi_option_large_os_pages);
    // Otherwise the first 32 MB of each further thread are on ordinary pages, which is all that most levels need.
    mi_option_set(mi_option_eager_commit_delay, 0);
}

// It has to run before the first allocation, which Qt makes while its libraries are being loaded.
[[gnu::section(".preinit_array"), gnu::used]] void (*const beforeAnyLibrary)() = askForHugePages;

} // namespace
