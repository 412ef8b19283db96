cmake_minimum_required(VERSION 3.25)
project(Maze LANGUAGES CXX)

if(NOT TARGET Mortise::Evaluator)
    find_package(Mortise REQUIRED)
endif()

add_executable(maze maze.cpp)
target_link_libraries(maze PRIVATE Mortise::Evaluator)
