#pragma once

#include "core/formats/export_level.h"

namespace mortise {

class OutputFiles;

/// Writes the `.mtl` file beside an OBJ, and the line that names it. Returns the name that each material has there.
[[nodiscard]] std::vector<std::string> writeMaterialLibrary(const std::vector<ExportMaterial>& materials,
                                                            OutputFiles& files);

} // namespace mortise
