#pragma once

#include "core/csg/operation.h"

#include <QColor>

#include <array>

/// The colours that mean something, and so are the same in viewports, icons and panels.
namespace mortise::ui::colours {

inline constexpr QColor accent{0xff, 0xb0, 0x3b};
inline constexpr QColor text{0xdc, 0xdf, 0xe5};
inline constexpr QColor dimText{0x8d, 0x94, 0xa1};
inline constexpr QColor problem{0xff, 0x6b, 0x6b};
inline constexpr QColor entity{0x6f, 0xc3, 0xe8};
inline constexpr QColor sky{0x2b, 0x30, 0x3a};
inline constexpr QColor drawingBoard{0x1b, 0x1d, 0x22};

inline constexpr std::array axes{QColor{0xf0, 0x5d, 0x68}, QColor{0x8b, 0xd1, 0x4f}, QColor{0x4f, 0x9c, 0xf5}};

[[nodiscard]] constexpr QColor of(Operation operation) {
    switch (operation) {
    case Operation::Subtract: return {0xff, 0x7a, 0x90};
    case Operation::Intersect: return {0xb6, 0x9c, 0xff};
    case Operation::Add: break;
    }
    return {0x5f, 0xd3, 0xa6};
}

} // namespace mortise::ui::colours
