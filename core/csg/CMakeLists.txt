mortise_library(csg mortise_geometry)
