add_test(NAME package COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run ${PROJECT_BINARY_DIR})

# Plugins that must be skipped, whole or in part.
foreach(name future clashing)
    add_library(${name}_plugin MODULE ${name}_plugin.cpp)
    set_target_properties(${name}_plugin PROPERTIES AUTOMOC ON PREFIX "")
    target_link_libraries(${name}_plugin PRIVATE Qt6::Core glm::glm)
    target_include_directories(${name}_plugin PRIVATE ${PROJECT_SOURCE_DIR})
    target_compile_options(${name}_plugin PRIVATE -O0)
endforeach()
