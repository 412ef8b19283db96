mortise_library(bsp mortise_csg)
