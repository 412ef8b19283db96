#pragma once

#include "core/document/node.h"

#include <array>
#include <map>

namespace mortise {

/// Starts the name of a file that comes with Mortise.
inline constexpr std::string_view builtinPrefix = "builtin:";

/// An image is named by its path from the scene's folder, as `file.wad#name`, or as `builtin:name`.
struct Material {
    /// sRGB, from 0 to 1. It multiplies the texture.
    std::optional<Vec3> color;
    std::string texture;
    /// In tangent space, with green pointing up the image, as in glTF.
    std::string normalMap;
    /// The metres that one repeat covers. It divides all texture coordinates but those that count texels.
    double textureScale = 1;
    /// These four run from 0 to 1.
    double roughness = 1;
    double metallic = 0;
    double opacity = 1;
    /// How much of its own colour it gives off.
    double emission = 0;
    UnknownFields unknown;

    bool operator==(const Material&) const = default;
};

/// A material's numbers that run from 0 to 1, by their names in the scene file.
inline constexpr std::array<std::pair<std::string_view, double Material::*>, 4> materialShares{
    {{"roughness", &Material::roughness},
     {"metallic", &Material::metallic},
     {"opacity", &Material::opacity},
     {"emission", &Material::emission}}};

using Materials = std::map<std::string, Material>;

/// What a scene remembers for the tools. None of it changes the level. Paths start from the scene's folder.
struct SceneSettings {
    /// Folders and WAD files whose images the editor offers as materials.
    std::vector<std::string> textureSources;
    /// FGD files.
    std::vector<std::string> entityDefinitions;
    /// The fields of `export`, which core/formats gives a meaning.
    UnknownFields exporting;

    bool operator==(const SceneSettings&) const = default;
};

/// All that a scene file holds, as a plain value. Readers make one, on any thread.
struct Scene {
    std::vector<NodeTree> nodes;
    /// Each is a group, of which only the children and `passThrough` count.
    std::map<std::string, NodeTree> prefabs;
    Materials materials;
    /// Of the level as a whole, such as a map's `worldspawn` keys.
    Properties properties;
    LiteralNames literals;
    SceneSettings settings;
    UnknownFields unknown;
    /// The absolute path that relative paths start from. It is not saved, and is empty for a scene that has no file.
    std::string folder;
};

} // namespace mortise
