#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace mortise {

/// These two know the letters of ASCII alone, so the locale has no say.
[[nodiscard]] constexpr char lowerCase(char c) {
    return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}
[[nodiscard]] std::string lowerCase(std::string text);

/// The known word that `word` looks like a slip for, if any. Letter case counts for nothing.
[[nodiscard]] std::optional<std::string_view> nearestWord(std::string_view word,
                                                          std::span<const std::string_view> known);

} // namespace mortise
