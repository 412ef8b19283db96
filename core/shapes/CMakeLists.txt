# Only headers of CGAL that need no number library are used.
find_path(MORTISE_CGAL_HEADERS CGAL/Simple_cartesian.h REQUIRED)
# OpenSubdiv's own package file names a static library that Debian leaves out.
find_path(MORTISE_OPENSUBDIV_HEADERS opensubdiv/far/topologyRefiner.h REQUIRED)
find_library(MORTISE_OPENSUBDIV osdCPU REQUIRED)

mortise_library(shapes mortise_geometry)
target_include_directories(mortise_shapes SYSTEM PRIVATE ${MORTISE_CGAL_HEADERS} ${MORTISE_OPENSUBDIV_HEADERS})
target_link_libraries(mortise_shapes PRIVATE ${MORTISE_OPENSUBDIV})
