option(MORTISE_FUZZING "Link the fuzzer, which needs Clang" OFF)

add_library(fuzz_entry OBJECT fuzz_entry.cpp number_mutator.cpp)
target_link_libraries(fuzz_entry PUBLIC mortise_formats)
if(MORTISE_FUZZING)
    add_executable(fuzz)
    target_link_libraries(fuzz PRIVATE fuzz_entry mortise_plugins)
    target_link_options(fuzz PRIVATE -fsanitize=fuzzer)
endif()
