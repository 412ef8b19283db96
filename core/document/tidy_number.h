#pragma once

#include "core/geometry/vector.h"

#include <cmath>

namespace mortise {

/// Takes the noise of arithmetic off a number that has at most eight decimals, so that 0.1 + 0.2 is saved as 0.3.
/// Any other number stays as it is: rounding it would part faces that are flush.
[[nodiscard]] inline double tidy(double value) {
    const double rounded = std::round(value * 1e8) / 1e8;
    return std::abs(value - rounded) <= 2e-12 + 1e-15 * std::abs(value) ? rounded + 0.0 : value;
}

[[nodiscard]] inline Vec3 tidy(const Vec3& v) {
    return {tidy(v.x), tidy(v.y), tidy(v.z)};
}

} // namespace mortise
