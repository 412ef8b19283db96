#pragma once

#include "core/geometry/bounds.h"
#include "core/volume/expression/expression.h"

namespace mortise::volume {

/// Both ends included.
struct Interval {
    double low = 0;
    double high = 0;

    [[nodiscard]] bool contains(double value) const { return low <= value && value <= high; }
};

/// Holds every value that the expression gives within the box, rounding included. It narrows as the box shrinks.
[[nodiscard]] Interval rangeOf(const Expression& expression, const Bounds& box);

} // namespace mortise::volume
