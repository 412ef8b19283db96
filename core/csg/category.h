#pragma once

#include "core/csg/operation.h"

#include <array>

namespace mortise::csg {

/// What lies on each side of a piece of face. Bit 0: solid behind it. Bit 1: solid in front.
enum class Category : std::uint8_t { Outside = 0, Aligned = 1, ReverseAligned = 2, Inside = 3 };

inline constexpr std::array categories{Category::Outside, Category::Aligned, Category::ReverseAligned,
                                       Category::Inside};

[[nodiscard]] constexpr bool solidBehind(Category category) {
    return (static_cast<unsigned>(category) & 1U) != 0;
}

[[nodiscard]] constexpr bool solidInFront(Category category) {
    return (static_cast<unsigned>(category) & 2U) != 0;
}

[[nodiscard]] constexpr Category categoryWith(bool solidBehind, bool solidInFront) {
    return categories[(solidBehind ? 1 : 0) | (solidInFront ? 2 : 0)];
}

/// Whether the piece lies in the solid's surface.
[[nodiscard]] constexpr bool coincides(Category category) {
    return solidBehind(category) != solidInFront(category);
}

/// The three operation tables: a piece's category in the result, from its categories in the two operands.
[[nodiscard]] constexpr Category combine(Operation operation, Category left, Category right) {
    const auto a = static_cast<unsigned>(left);
    const auto b = static_cast<unsigned>(right);
    switch (operation) {
    case Operation::Add: return static_cast<Category>(a | b);
    case Operation::Subtract: return static_cast<Category>(a & ~b);
    case Operation::Intersect: return static_cast<Category>(a & b);
    }
    return left;
}

} // namespace mortise::csg
