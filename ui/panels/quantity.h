#pragma once

#include <QString>

#include <optional>

namespace mortise::ui {

enum class Unit : std::uint8_t { None, Metres, Degrees };

/// Reads a number as people type it: "2.5", "2,5", "25 cm", "3ft", "(1 + 2) / 4". Nothing if it is no finite number.
[[nodiscard]] std::optional<double> parseQuantity(const QString& text, Unit unit);

/// To five decimals at most, without trailing zeros and without the unit.
[[nodiscard]] QString formatNumber(double value);

} // namespace mortise::ui
