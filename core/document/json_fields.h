#pragma once

#include "core/document/json_reader.h"

#include <span>

/// What all readers of fields share: kinds of value, and what to say of a slip in a name.
namespace mortise {

using Names = std::span<const std::string_view>;

/// Throws `Error` unless it is a whole number in the range.
[[nodiscard]] std::uint32_t readWhole(JsonReader& json, std::string_view field, std::uint32_t least,
                                      std::uint32_t most);
/// The index of the text among the names. Throws `Error` if it is none of them.
[[nodiscard]] std::size_t readChoice(JsonReader& json, std::string_view field, Names names);
[[nodiscard]] std::vector<Vec3> readPoints(JsonReader& json);

/// Reads ahead through the object whose fields `json` stands before, and gives a reader at the value of one.
[[nodiscard]] std::optional<JsonReader> findField(JsonReader json, std::string_view field);

/// Empty unless the name looks like a slip for a known one.
[[nodiscard]] QString slipWarning(std::string_view name, Names known);
/// To end a message about a value with. Empty likewise.
[[nodiscard]] QString suggestionFor(std::string_view word, Names known);
/// A slip for the field in the object whose fields `json` stands before, or else `otherwise`.
[[nodiscard]] QString whyMissing(JsonReader json, std::string_view field, const QString& otherwise = {});

} // namespace mortise
