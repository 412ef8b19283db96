find_package(Qt6 6.4 REQUIRED COMPONENTS LinguistTools)

mortise_library(translations Qt6::Core)
file(GLOB sources CONFIGURE_DEPENDS *.ts)
qt_add_lrelease(mortise_translations TS_FILES ${sources} QM_FILES_OUTPUT_VARIABLE compiled OPTIONS -silent)
qt_add_resources(mortise_translations translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})

if(MORTISE_TESTS)
    add_test(NAME translations COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/update.py --check)
endif()
