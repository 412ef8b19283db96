#pragma once

#include "core/editing/selecting.h"
#include "core/editing/shapes/placed_brush.h"

namespace mortise::commands {

/// These throw `Error` if there are none.
[[nodiscard]] std::vector<NodeKey> requireNodes(const Workbench& bench);
[[nodiscard]] std::vector<PlacedBrush> requireBrushes(const Workbench& bench);

/// Makes all that `work` applies one undo step, or takes it back if it throws.
void asOneStep(Document& document, const QString& label, const std::function<void()>& work);

/// Puts nodes under a new one, where they act as they did, and selects it. Throws `Error` if there is no such place.
void gatherInto(Workbench& bench, const QString& label, const std::vector<NodeKey>& keys, Node holder);

/// The node's own material, or the nearest one above it.
[[nodiscard]] const std::string& inheritedMaterial(const Document& document, NodeKey key);

} // namespace mortise::commands
