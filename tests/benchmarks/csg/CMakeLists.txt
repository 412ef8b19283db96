find_package(CGAL REQUIRED)

mortise_sources(sources)
add_executable(benchmark_csg ${sources})
target_link_libraries(benchmark_csg PRIVATE mortise_plugins CGAL::CGAL)
target_compile_definitions(benchmark_csg PRIVATE QT_NO_KEYWORDS)
# GCC 12 warns inside CGAL's own headers.
set_source_files_properties(corefinement.cpp PROPERTIES COMPILE_OPTIONS -Wno-maybe-uninitialized)
