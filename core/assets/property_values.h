#pragma once

#include "core/document/node.h"

namespace mortise {

/// Null if there is no such key.
[[nodiscard]] const std::string* valueOf(const Properties& properties, std::string_view key);

/// The numbers of a value such as `1 0.5 0` or `[1, 0.5, 0]`. None if it holds anything else.
[[nodiscard]] std::vector<double> numbersIn(const std::string& value);
/// Those of the first of these keys that holds numbers.
[[nodiscard]] std::vector<double> numbersOf(const Properties& properties, std::initializer_list<std::string_view> keys);

/// From 0 to 1, of three numbers that run to 1 or to 255.
[[nodiscard]] std::optional<Vec3> colourIn(const std::vector<double>& numbers);

[[nodiscard]] Vec3 linearFromSrgb(Vec3 colour);

} // namespace mortise
