find_package(Qt6 REQUIRED COMPONENTS Test)

add_subdirectory(support)
add_subdirectory(geometry)
add_subdirectory(csg)
add_subdirectory(document)
add_subdirectory(build)
add_subdirectory(editing)
add_subdirectory(formats)
add_subdirectory(ui)

if(MORTISE_BENCHMARKS)
    add_subdirectory(benchmarks/drag)
endif()
