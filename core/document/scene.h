#pragma once

#include "core/document/node.h"

#include <map>

namespace mortise {

struct Material {
    /// sRGB, from 0 to 1.
    std::optional<Vec3> color;
    /// Relative to the scene's folder.
    std::string texture;
    UnknownFields unknown;

    bool operator==(const Material&) const = default;
};

using Materials = std::map<std::string, Material>;

/// All that a scene file holds, as a plain value. Readers make one, on any thread.
struct Scene {
    std::vector<NodeTree> nodes;
    /// Each is a group, of which only the children and `passThrough` count.
    std::map<std::string, NodeTree> prefabs;
    Materials materials;
    /// Of the level as a whole, such as a map's `worldspawn` keys.
    Properties properties;
    LiteralNames literals;
    UnknownFields unknown;
    /// The absolute path that relative paths start from. It is not saved, and is empty for a scene that has no file.
    std::string folder;
};

} // namespace mortise
