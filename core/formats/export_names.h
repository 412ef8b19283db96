#pragma once

#include "core/formats/export_level.h"
#include "core/formats/export_options.h"

namespace mortise {

/// Names the colliders as the engine wants them. With a preset, it also makes all other names distinct, and free of
/// whatever that engine refuses or reads a meaning into.
void nameForEngine(ExportLevel& level, EnginePreset preset);

} // namespace mortise
