find_package(hwy REQUIRED)

mortise_tests(volume mortise_volume hwy::hwy)
# These tests walk whole meshes.
target_compile_options(test_volume PRIVATE -O1)
target_precompile_headers(test_volume PRIVATE <QTest> [["core/geometry/bounds.h"]])
