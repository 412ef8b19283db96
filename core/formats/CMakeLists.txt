mortise_library(formats mortise_build mortise_assets)
target_compile_definitions(mortise_formats PRIVATE QT_NO_KEYWORDS)
target_precompile_headers(mortise_formats PRIVATE <QCoreApplication> <QStringList> [["core/geometry/transform.h"]])
