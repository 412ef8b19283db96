find_package(hwy REQUIRED)

mortise_library(volume mortise_shapes)
mortise_optimise_hard(volume)
target_link_libraries(mortise_volume PRIVATE hwy::hwy)
