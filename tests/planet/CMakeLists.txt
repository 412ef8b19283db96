mortise_tests(planet mortise_planet)
target_sources(test_planet PRIVATE ../volume/recipes.cpp)
# These tests walk whole meshes.
target_compile_options(test_planet PRIVATE -O1)
