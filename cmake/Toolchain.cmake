set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

option(MORTISE_WERROR "Treat warnings as errors" OFF)
# Fused multiply-adds would void the error bounds of the exact predicates, and vary from machine to machine.
add_compile_options(-Wall -Wextra -ffp-contract=off $<$<BOOL:${MORTISE_WERROR}>:-Werror>)
# Designated initialisers leave fields at their defaults on purpose.
add_compile_options(-Wno-missing-field-initializers)

# CGAL 5.5 has templates that Clang rejects even unused.
add_compile_options($<$<CXX_COMPILER_ID:Clang>:-fdelayed-template-parsing>
    $<$<CXX_COMPILER_ID:Clang>:-Wno-delayed-template-parsing-in-cxx20>)

find_program(MORTISE_CCACHE ccache)
if(MORTISE_CCACHE)
    set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR}
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${MORTISE_CCACHE})
endif()
find_program(MORTISE_MOLD mold)
if(MORTISE_MOLD)
    add_link_options(-fuse-ld=mold)
endif()
