#include "core/volume/expression/interval.h"

#include "core/volume/expression/noise.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace mortise::volume {
namespace {

constexpr Interval anyValue{-largestValue, largestValue};

Interval magnitudeOf(const Interval& a) {
    return {std::max({a.low, -a.high, 0.0}), std::max(-a.low, a.high)};
}

/// For what only rises or only falls with each operand. Rounding keeps that order, so it needs no margin.
Interval atCorners(Opcode opcode, const Interval& a, const Interval& b) {
    const auto [low, high] = std::minmax({resultOf(opcode, a.low, b.low), resultOf(opcode, a.low, b.high),
                                          resultOf(opcode, a.high, b.low), resultOf(opcode, a.high, b.high)});
    return {low, high};
}

/// For the library's functions, which are within a few last places but need not keep order.
Interval widened(const Interval& a) {
    constexpr double slack = 1e-14;
    return {a.low - std::abs(a.low) * slack, a.high + std::abs(a.high) * slack};
}

Interval waveRange(Opcode opcode, const Interval& a) {
    constexpr double turn = 2 * std::numbers::pi;
    if (magnitudeOf(a).high > 1e9)
        return {-1, 1};
    const double peak = opcode == Opcode::Sin ? turn / 4 : 0;
    const auto passes = [&](double angle) {
        return std::floor((a.high - angle) / turn + 1e-6) >= std::ceil((a.low - angle) / turn - 1e-6);
    };
    const Interval ends = widened(atCorners(opcode, a, a));
    return {passes(peak + turn / 2) ? -1 : ends.low, passes(peak) ? 1 : ends.high};
}

/// The nearer of two bounds round the value at the centre: by the greatest slope, and by Taylor's theorem.
Interval noiseRange(const Bounds& box, std::uint32_t seed) {
    const Vec3 half = box.size() / 2.0;
    const double reach = half.x + half.y + half.z;
    const double furthest = largestComponent(glm::max(-box.low, box.high));
    if (reach > 0.5 || furthest >= noise::reach)
        return {-1, 1};
    Vec3 gradient;
    const double centre = noiseAt(box.centre(), seed, gradient);
    const double squares = glm::dot(half, half);
    const double curving = noise::greatestBend * squares + noise::greatestTwist * (reach * reach - squares);
    const double byTaylor = glm::dot(glm::abs(gradient), half) + curving / 2 * noise::scale;
    constexpr double floatRounding = 2e-5;
    const double spread = std::min(byTaylor, noise::greatestSlope * noise::scale * reach) + floatRounding;
    return {std::max(centre - spread, -1.0), std::min(centre + spread, 1.0)};
}

Interval fractalRange(const Instruction& fractal, const Bounds& box) {
    Interval sum;
    for (int index = 0; index < fractal.octaves; ++index) {
        const auto [frequency, shift, weight, seed] = octaveOf(fractal, index);
        Interval layer = noiseRange({box.low * frequency + shift, box.high * frequency + shift}, seed);
        if (fractal.opcode == Opcode::Ridged) {
            const Interval size = magnitudeOf(layer);
            layer = {(1 - size.high) * (1 - size.high), (1 - size.low) * (1 - size.low)};
        }
        sum = {sum.low + layer.low * weight, sum.high + layer.high * weight};
    }
    return sum;
}

Interval rangeOfResult(Opcode opcode, const Interval& a, const Interval& b) {
    switch (opcode) {
    case Opcode::Negate: return {-a.high, -a.low};
    case Opcode::Abs: return magnitudeOf(a);
    case Opcode::Square: return atCorners(opcode, magnitudeOf(a), a);
    case Opcode::Sin:
    case Opcode::Cos: return waveRange(opcode, a);
    case Opcode::Add:
    case Opcode::Sqrt:
    case Opcode::Min:
    case Opcode::Max: return {resultOf(opcode, a.low, b.low), resultOf(opcode, a.high, b.high)};
    case Opcode::Subtract: return {resultOf(opcode, a.low, b.high), resultOf(opcode, a.high, b.low)};
    case Opcode::Divide: return b.contains(0) ? anyValue : atCorners(opcode, a, b);
    case Opcode::Power: return widened(atCorners(opcode, a, b));
    default: return atCorners(opcode, a, b);
    }
}

} // namespace

Interval rangeOf(const Expression& expression, const Bounds& box) {
    thread_local std::vector<Interval> ranges;
    ranges.resize(expression.instructions().size());
    Interval* result = ranges.data();
    for (const Instruction& instruction : expression.instructions()) {
        const Interval& a = ranges[instruction.operands[0]];
        const Interval& b = ranges[instruction.operands[1]];
        const Interval& c = ranges[instruction.operands[2]];
        if (instruction.opcode <= Opcode::Z) {
            const auto axis = static_cast<int>(instruction.opcode);
            *result = {box.low[axis], box.high[axis]};
        } else if (instruction.opcode == Opcode::Constant) {
            *result = {instruction.constant, instruction.constant};
        } else if (instruction.octaves > 0) {
            *result = fractalRange(instruction, {{a.low, b.low, c.low}, {a.high, b.high, c.high}});
        } else {
            *result = rangeOfResult(instruction.opcode, a, b);
        }
        ++result;
    }
    return ranges.back();
}

} // namespace mortise::volume
