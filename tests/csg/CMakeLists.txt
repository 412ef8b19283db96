mortise_tests(csg mortise_csg)
