#pragma once

#include "core/editing/workbench.h"

/// From what is pointed at to what is selected.
namespace mortise {

/// The outermost group or model around a node that is not entered, or else the node. A group counts as entered while
/// something in it is selected, and a layer always does.
[[nodiscard]] NodeKey selectableOf(const Workbench& bench, NodeKey key);
/// Each once, in the order of the document.
[[nodiscard]] std::vector<NodeKey> selectablesOf(const Workbench& bench, std::span<const PartId> parts);

/// Whether it or any node above it is.
[[nodiscard]] bool isLocked(const Document& document, NodeKey key);
[[nodiscard]] bool isSelected(const Workbench& bench, const Part& part);
/// The tops of the selection that are not locked. Selected faces stand for their brushes.
[[nodiscard]] std::vector<NodeKey> editableTops(const Workbench& bench);

/// The nodes with a brush or an entity that lies wholly within a rectangle of the view.
[[nodiscard]] std::vector<NodeKey> nodesWithin(const Workbench& bench, const View& view, const Vec2& from,
                                               const Vec2& to);
/// The faces of the result that lie in the plane of a hit on it.
[[nodiscard]] std::vector<FaceKey> coplanarFaces(const Workbench& bench, const Hit& hit);

} // namespace mortise
