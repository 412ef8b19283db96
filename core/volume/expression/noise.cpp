#include "core/volume/expression/noise.h"

#include <algorithm>
#include <cmath>

namespace mortise::volume {
namespace {

struct NoiseSample {
    float value = 0;
    std::array<float, 3> gradient{};
};

/// By the axis that is lacking, and then by three bits for the signs.
constexpr auto cornerGradients = [] {
    std::array<std::array<float, 3>, 24> table{};
    for (std::size_t entry = 0; entry < table.size(); ++entry)
        for (std::size_t axis = 0; axis < 3; ++axis)
            table[entry][axis] = axis == entry / 8 ? 0.0F : ((entry >> axis & 1) != 0 ? -1.0F : 1.0F);
    return table;
}();

/// What one corner of the cell would make of a point at an offset from it.
inline NoiseSample cornerSample(std::uint32_t hash, float x, float y, float z) {
    hash = (hash ^ hash >> 15) * noise::mixFactor;
    const auto choice = static_cast<std::int32_t>(hash);
    const unsigned lacking = unsigned{choice >= -noise::third} + unsigned{choice > noise::third};
    const std::array<float, 3>& gradient = cornerGradients[8 * lacking + (hash >> 16 & 7)];
    return {gradient[0] * x + gradient[1] * y + gradient[2] * z, gradient};
}

/// Along one axis, for the cell's two sides.
struct NoiseAxis {
    std::array<std::uint32_t, 2> hash{};
    std::array<float, 2> offset{};
    float fade = 0;
    float fadeSlope = 0;
};

inline NoiseAxis noiseAxis(double coordinate, int axis) {
    const double at = std::clamp(coordinate, -noise::reach, noise::reach);
    auto cell = static_cast<std::int32_t>(at);
    cell -= cell > at ? 1 : 0;
    const auto t = static_cast<float>(at - cell);
    const std::uint32_t hash = static_cast<std::uint32_t>(cell) * noise::axisFactors[axis];
    return {{hash, hash + noise::axisFactors[axis]},
            {t, t - 1},
            t * t * t * (t * (t * 6 - 15) + 10),
            30 * t * t * (t - 1) * (t - 1)};
}

template <int Axis>
inline NoiseSample blended(const NoiseSample& low, const NoiseSample& high, const NoiseAxis& along) {
    const auto mix = [&](float a, float b) { return a + along.fade * (b - a); };
    NoiseSample result{mix(low.value, high.value),
                       {mix(low.gradient[0], high.gradient[0]), mix(low.gradient[1], high.gradient[1]),
                        mix(low.gradient[2], high.gradient[2])}};
    result.gradient[Axis] += along.fadeSlope * (high.value - low.value);
    return result;
}

inline NoiseSample sampleNoise(const Vec3& point, std::uint32_t seed) {
    const NoiseAxis x = noiseAxis(point.x, 0);
    const NoiseAxis y = noiseAxis(point.y, 1);
    const NoiseAxis z = noiseAxis(point.z, 2);
    const auto edge = [&](int j, int k) {
        const std::uint32_t hash = y.hash[j] ^ z.hash[k] ^ seed;
        return blended<0>(cornerSample(hash ^ x.hash[0], x.offset[0], y.offset[j], z.offset[k]),
                          cornerSample(hash ^ x.hash[1], x.offset[1], y.offset[j], z.offset[k]), x);
    };
    return blended<2>(blended<1>(edge(0, 0), edge(1, 0), y), blended<1>(edge(0, 1), edge(1, 1), y), z);
}

} // namespace

Octave octaveOf(const Instruction& fractal, int index) {
    const auto frequency = static_cast<double>(1U << index);
    const double total = 2 - 2 / static_cast<double>(1U << fractal.octaves);
    std::uint32_t seed = (fractal.seed * 64 + static_cast<std::uint32_t>(index) + 1) * 0x9E3779B1;
    seed = (seed ^ seed >> 16) * 0x85EBCA6B;
    return {frequency, Vec3(0.8191725134, 0.6710436067, 0.5497004779) * (index + 1.0), 1 / (frequency * total), seed};
}

// Flattened, so that the work on gradients is dropped.
[[gnu::flatten]] double noiseAt(const Vec3& point, std::uint32_t seed) {
    return sampleNoise(point, seed).value * noise::scale;
}

[[gnu::flatten]] double noiseAt(const Vec3& point, std::uint32_t seed, Vec3& gradient) {
    const NoiseSample sample = sampleNoise(point, seed);
    gradient = Vec3(sample.gradient[0], sample.gradient[1], sample.gradient[2]) * noise::scale;
    return sample.value * noise::scale;
}

double fractalAt(const Instruction& fractal, const Vec3& point) {
    double sum = 0;
    for (int index = 0; index < fractal.octaves; ++index) {
        const Octave octave = octaveOf(fractal, index);
        const double value = noiseAt(point * octave.frequency + octave.shift, octave.seed);
        const double crest = 1 - std::abs(value);
        sum += (fractal.opcode == Opcode::Ridged ? crest * crest : value) * octave.weight;
    }
    return sum;
}

} // namespace mortise::volume
