#include "core/volume/expression/kernels.h"

#include "core/volume/expression/noise.h"

#include <algorithm>

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/volume/expression/kernels.cpp"
// clang-format off
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
// clang-format on

HWY_BEFORE_NAMESPACE();
namespace mortise::volume::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using Doubles = hn::CappedTag<double, laneMultiple>;
using Floats = hn::CappedTag<float, laneMultiple>;
using Words = hn::RebindToUnsigned<Floats>;
using DoubleLanes = hn::Vec<Doubles>;
using FloatLanes = hn::Vec<Floats>;
using WordLanes = hn::Vec<Words>;

HWY_INLINE DoubleLanes heldWithin(DoubleLanes value, double limit) {
    return hn::Min(hn::Max(value, hn::Set(Doubles(), -limit)), hn::Set(Doubles(), limit));
}

template <Opcode Code>
HWY_INLINE DoubleLanes lanesOf(DoubleLanes a, DoubleLanes b) {
    const DoubleLanes zero = hn::Zero(Doubles());
    switch (Code) {
    case Opcode::Negate: return hn::Neg(a);
    case Opcode::Abs: return hn::Abs(a);
    case Opcode::Square: return heldWithin(a * a, largestValue);
    case Opcode::Sqrt: return hn::Sqrt(hn::IfThenElse(a < zero, zero, a));
    case Opcode::Add: return heldWithin(a + b, largestValue);
    case Opcode::Subtract: return heldWithin(a - b, largestValue);
    case Opcode::Multiply: return heldWithin(a * b, largestValue);
    case Opcode::Divide: return hn::IfThenZeroElse(a == zero, heldWithin(a / b, largestValue));
    // These choose between 0 and -0 as std::min and std::max do.
    case Opcode::Min: return hn::IfThenElse(b < a, b, a);
    default: return hn::IfThenElse(a < b, b, a);
    }
}

template <Opcode Code>
void overLanes(const Lanes& a, const Lanes& b, std::size_t count, Lanes& result) {
    const Doubles d;
    for (std::size_t i = 0; i < count; i += hn::Lanes(d))
        hn::Store(lanesOf<Code>(hn::Load(d, a.at + i), hn::Load(d, b.at + i)), d, result.at + i);
}

void arithmetic(Opcode opcode, const Lanes& a, const Lanes& b, std::size_t count, Lanes& result) {
    switch (opcode) {
    case Opcode::Negate: return overLanes<Opcode::Negate>(a, a, count, result);
    case Opcode::Abs: return overLanes<Opcode::Abs>(a, a, count, result);
    case Opcode::Square: return overLanes<Opcode::Square>(a, a, count, result);
    case Opcode::Sqrt: return overLanes<Opcode::Sqrt>(a, a, count, result);
    case Opcode::Add: return overLanes<Opcode::Add>(a, b, count, result);
    case Opcode::Subtract: return overLanes<Opcode::Subtract>(a, b, count, result);
    case Opcode::Multiply: return overLanes<Opcode::Multiply>(a, b, count, result);
    case Opcode::Divide: return overLanes<Opcode::Divide>(a, b, count, result);
    case Opcode::Min: return overLanes<Opcode::Min>(a, b, count, result);
    case Opcode::Max: return overLanes<Opcode::Max>(a, b, count, result);
    default:
        // Highway's sines and powers round differently from one instruction set to the next.
        for (std::size_t i = 0; i < count; ++i)
            result.at[i] = resultOf(opcode, a.at[i], b.at[i]);
    }
}

void product(const Lanes& a, const Lanes& b, bool adds, std::size_t count, Lanes& result) {
    const Doubles d;
    for (std::size_t i = 0; i < count; i += hn::Lanes(d)) {
        const DoubleLanes factor = hn::Load(d, a.at + i);
        const DoubleLanes term = hn::IfThenZeroElse(factor == hn::Zero(d), factor * hn::Load(d, b.at + i));
        hn::Store(adds ? hn::Load(d, result.at + i) + term : term, d, result.at + i);
    }
}

/// One octave on its way from doubles through floats, of which twice as many fit a vector, and back.
struct alignas(64) OctaveLanes {
    std::int32_t cell[3][batchSize];
    float within[3][batchSize];
    float value[batchSize];
    float gradient[3][batchSize];
};

struct SampleLanes {
    FloatLanes value;
    FloatLanes gradient[3];
};

struct AxisLanes {
    WordLanes hash[2];
    FloatLanes offset[2];
    FloatLanes fade;
    FloatLanes fadeSlope;
};

void findCells(const Lanes& coordinates, const Octave& octave, int axis, std::size_t count, OctaveLanes& lanes) {
    const Doubles d;
    const hn::Rebind<float, Doubles> floats;
    const hn::Rebind<std::int32_t, Doubles> wholes;
    for (std::size_t i = 0; i < count; i += hn::Lanes(d)) {
        const DoubleLanes scaled = hn::Load(d, coordinates.at + i) * hn::Set(d, octave.frequency);
        const DoubleLanes at = heldWithin(scaled + hn::Set(d, octave.shift[axis]), noise::reach);
        const DoubleLanes cell = hn::Floor(at);
        hn::Store(hn::DemoteTo(wholes, cell), wholes, lanes.cell[axis] + i);
        hn::Store(hn::DemoteTo(floats, at - cell), floats, lanes.within[axis] + i);
    }
}

HWY_INLINE AxisLanes axisLanes(const OctaveLanes& lanes, int axis, std::size_t i) {
    const Floats f;
    const WordLanes factor = hn::Set(Words(), noise::axisFactors[axis]);
    const WordLanes hash = hn::BitCast(Words(), hn::Load(hn::RebindToSigned<Floats>(), lanes.cell[axis] + i)) * factor;
    const FloatLanes t = hn::Load(f, lanes.within[axis] + i);
    const FloatLanes back = t - hn::Set(f, 1);
    const FloatLanes fade = t * t * t * (t * (t * hn::Set(f, 6) - hn::Set(f, 15)) + hn::Set(f, 10));
    return {{hash, hash + factor}, {t, back}, fade, hn::Set(f, 30) * t * t * back * back};
}

template <int Bit>
HWY_INLINE FloatLanes signFrom(WordLanes hash) {
    const Floats f;
    return hn::Or(hn::And(hn::BitCast(f, hn::ShiftLeft<31 - Bit>(hash)), hn::SignBit(f)), hn::Set(f, 1));
}

HWY_INLINE SampleLanes cornerLanes(const AxisLanes* axes, int x, int y, int z) {
    const Floats f;
    const hn::RebindToSigned<Floats> wholes;
    WordLanes hash = hn::Xor(hn::Xor(axes[0].hash[x], axes[1].hash[y]), axes[2].hash[z]);
    hash = hn::Xor(hash, hn::ShiftRight<15>(hash)) * hn::Set(Words(), noise::mixFactor);
    const auto lacksX = hn::RebindMask(f, hn::BitCast(wholes, hash) < hn::Set(wholes, -noise::third));
    const auto lacksZ = hn::RebindMask(f, hn::BitCast(wholes, hash) > hn::Set(wholes, noise::third));
    const FloatLanes alongX = hn::IfThenZeroElse(lacksX, signFrom<16>(hash));
    const FloatLanes alongY = hn::IfThenElseZero(hn::Or(lacksX, lacksZ), signFrom<17>(hash));
    const FloatLanes alongZ = hn::IfThenZeroElse(lacksZ, signFrom<18>(hash));
    return {alongX * axes[0].offset[x] + alongY * axes[1].offset[y] + alongZ * axes[2].offset[z],
            {alongX, alongY, alongZ}};
}

HWY_INLINE SampleLanes blendLanes(const SampleLanes& low, const SampleLanes& high, const AxisLanes* axes, int axis) {
    const FloatLanes fade = axes[axis].fade;
    const FloatLanes rise = high.value - low.value;
    SampleLanes blended{low.value + fade * rise,
                        {low.gradient[0] + fade * (high.gradient[0] - low.gradient[0]),
                         low.gradient[1] + fade * (high.gradient[1] - low.gradient[1]),
                         low.gradient[2] + fade * (high.gradient[2] - low.gradient[2])}};
    blended.gradient[axis] += axes[axis].fadeSlope * rise;
    return blended;
}

HWY_INLINE SampleLanes faceLanes(const AxisLanes* axes, int z) {
    return blendLanes(blendLanes(cornerLanes(axes, 0, 0, z), cornerLanes(axes, 1, 0, z), axes, 0),
                      blendLanes(cornerLanes(axes, 0, 1, z), cornerLanes(axes, 1, 1, z), axes, 0), axes, 1);
}

/// Without gradients, the compiler drops all that leads to them.
template <bool WithGradient>
void sampleCells(std::uint32_t seed, std::size_t count, OctaveLanes& lanes) {
    const Floats f;
    for (std::size_t i = 0; i < count; i += hn::Lanes(f)) {
        AxisLanes axes[3] = {axisLanes(lanes, 0, i), axisLanes(lanes, 1, i), axisLanes(lanes, 2, i)};
        for (WordLanes& hash : axes[2].hash)
            hash = hn::Xor(hash, hn::Set(Words(), seed));
        const SampleLanes sample = blendLanes(faceLanes(axes, 0), faceLanes(axes, 1), axes, 2);
        hn::Store(sample.value, f, lanes.value + i);
        for (int axis = 0; WithGradient && axis < 3; ++axis)
            hn::Store(sample.gradient[axis], f, lanes.gradient[axis] + i);
    }
}

HWY_INLINE DoubleLanes scaledNoise(const float* from) {
    const Doubles d;
    return hn::PromoteTo(d, hn::Load(hn::Rebind<float, Doubles>(), from)) * hn::Set(d, noise::scale);
}

void addOctave(const OctaveLanes& lanes, const Octave& octave, bool ridged, std::size_t count, Lanes& sum,
               Lanes* partials) {
    const Doubles d;
    for (std::size_t i = 0; i < count; i += hn::Lanes(d)) {
        DoubleLanes value = scaledNoise(lanes.value + i);
        DoubleLanes slope = hn::Set(d, octave.weight * octave.frequency);
        if (ridged) {
            const DoubleLanes crest = hn::Set(d, 1) - hn::Abs(value);
            slope *= hn::Neg(hn::CopySign(crest + crest, value));
            value = crest * crest;
        }
        hn::Store(hn::Load(d, sum.at + i) + value * hn::Set(d, octave.weight), d, sum.at + i);
        for (int axis = 0; partials && axis < 3; ++axis) {
            double* partial = partials[axis].at + i;
            hn::Store(hn::Load(d, partial) + scaledNoise(lanes.gradient[axis] + i) * slope, d, partial);
        }
    }
}

void fractal(const Instruction& instruction, const std::array<const Lanes*, 3>& point, std::size_t count, Lanes& result,
             Lanes* partials) {
    std::fill_n(result.at, count, 0.0);
    for (int axis = 0; partials && axis < 3; ++axis)
        std::fill_n(partials[axis].at, count, 0.0);
    OctaveLanes lanes;
    for (int index = 0; index < instruction.octaves; ++index) {
        const Octave octave = octaveOf(instruction, index);
        for (int axis = 0; axis < 3; ++axis)
            findCells(*point[axis], octave, axis, count, lanes);
        if (partials)
            sampleCells<true>(octave.seed, count, lanes);
        else
            sampleCells<false>(octave.seed, count, lanes);
        addOctave(lanes, octave, instruction.opcode == Opcode::Ridged, count, result, partials);
    }
}

} // namespace mortise::volume::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace mortise::volume {

HWY_EXPORT(arithmetic);
HWY_EXPORT(product);
HWY_EXPORT(fractal);

void runArithmetic(Opcode opcode, const Lanes& a, const Lanes& b, std::size_t count, Lanes& result) {
    HWY_DYNAMIC_DISPATCH(arithmetic)(opcode, a, b, count, result);
}

void runProduct(const Lanes& a, const Lanes& b, bool adds, std::size_t count, Lanes& result) {
    HWY_DYNAMIC_DISPATCH(product)(a, b, adds, count, result);
}

void runFractal(const Instruction& instruction, const std::array<const Lanes*, 3>& point, std::size_t count,
                Lanes& result, Lanes* partials) {
    HWY_DYNAMIC_DISPATCH(fractal)(instruction, point, count, result, partials);
}

} // namespace mortise::volume
#endif
