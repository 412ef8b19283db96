#pragma once

#include <cstddef>

namespace mortise::limits {

/// Metres from the origin along each axis.
inline constexpr double coordinate = 65536;
inline constexpr std::size_t planesPerBrush = 4096;
inline constexpr std::size_t trianglesPerMesh = 20'000'000;
/// After instances are expanded.
inline constexpr std::size_t brushes = 2'000'000;
/// Of all the generators that one file spells out.
inline constexpr std::size_t generatedFaces = 4'000'000;
/// Groups, models and instances within each other.
inline constexpr std::size_t nesting = 256;

} // namespace mortise::limits
