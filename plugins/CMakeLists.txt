# Makes the calling folder a static Qt plugin. Further arguments are what it links.
function(mortise_format_plugin name)
    mortise_library(${name}_format mortise_formats ${ARGN})
    set_target_properties(mortise_${name}_format PROPERTIES AUTOMOC ON)
    target_compile_definitions(mortise_${name}_format PRIVATE QT_STATICPLUGIN QT_NO_KEYWORDS)
    target_link_libraries(mortise_plugins INTERFACE mortise_${name}_format)
endfunction()

# A program that links this has every format. Nothing refers to the imports, so they go in as an object file.
add_library(mortise_plugins INTERFACE)
add_library(mortise_plugin_imports OBJECT imports.cpp)
target_link_libraries(mortise_plugin_imports PRIVATE Qt6::Core)
target_link_libraries(mortise_plugins INTERFACE $<TARGET_OBJECTS:mortise_plugin_imports>)
add_dependencies(mortise_plugins mortise_plugin_imports)

add_subdirectory(assimp)
add_subdirectory(gltf)
add_subdirectory(map)
add_subdirectory(obj)
add_subdirectory(off)
add_subdirectory(ply)
add_subdirectory(scene)
add_subdirectory(stl)
