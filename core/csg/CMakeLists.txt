mortise_library(csg mortise_geometry)
mortise_optimise_hard(csg)
