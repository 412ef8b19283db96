#pragma once

#include "core/document/error.h"
#include "core/document/scene.h"

namespace mortise {

/// The scene as a Valve 220 map. Maps have no subtraction, so brushes that are cut go as convex pieces of the result.
[[nodiscard]] std::string mapText(Scene scene, double unitsPerMetre, Warnings& warnings);

} // namespace mortise
