# What other programs build against. These headers are public: code that uses them keeps compiling.
set(public_headers
    core/csg/operation.h core/csg/patch.h core/csg/solid.h
    core/formats/plugin.h
    core/geometry/convex_hull.h core/geometry/plane.h core/geometry/transform.h core/geometry/triangle_mesh.h
    core/geometry/vector.h
    core/shapes/generator.h core/shapes/outline.h core/shapes/parameters.h core/shapes/piece.h
    core/shapes/polygon_mesh.h core/shapes/profile.h)
foreach(header IN LISTS public_headers)
    cmake_path(GET header PARENT_PATH folder)
    install(FILES ${PROJECT_SOURCE_DIR}/${header} DESTINATION include/mortise/${folder})
endforeach()

# A game may be a shared library itself.
set_target_properties(mortise_geometry mortise_csg PROPERTIES POSITION_INDEPENDENT_CODE ON)
target_compile_options(mortise_geometry PRIVATE -fno-semantic-interposition)
target_compile_options(mortise_csg PRIVATE -fno-semantic-interposition)
install(TARGETS mortise_geometry mortise_csg ARCHIVE DESTINATION lib)

include(CMakePackageConfigHelpers)
write_basic_package_version_file(MortiseConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES MortiseConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/MortiseConfigVersion.cmake DESTINATION lib/cmake/Mortise)
install(DIRECTORY gear-plugin maze DESTINATION share/mortise/sdk)

# A plugin links nothing of Mortise's, and finds what its headers declare in the program that loads it.
function(mortise_host_plugins program)
    set_target_properties(${program} PROPERTIES ENABLE_EXPORTS ON
        LINK_LIBRARY_OVERRIDE "WHOLE_ARCHIVE,mortise_geometry,mortise_shapes")
endfunction()

if(MORTISE_TESTS)
    add_library(Mortise::Evaluator ALIAS mortise_csg)
    add_library(Mortise::Plugin INTERFACE IMPORTED)
    target_include_directories(Mortise::Plugin INTERFACE ${PROJECT_SOURCE_DIR})
    target_link_libraries(Mortise::Plugin INTERFACE glm::glm Qt6::Core)
    set_target_properties(Mortise::Plugin PROPERTIES SYSTEM OFF)
    add_subdirectory(gear-plugin)
    add_subdirectory(maze)
endif()
