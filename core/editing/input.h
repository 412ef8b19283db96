#pragma once

#include "core/editing/view.h"

#include <cstdint>

namespace mortise {

/// The mouse in one viewport. Only the left button reaches the tools.
struct Pointer {
    View view;
    Vec2 pixel{0};
    bool shift = false;
    bool control = false;
    bool alt = false;

    [[nodiscard]] Ray ray() const { return view.ray(pixel); }
};

struct KeyPress {
    enum class Kind : std::uint8_t { Character, Escape, Enter, Tab, Backspace };

    Kind kind = Kind::Character;
    char32_t character = 0;
};

} // namespace mortise
