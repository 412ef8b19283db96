#pragma once

#include "core/planet/dig.h"

/// The densities of a smooth planet: negative where it is solid, and roughly in metres.
namespace mortise::planet {

/// The distance above the height.
[[nodiscard]] volume::Expression bareDensity(const volume::Expression& height, double radius);

/// Less tunnels, which wind where two noises are both near 0, in some regions and near the surface. Where they
/// break through it they leave arches and overhangs.
[[nodiscard]] volume::Expression cavedDensity(const volume::Expression& bare, double bend, std::uint32_t seed);

[[nodiscard]] volume::Expression densityOf(const Dig& dig);

} // namespace mortise::planet
