find_library(MORTISE_STB stb REQUIRED)
mortise_library(assets mortise_document ${MORTISE_STB})
target_precompile_headers(mortise_assets PRIVATE <QCoreApplication> <QDir> <QImage> [["core/geometry/transform.h"]])

set(resources ${PROJECT_SOURCE_DIR}/resources)
file(GLOB_RECURSE builtin_files CONFIGURE_DEPENDS ${resources}/builtin/*)
qt_add_resources(mortise_assets builtin PREFIX / BASE ${resources} FILES ${builtin_files})
