// Where mimalloc is built as C, its own `new` aborts when memory runs out. These throw, so the user can be told.
// Its `delete` frees what they return.

#include <mimalloc.h>

#include <new>

namespace {

void* orThrow(void* memory) {
    if (!memory)
        throw std::bad_alloc();
    return memory;
}

} // namespace

void* operator new(std::size_t size) {
    return orThrow(mi_malloc(size));
}

void* operator new[](std::size_t size) {
    return orThrow(mi_malloc(size));
}

void* operator new(std::size_t size, std::align_val_t alignment) {
    return orThrow(mi_malloc_aligned(size, static_cast<std::size_t>(alignment)));
}

void* operator new[](std::size_t size, std::align_val_t alignment) {
    return orThrow(mi_malloc_aligned(size, static_cast<std::size_t>(alignment)));
}
