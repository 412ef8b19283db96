#pragma once

#include "core/volume/expression/expression.h"

/// Expressions over many points at once, with the widest SIMD that the processor has. Every instruction set gives
/// the same bits as `Expression::valueAt`, so a scene has one mesh on all machines.
namespace mortise::volume {

void evaluate(const Expression& expression, std::span<const Vec3> points, std::span<double> values);

/// Gradients are analytic. Where there is none, as at the tip of a cone, one may be zero or not finite.
void evaluate(const Expression& expression, std::span<const Vec3> points, std::span<double> values,
              std::span<Vec3> gradients);

} // namespace mortise::volume
