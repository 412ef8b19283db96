#pragma once

#include <cstddef>
#include <cstdint>

/// The limits that only files and documents have. Those of the evaluator are in core/geometry/limits.h.
namespace mortise::limits {

inline constexpr std::int64_t fileBytes = std::int64_t{4} << 30;
inline constexpr std::size_t pointsPerHull = 65'536;
inline constexpr std::int64_t texelsPerImage = std::int64_t{8192} * 8192;
inline constexpr std::int64_t entriesPerWad = 1'000'000;
/// Properties and their options, with those of a base counted in each class that has it.
inline constexpr std::size_t definitionsPerFgd = 1'000'000;

// Of a whole scene, with its instances and arrays expanded.
inline constexpr std::size_t nodes = 8'000'000;
inline constexpr std::size_t faces = 100'000'000;
inline constexpr std::size_t volumes = 10'000;
inline constexpr std::size_t planets = 256;

} // namespace mortise::limits
