#pragma once

#include "core/document/error.h"
#include "core/document/node.h"

#include <array>

namespace mortise {

/// Decides how nodes are named, so that an engine finds the colliders and reads no meaning into the user's names.
enum class EnginePreset : std::uint8_t { None, Godot, Unity, Unreal, Blender };
enum class Collision : std::uint8_t { None, Mesh, Convex };
enum class UpAxis : std::uint8_t { Y, Z };
enum class Split : std::uint8_t { None, Group, Cell };

/// As the scene file and the command line spell them, in the order of each enum.
inline constexpr std::array<std::string_view, 5> presetNames{"none", "godot", "unity", "unreal", "blender"};
inline constexpr std::array<std::string_view, 3> collisionNames{"none", "mesh", "convex"};
inline constexpr std::array<std::string_view, 2> upAxisNames{"y", "z"};
inline constexpr std::array<std::string_view, 3> splitNames{"none", "group", "cell"};

/// How a level is written for a game engine. The defaults give the level as it is.
struct ExportOptions {
    EnginePreset preset = EnginePreset::None;
    Collision collision = Collision::None;
    bool lights = true;
    bool lightmapUvs = false;
    /// The side of the lightmap in texels, which decides how far apart charts lie.
    int lightmapSize = 1024;
    /// Units of the file in a metre.
    double scale = 1;
    UpAxis up = UpAxis::Y;
    Split split = Split::None;
    /// In metres.
    double cellSize = 32;
    /// Ids or names of nodes. None: the whole level.
    std::vector<std::string> only;

    /// Where the editor writes, from the scene's folder, and whether it does so with every save.
    std::string file;
    bool onSave = false;
    UnknownFields unknown;

    /// Also takes the collision and the lightmap UVs that the engine is best served by.
    void applyPreset(EnginePreset chosen);
    /// Throws `Error`, which names the option.
    void check() const;

    bool operator==(const ExportOptions&) const = default;
};

/// From the fields of a scene's `export`. Throws `Error`.
[[nodiscard]] ExportOptions exportOptionsIn(const UnknownFields& fields);
void warnOfMisspeltOptions(const UnknownFields& fields, Warnings& warnings);
/// Leaves out what the preset implies.
[[nodiscard]] UnknownFields fieldsOf(const ExportOptions& options);

} // namespace mortise
