mortise_library(formats mortise_document $<TARGET_NAME_IF_EXISTS:mortise_build>)
target_precompile_headers(mortise_formats PRIVATE <QCoreApplication> <QStringList> [["core/geometry/transform.h"]])
