mortise_library(test_support Qt6::Test)
target_compile_definitions(mortise_test_support PUBLIC MORTISE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
