#pragma once

#include "core/build/level.h"
#include "core/document/error.h"
#include "core/document/scene.h"
#include "core/planet/recipe.h"
#include "core/volume/viewer.h"

/// Planets stand in a level as parts with no shape and no children. What is under one digs its ground instead.
namespace mortise {

class Document;
namespace planet {
class Ground;
}

/// In the order of their nodes' keys.
[[nodiscard]] std::vector<const Part*> planetsIn(const Level& level);

/// The convex brushes under a planet node, in order, with groups, instances and generators opened out. Warns of
/// what cannot dig.
[[nodiscard]] std::vector<planet::DigBrush> digBrushesOf(const Document& document, NodeKey planet, Warnings& warnings);

/// Throws `Error`, which names the node.
[[nodiscard]] std::shared_ptr<const planet::Ground> groundOf(const Document& document, NodeKey planet,
                                                             Warnings& warnings);

/// The viewer as a part's own space has it.
[[nodiscard]] Viewer seenFromWithin(const Part& part, Viewer viewer);

/// The planet's part with a mesh and a patch, at the detail seen by the viewer, or else from afar. Throws `Error`.
[[nodiscard]] Part meshedPlanet(const Document& document, const Part& planet, const std::optional<Viewer>& viewer,
                                Warnings& warnings);

/// A mesh node of the ground under a viewer, who is in the planet's space. Throws `Error`.
[[nodiscard]] Node groundNode(std::shared_ptr<const planet::Ground> ground, const Viewer& viewer, double side);

} // namespace mortise
