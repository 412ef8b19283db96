# The programs link this. Sanitizers and heap profilers bring an allocator of their own, so it can be turned off.
option(MORTISE_MIMALLOC "Allocate with mimalloc, on huge pages" ON)

add_library(mortise_allocator OBJECT freed_memory.cpp)
target_include_directories(mortise_allocator PUBLIC ${PROJECT_SOURCE_DIR})
target_link_libraries(mortise_allocator PRIVATE TBB::tbb)
if(MORTISE_MIMALLOC)
    find_package(mimalloc REQUIRED)
    target_sources(mortise_allocator PRIVATE huge_pages.cpp out_of_memory.cpp)
    target_compile_definitions(mortise_allocator PRIVATE MORTISE_MIMALLOC)
    target_link_libraries(mortise_allocator PUBLIC mimalloc)
endif()
