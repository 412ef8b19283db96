#pragma once

#include "core/editing/tools/tool.h"

namespace mortise {

/// Digs, adds, flattens, smooths or paints the volume under the pointer, a ball at a time.
[[nodiscard]] std::unique_ptr<Tool> makeSculptTool(Workbench& bench);

} // namespace mortise
