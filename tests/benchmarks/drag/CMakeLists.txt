add_executable(benchmark_drag main.cpp)
target_link_libraries(benchmark_drag PRIVATE mortise_ui mortise_plugins Qt6::Test)
