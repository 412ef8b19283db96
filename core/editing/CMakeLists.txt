mortise_library(editing mortise_build mortise_assets)
set_target_properties(mortise_editing PROPERTIES AUTOMOC ON)
target_precompile_headers(mortise_editing PRIVATE <QCoreApplication> <QStringList> <algorithm> [["core/editing/workbench.h"]])
