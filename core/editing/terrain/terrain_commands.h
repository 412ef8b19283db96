#pragma once

#include "core/document/planet_description.h"
#include "core/editing/workbench.h"
#include "core/volume/recipe.h"

namespace mortise {

/// The selected node or the nearest above it that passes the test, or else the first in the level that does.
[[nodiscard]] NodeKey subjectOf(const Workbench& bench, const Level& level, bool (*test)(const Node&));

/// A step of that type that does something to be seen in a volume of that size, or that waits for a file.
[[nodiscard]] volume::Step starterStep(volume::Step::Type type, const Vec3& size);

enum class DigKind : std::uint8_t { Crater, Tunnel, Foundation };

/// A brush for under a planet, `size` metres wide, at a point of its ground. A tunnel runs the way one looks.
[[nodiscard]] Node digNode(DigKind kind, const Vec3& point, const Vec3& sight, double size);

namespace commands {

/// Grassy hills, first in the list, so that all that is there already cuts them or stands in them.
void addTerrain(Workbench& bench);
void addPlanet(Workbench& bench, const PlanetDescription& planet);

} // namespace commands

} // namespace mortise
