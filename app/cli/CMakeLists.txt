find_package(CLI11 REQUIRED)

mortise_sources(sources)
add_executable(mortise-cli ${sources})
target_link_libraries(mortise-cli PRIVATE mortise_allocator mortise_plugins mortise_inspect CLI11::CLI11)
target_compile_definitions(mortise-cli PRIVATE QT_NO_KEYWORDS MORTISE_VERSION="${PROJECT_VERSION}")
# It only parses arguments, and CLI11 takes three times as long to compile with optimisation.
set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS -O0)
