#pragma once

#include "core/document/scene.h"

#include <functional>

namespace mortise {

/// Gives the faces of a file, by its path as a node has it. A file that cannot be read gives a source that says why.
struct MeshLoader {
    /// Empty: files are left unread.
    std::function<std::shared_ptr<const MeshSource>(const std::string& file)> read;
    /// What paths start from.
    std::string folder;

    std::shared_ptr<const MeshSource> operator()(const std::string& file) const { return read(file); }
};

/// Swaps each node of a tree for what `change` makes of it. Returning nothing keeps the node.
void changeNodes(NodeTree& tree, const std::function<std::optional<Node>(const Node&)>& change);
/// The same for all nodes of a scene, those of its prefabs included.
void changeNodes(Scene& scene, const std::function<std::optional<Node>(const Node&)>& change);

/// Loads the files that meshes and volumes name and do not hold yet.
void linkMeshes(NodeTree& tree, const MeshLoader& load);
void linkMeshes(Scene& scene, const MeshLoader& load);

/// Moves the scene to another folder, with the paths of textures and meshes changed to name the same files.
void rebaseScene(Scene& scene, const std::string& folder);

} // namespace mortise
