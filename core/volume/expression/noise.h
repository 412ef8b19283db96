#pragma once

#include "core/volume/expression/expression.h"

/// Perlin's gradient noise, with a hash in place of his table so that it has a seed, no period and no gathers.
/// The cell is found in doubles and the rest is done in floats, so it is as fine far from the origin as near it.
namespace mortise::volume {

namespace noise {

inline constexpr int mostOctaves = 28;
/// Cells are numbered in 32 bits.
inline constexpr double reach = 2e9;

inline constexpr std::array<std::uint32_t, 3> axisFactors{0x8DA6B343, 0xD8163841, 0xCB1AB31F};
inline constexpr std::uint32_t mixFactor = 0x2C1B3C6D;
/// A gradient runs along a diagonal of a face of the cube. The hash's thirds choose the axis that it lacks.
inline constexpr std::int32_t third = 715'827'882;

/// The greatest value, first derivative along an axis, and second derivative along one axis and along two, over
/// every choice of a cell's eight gradients, rounded up.
inline constexpr double greatestValue = 1.04;
inline constexpr double greatestSlope = 3.76;
inline constexpr double greatestBend = 12.2;
inline constexpr double greatestTwist = 11.0;
/// Brings values within -1 and 1.
inline constexpr double scale = 1 / greatestValue;

} // namespace noise

/// One layer of `fbm` or `ridged`: the noise at `point * frequency + shift`, times `weight`.
struct Octave {
    double frequency = 1;
    /// Keeps the octaves' zeros, at whole numbers, apart from each other and from the voxel grid.
    Vec3 shift{0};
    /// The weights of all octaves add up to 1.
    double weight = 1;
    std::uint32_t seed = 0;
};

[[nodiscard]] Octave octaveOf(const Instruction& fractal, int index);

/// From -1 to 1.
[[nodiscard]] double noiseAt(const Vec3& point, std::uint32_t seed);
/// The same, and its gradient.
[[nodiscard]] double noiseAt(const Vec3& point, std::uint32_t seed, Vec3& gradient);

/// `Fbm` is from -1 to 1. `Ridged`, which sums (1 - |noise|)², is from 0 to 1.
[[nodiscard]] double fractalAt(const Instruction& fractal, const Vec3& point);

} // namespace mortise::volume
