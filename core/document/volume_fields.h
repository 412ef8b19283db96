#pragma once

#include "core/document/json_reader.h"
#include "core/volume/recipe.h"

#include <span>

/// The fields of `volume` nodes, as the scene file spells them.
namespace mortise {

/// Reads ahead through the node whose fields `json` stands before. What is wrong becomes the description's failure,
/// so that the scene still opens, and is saved as it was.
[[nodiscard]] VolumeContent readVolume(JsonReader json, Warnings& warnings);
/// Whether `readVolume` has taken care of a field.
[[nodiscard]] bool holdsField(const VolumeContent& volume, std::string_view field);

void appendVolumeFields(const VolumeContent& volume, UnknownFields& fields);

[[nodiscard]] std::string_view nameOf(volume::Step::Type type);
[[nodiscard]] std::string_view nameOf(volume::Mesher mesher);

/// Reading throws `Error`.
[[nodiscard]] std::string jsonRule(const volume::Rule& rule);
[[nodiscard]] std::vector<volume::Rule> readRules(JsonReader& json, Warnings& warnings);

/// Throws `Error` unless it is a whole number in the range.
[[nodiscard]] std::uint32_t readWhole(JsonReader& json, std::string_view field, std::uint32_t least,
                                      std::uint32_t most);
/// The index of the text among the names. Throws `Error` if it is none of them.
[[nodiscard]] std::size_t readChoice(JsonReader& json, std::string_view field, std::span<const std::string_view> names);

} // namespace mortise
