cmake_minimum_required(VERSION 3.25)
project(Mortise VERSION 0.1.0 LANGUAGES CXX)

include(cmake/Toolchain.cmake)
include(cmake/Targets.cmake)

option(MORTISE_TESTS "Build the tests" OFF)
option(MORTISE_BENCHMARKS "Build the benchmarks with the tests" OFF)

find_package(glm REQUIRED)
find_package(TBB REQUIRED)
find_package(Boost REQUIRED)
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Gui)

if(MORTISE_TESTS)
    enable_testing()
endif()

add_subdirectory(core)
add_subdirectory(translations)
add_subdirectory(sdk)
add_subdirectory(app/allocator)
add_subdirectory(plugins)
add_subdirectory(ui)
add_subdirectory(app/cli)
add_subdirectory(app/editor)
add_subdirectory(app/texture_maker)
add_subdirectory(installer)

if(MORTISE_TESTS)
    add_subdirectory(tests)
endif()
