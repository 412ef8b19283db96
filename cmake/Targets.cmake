# The sources in the calling folder and below it.
function(mortise_sources result)
    file(GLOB_RECURSE found CONFIGURE_DEPENDS *.cpp *.h)
    set(${result} ${found} PARENT_SCOPE)
endfunction()

# Compiles the sources of each folder ten at a time. Most of a file's time goes on headers, so this is twice as fast.
function(mortise_compile_in_batches target)
    foreach(source IN LISTS ARGN)
        if(NOT source MATCHES "\\.cpp$")
            continue()
        endif()
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME folder)
        list(APPEND in_${folder} ${source})
        list(LENGTH in_${folder} count)
        math(EXPR batch "(${count} - 1) / 10")
        set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder}_${batch})
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    # GCC takes a source in a batch for a header.
    target_compile_options(${target} PRIVATE
        $<$<AND:$<CXX_COMPILER_ID:GNU>,$<BOOL:$<TARGET_PROPERTY:UNITY_BUILD>>>:-Wno-subobject-linkage>)
endfunction()

# Makes the calling folder the static library mortise_<name>. Further arguments are what it links.
function(mortise_library name)
    mortise_sources(sources)
    add_library(mortise_${name} STATIC ${sources})
    mortise_compile_in_batches(mortise_${name} ${sources})
    target_include_directories(mortise_${name} PUBLIC ${PROJECT_SOURCE_DIR})
    target_link_libraries(mortise_${name} PUBLIC ${ARGN})
endfunction()

# For the libraries whose inner loops are the product's speed.
function(mortise_optimise_hard name)
    target_compile_options(mortise_${name} PRIVATE $<$<CONFIG:Release>:-O3> -fno-math-errno)
    set_target_properties(mortise_${name} PROPERTIES UNITY_BUILD OFF)
endfunction()

# Makes the calling folder the test program test_<name>. Further arguments are what it links.
function(mortise_tests name)
    mortise_sources(sources)
    add_executable(test_${name} ${sources})
    mortise_compile_in_batches(test_${name} ${sources})
    set_target_properties(test_${name} PROPERTIES AUTOMOC ON)
    target_link_libraries(test_${name} PRIVATE mortise_test_support ${ARGN})
    # Test code is compiled far more often than it is waited for.
    target_compile_options(test_${name} PRIVATE -O0)
    add_test(NAME ${name} COMMAND test_${name})
endfunction()
