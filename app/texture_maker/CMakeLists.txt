# `texture-maker resources/builtin/textures` makes the built-in textures again.
add_executable(texture-maker main.cpp noise.cpp patterns.cpp)
target_include_directories(texture-maker PRIVATE ${PROJECT_SOURCE_DIR})
target_link_libraries(texture-maker PRIVATE Qt6::Gui glm::glm)
