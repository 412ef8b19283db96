# The sources in the calling folder and below it.
function(mortise_sources result)
    file(GLOB_RECURSE found CONFIGURE_DEPENDS *.cpp *.h)
    set(${result} ${found} PARENT_SCOPE)
endfunction()

# Makes the calling folder the static library mortise_<name>. Further arguments are what it links.
function(mortise_library name)
    mortise_sources(sources)
    add_library(mortise_${name} STATIC ${sources})
    target_include_directories(mortise_${name} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(mortise_${name} PUBLIC ${ARGN})
endfunction()

# For the libraries whose inner loops are the product's speed.
function(mortise_optimise_hard name)
    target_compile_options(mortise_${name} PRIVATE $<$<CONFIG:Release>:-O3> -fno-math-errno)
endfunction()

# Makes the calling folder the test program test_<name>. Further arguments are what it links.
function(mortise_tests name)
    mortise_sources(sources)
    add_executable(test_${name} ${sources})
    set_target_properties(test_${name} PROPERTIES AUTOMOC ON)
    target_link_libraries(test_${name} PRIVATE mortise_test_support ${ARGN})
    # Test code is compiled far more often than it is waited for.
    target_compile_options(test_${name} PRIVATE -O0)
    add_test(NAME ${name} COMMAND test_${name})
endfunction()
