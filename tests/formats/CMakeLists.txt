mortise_tests(formats mortise_plugins)
target_precompile_headers(test_formats PRIVATE <QTest> [["core/document/document.h"]])
target_compile_definitions(test_formats PRIVATE MORTISE_CLI="$<TARGET_FILE:mortise-cli>")
add_dependencies(test_formats mortise-cli)
