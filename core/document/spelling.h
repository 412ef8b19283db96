#pragma once

#include <optional>
#include <span>
#include <string_view>

namespace mortise {

/// The known word that `word` looks like a slip for, if any. Letter case counts for nothing.
[[nodiscard]] std::optional<std::string_view> nearestWord(std::string_view word,
                                                          std::span<const std::string_view> known);

} // namespace mortise
