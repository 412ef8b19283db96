mortise_tests(ui mortise_ui mortise_plugins)
target_compile_definitions(test_ui PRIVATE MORTISE_PROGRAM="$<TARGET_FILE:mortise>")
target_precompile_headers(test_ui PRIVATE <QTest> <QApplication> <QMainWindow> <QFutureWatcher> <glm/mat4x4.hpp>)
add_dependencies(test_ui mortise)
