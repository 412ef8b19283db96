mortise_library(formats mortise_build)
target_precompile_headers(mortise_formats PRIVATE <QCoreApplication> <QStringList> [["core/geometry/transform.h"]])
