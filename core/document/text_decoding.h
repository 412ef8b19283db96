#pragma once

#include <string>
#include <string_view>

namespace mortise {

inline constexpr std::string_view noBreakSpace = "\u00a0";
inline constexpr std::string_view byteOrderMark = "\ufeff";

/// Turns the bytes of a text file into UTF-8 with `\n` line ends and no byte-order mark. It takes UTF-8, UTF-16 and
/// UTF-32 with or without a mark, and reads what is none of them as Windows-1252, which includes Latin-1.
[[nodiscard]] std::string decodeText(std::string bytes);

} // namespace mortise
