# The programs link this. Sanitizers and heap profilers bring an allocator of their own, so it can be turned off.
option(MORTISE_MIMALLOC "Allocate with mimalloc, on huge pages" ON)

if(MORTISE_MIMALLOC)
    find_package(mimalloc REQUIRED)
    add_library(mortise_allocator OBJECT huge_pages.cpp)
    target_link_libraries(mortise_allocator PUBLIC mimalloc)
else()
    add_library(mortise_allocator INTERFACE)
endif()
