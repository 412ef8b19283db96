#pragma once

#include <cstdint>

namespace mortise {

enum class Operation : std::uint8_t { Add, Subtract, Intersect };

} // namespace mortise
