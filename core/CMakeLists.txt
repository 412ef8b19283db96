# Each folder may link only those above it.
add_subdirectory(geometry)
add_subdirectory(csg)
add_subdirectory(bsp)
add_subdirectory(document)
add_subdirectory(build)
add_subdirectory(inspect)
add_subdirectory(editing)
add_subdirectory(formats)
