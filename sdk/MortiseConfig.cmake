# Mortise::Evaluator is the CSG library, which needs no Qt. The component Plugin adds Mortise::Plugin, for plugins.
include(CMakeFindDependencyMacro)
find_dependency(glm)
get_filename_component(mortise_prefix "${CMAKE_CURRENT_LIST_DIR}/../../.." REALPATH)

function(mortise_import name)
    if(NOT TARGET Mortise::${name})
        add_library(Mortise::${name} INTERFACE IMPORTED)
        target_include_directories(Mortise::${name} INTERFACE "${mortise_prefix}/include/mortise")
        target_compile_features(Mortise::${name} INTERFACE cxx_std_20)
        # Inline code in the headers must round as the library's own copies of it do.
        target_compile_options(Mortise::${name} INTERFACE -ffp-contract=off)
        target_link_libraries(Mortise::${name} INTERFACE glm::glm ${ARGN})
    endif()
endfunction()

if("Plugin" IN_LIST Mortise_FIND_COMPONENTS)
    find_dependency(Qt6 6.4 COMPONENTS Core)
    mortise_import(Plugin Qt6::Core)
endif()
if(NOT Mortise_FIND_COMPONENTS STREQUAL "Plugin")
    find_dependency(TBB)
    mortise_import(Evaluator "${mortise_prefix}/lib/libmortise_csg.a" "${mortise_prefix}/lib/libmortise_geometry.a" TBB::tbb)
endif()
