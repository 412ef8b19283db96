#pragma once

#include "core/volume/expression/expression.h"

/// One instruction over a batch. These are compiled for each instruction set, and the best is chosen at run time.
namespace mortise::volume {

/// The registers of an ordinary expression then fit the first-level cache.
inline constexpr std::size_t batchSize = 128;
/// Every count below is a multiple of this, which is as many floats as a kernel takes at once.
inline constexpr std::size_t laneMultiple = 16;

struct alignas(64) Lanes {
    double at[batchSize];
};

void runArithmetic(Opcode opcode, const Lanes& a, const Lanes& b, std::size_t count, Lanes& result);

/// Sets the result to a × b, or adds that to it. Where a is 0, b may be anything: it is a branch not taken.
void runProduct(const Lanes& a, const Lanes& b, bool adds, std::size_t count, Lanes& result);

/// `partials`, unless null, are three, and get the derivatives by each coordinate.
void runFractal(const Instruction& fractal, const std::array<const Lanes*, 3>& point, std::size_t count, Lanes& result,
                Lanes* partials);

} // namespace mortise::volume
