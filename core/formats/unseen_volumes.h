#pragma once

#include "core/formats/export_level.h"

namespace mortise {

/// Gives triggers, and a map's clip and hint brushes, materials that are wholly transparent. A game needs their shapes,
/// and a player must not see them. A material that something else shows is copied first.
void hideUnseenVolumes(ExportLevel& level);

} // namespace mortise
