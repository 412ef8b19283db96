#pragma once

#include "core/editing/workbench.h"

/// What menus and keys do. Each is at most one undo step, and works on the selection unless it is given keys.
/// One that cannot be done throws `Error`, which says why, and changes nothing.
namespace mortise::commands {

// Selecting. Hidden and locked nodes are passed over.
void selectAll(Workbench& bench);
void selectNone(Workbench& bench);
void invertSelection(Workbench& bench);
/// These two replace the selected brushes with those that touch them, or lie wholly inside one of them.
void selectTouching(Workbench& bench);
void selectInside(Workbench& bench);
/// The brushes that have the material on any face.
void selectByMaterial(Workbench& bench, const std::string& material);
/// The brushes that share a material with the selected brushes or faces.
void selectSameMaterial(Workbench& bench);

// Values.
void setOperation(Workbench& bench, std::span<const NodeKey> keys, Operation operation);
void setHidden(Workbench& bench, std::span<const NodeKey> keys, bool hidden);
void setLocked(Workbench& bench, std::span<const NodeKey> keys, bool locked);
void rename(Workbench& bench, std::span<const NodeKey> keys, const std::string& name);
/// On the selected faces, or on every face of the selected nodes. Empty: the parent's.
void setMaterial(Workbench& bench, const std::string& material);
void hideSelection(Workbench& bench);
void isolateSelection(Workbench& bench);
void showAll(Workbench& bench);
void unlockAll(Workbench& bench);

// The tree.
/// At the end of the top list, selected.
void addNode(Workbench& bench, Node node);
void deleteSelection(Workbench& bench);
void duplicate(Workbench& bench);
/// Both keep the result as it is, or refuse.
void group(Workbench& bench);
void ungroup(Workbench& bench);
/// Keeps the nodes where they are in the world. They go before the child that is now at `index`; none: at the end.
void reparent(Workbench& bench, std::span<const NodeKey> keys, NodeKey parent, std::optional<std::size_t> index);

// Placing. Axes are the world's: 0 is X, 1 is Y and 2 is Z.
/// One grid step along the axis that is nearest to `direction`, such as a view's `right`.
void nudge(Workbench& bench, const Vec3& direction);
void flip(Workbench& bench, int axis);
/// Anticlockwise, seen from the axis's positive end. What is on the grid stays on it.
void turn(Workbench& bench, int axis, int quarters);
/// Does again all that was done to this selection, such as "duplicate, move up, move forward".
void repeatLast(Workbench& bench);

// Brushes. They reach the brushes in selected groups too.
void hollow(Workbench& bench);
/// The edges selected in the vertex tool, or else those of the selected faces or brushes.
void chamfer(Workbench& bench);
void convexMerge(Workbench& bench);
void snapToGrid(Workbench& bench);

// Generators.
/// Puts the selection under a new array or mirror of that type.
void repeatSelection(Workbench& bench, const std::string& type);
/// Replaces the selected shapes with their pieces, and arrays with their copies.
void convertToBrushes(Workbench& bench);

// Subdivision surfaces.
/// Makes cages of the selected brushes and meshes.
void subdivide(Workbench& bench);
/// By one grid step: the faces whose corners are all selected in the vertex tool. They stay selected.
void extrudeCageFaces(Workbench& bench);
/// Of the edges between the corners selected in the vertex tool, or else of all edges.
void changeSharpness(Workbench& bench, double change);

// Text and other scenes.
/// The selection as a scene file, in world space, with the materials and prefabs that it uses.
[[nodiscard]] std::string copyText(const Workbench& bench);
/// Adds a scene's nodes at the end of the top list and selects them, for pasting and importing. With a name, they go
/// into a group of their own, so that what they subtract stays within them.
void insertScene(Workbench& bench, Scene scene, const std::string& groupName = {});

} // namespace mortise::commands
