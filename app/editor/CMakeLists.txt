mortise_sources(sources)
add_executable(mortise ${sources})
target_link_libraries(mortise PRIVATE mortise_allocator mortise_ui mortise_plugins)
mortise_host_plugins(mortise)

# The Help menu finds the manual in the same place here as in an installation.
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*)
set(copied ${PROJECT_BINARY_DIR}/share/mortise/manual)
add_custom_command(OUTPUT manual.stamp DEPENDS ${manual}
    COMMAND ${CMAKE_COMMAND} -E copy_directory ${PROJECT_SOURCE_DIR}/docs ${copied}
    COMMAND ${CMAKE_COMMAND} -E touch manual.stamp)
target_sources(mortise PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/manual.stamp)
