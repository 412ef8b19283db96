mortise_library(document mortise_volume Qt6::Core Qt6::Gui)
set_target_properties(mortise_document PROPERTIES AUTOMOC ON)
target_precompile_headers(mortise_document PRIVATE <QCoreApplication> <QStringList> [["core/geometry/transform.h"]])
