find_package(CLI11 REQUIRED)

mortise_sources(sources)
add_executable(mortise-cli ${sources})
target_link_libraries(mortise-cli PRIVATE mortise_allocator mortise_plugins mortise_inspect mortise_translations CLI11::CLI11)
mortise_host_plugins(mortise-cli)
target_compile_definitions(mortise-cli PRIVATE QT_NO_KEYWORDS MORTISE_VERSION="${PROJECT_VERSION}")
# CLI11 is slow to compile. Not -O0, since the linker would give these files' copies of std::string to the whole program.
set_source_files_properties(main.cpp export_flags.cpp PROPERTIES COMPILE_OPTIONS -O1)
