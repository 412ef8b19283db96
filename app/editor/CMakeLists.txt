mortise_sources(sources)
add_executable(mortise ${sources})
target_link_libraries(mortise PRIVATE mortise_ui mortise_plugins)
