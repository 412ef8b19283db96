mortise_tests(formats mortise_plugins)
target_precompile_headers(test_formats PRIVATE <QTest> [["core/document/document.h"]])
target_compile_definitions(test_formats PRIVATE MORTISE_CLI="$<TARGET_FILE:mortise-cli>")
add_dependencies(test_formats mortise-cli)

# TSan crashes in the clone() by which QProcess starts a program, so it gets the suites that start none.
if(CMAKE_CXX_FLAGS MATCHES "sanitize=thread")
    foreach(suite Assets Export Map MeshMending MeshNode MeshReading Released)
        add_test(NAME formats-${suite} COMMAND test_formats ${suite}Test)
    endforeach()
endif()
