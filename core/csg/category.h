#pragma once

#include "core/csg/operation.h"

namespace mortise::csg {

/// What lies on each side of a piece of face. Bit 0: solid behind it. Bit 1: solid in front.
enum class Category : std::uint8_t { Outside = 0, Aligned = 1, ReverseAligned = 2, Inside = 3 };

} // namespace mortise::csg
