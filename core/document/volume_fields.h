#pragma once

#include "core/document/json_reader.h"
#include "core/volume/recipe.h"

/// The fields of `volume` nodes, as the scene file spells them.
#include <array>

namespace mortise {

/// Reads ahead through the node whose fields `json` stands before. What is wrong becomes the description's failure,
/// so that the scene still opens, and is saved as it was.
[[nodiscard]] VolumeContent readVolume(JsonReader json, Warnings& warnings);
inline constexpr auto volumeFieldNames = std::to_array<std::string_view>({"size", "voxel", "mesher", "operations"});
void appendVolumeFields(const VolumeContent& volume, UnknownFields& fields);

[[nodiscard]] std::string_view nameOf(volume::Step::Type type);
[[nodiscard]] std::string_view nameOf(volume::Mesher mesher);

/// Reading throws `Error`.
[[nodiscard]] std::string jsonRule(const volume::Rule& rule);
[[nodiscard]] std::vector<volume::Rule> readRules(JsonReader& json, Warnings& warnings);

} // namespace mortise
