cmake_minimum_required(VERSION 3.25)
project(GearPlugin LANGUAGES CXX)

if(NOT TARGET Mortise::Plugin)
    find_package(Mortise REQUIRED COMPONENTS Plugin)
endif()

add_library(gear MODULE gear_plugin.cpp)
set_target_properties(gear PROPERTIES AUTOMOC ON PREFIX "")
target_link_libraries(gear PRIVATE Mortise::Plugin)
