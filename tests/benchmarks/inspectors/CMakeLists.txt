add_executable(benchmark_inspectors main.cpp)
target_link_libraries(benchmark_inspectors PRIVATE mortise_ui mortise_plugins Qt6::Test)
