#include "core/volume/expression/noise.h"

#include <algorithm>
#include <cmath>

namespace mortise::volume {
namespace {

struct NoiseSample {
    float value = 0;
    glm::vec3 gradient{0};
};

/// What one corner of the cell would make of a point at `offset` from it.
NoiseSample cornerSample(std::uint32_t hash, const glm::vec3& offset) {
    hash = (hash ^ hash >> 15) * noise::mixFactor;
    const auto choice = static_cast<std::int32_t>(hash);
    const bool lacksX = choice < -noise::third;
    const bool lacksZ = choice > noise::third;
    const auto part = [&](bool present, int bit) {
        return static_cast<float>(static_cast<int>(present) * (1 - 2 * static_cast<int>(hash >> bit & 1)));
    };
    const glm::vec3 gradient{part(!lacksX, 16), part(lacksX || lacksZ, 17), part(!lacksZ, 18)};
    return {gradient.x * offset.x + gradient.y * offset.y + gradient.z * offset.z, gradient};
}

template <bool WithGradient>
NoiseSample sampleNoise(const Vec3& point, std::uint32_t seed) {
    glm::vec3 within{0};
    std::array<std::array<std::uint32_t, 2>, 3> hashes{};
    for (int axis = 0; axis < 3; ++axis) {
        const double at = std::clamp(point[axis], -noise::reach, noise::reach);
        const double cell = std::floor(at);
        within[axis] = static_cast<float>(at - cell);
        hashes[axis][0] = static_cast<std::uint32_t>(static_cast<std::int32_t>(cell)) * noise::axisFactors[axis];
        hashes[axis][1] = hashes[axis][0] + noise::axisFactors[axis];
    }
    const auto blend = [&](const NoiseSample& low, const NoiseSample& high, int axis) {
        const float t = within[axis];
        const float fade = t * t * t * (t * (t * 6 - 15) + 10);
        NoiseSample blended{low.value + fade * (high.value - low.value)};
        if constexpr (WithGradient) {
            blended.gradient = low.gradient + fade * (high.gradient - low.gradient);
            blended.gradient[axis] += 30 * t * t * (t - 1) * (t - 1) * (high.value - low.value);
        }
        return blended;
    };
    const auto corner = [&](int x, int y, int z) {
        return cornerSample(hashes[0][x] ^ hashes[1][y] ^ hashes[2][z] ^ seed, within - glm::vec3(x, y, z));
    };
    const auto edge = [&](int y, int z) { return blend(corner(0, y, z), corner(1, y, z), 0); };
    const auto face = [&](int z) { return blend(edge(0, z), edge(1, z), 1); };
    return blend(face(0), face(1), 2);
}

} // namespace

Octave octaveOf(const Instruction& fractal, int index) {
    const auto frequency = static_cast<double>(1U << index);
    const double total = 2 - 2 / static_cast<double>(1U << fractal.octaves);
    std::uint32_t seed = (fractal.seed * 64 + static_cast<std::uint32_t>(index) + 1) * 0x9E3779B1;
    seed = (seed ^ seed >> 16) * 0x85EBCA6B;
    return {frequency, Vec3(0.8191725134, 0.6710436067, 0.5497004779) * (index + 1.0), 1 / (frequency * total), seed};
}

double noiseAt(const Vec3& point, std::uint32_t seed) {
    return sampleNoise<false>(point, seed).value * noise::scale;
}

double noiseAt(const Vec3& point, std::uint32_t seed, Vec3& gradient) {
    const NoiseSample sample = sampleNoise<true>(point, seed);
    gradient = Vec3(sample.gradient) * noise::scale;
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
