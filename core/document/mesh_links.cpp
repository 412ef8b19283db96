#include "core/document/mesh_links.h"

#include "core/document/paths.h"
#include "core/document/volume_links.h"

namespace mortise {
namespace {

std::optional<Node> linkedNode(const Node& node, const MeshLoader& load) {
    const auto* mesh = std::get_if<MeshContent>(&node.content);
    if (!load.read || (mesh && mesh->source))
        return std::nullopt;
    if (!mesh)
        return linkedVolume(node, load);
    Node linked = node;
    std::get<MeshContent>(linked.content).source = load(mesh->file);
    // Mending is part of reading a file. Subdividing is part of evaluating.
    if (!mesh->subdivision)
        std::ignore = meshShapeOf(linked);
    return linked;
}

} // namespace

void changeNodes(NodeTree& tree, const std::function<std::optional<Node>(const Node&)>& change) {
    if (std::optional<Node> changed = change(*tree.node))
        tree.node = std::make_shared<const Node>(std::move(*changed));
    for (NodeTree& child : tree.children)
        changeNodes(child, change);
}

void changeNodes(Scene& scene, const std::function<std::optional<Node>(const Node&)>& change) {
    for (NodeTree& tree : scene.nodes)
        changeNodes(tree, change);
    for (auto& [name, prefab] : scene.prefabs)
        changeNodes(prefab, change);
}

void linkMeshes(NodeTree& tree, const MeshLoader& load) {
    changeNodes(tree, [&](const Node& node) { return linkedNode(node, load); });
}

void linkMeshes(Scene& scene, const MeshLoader& load) {
    changeNodes(scene, [&](const Node& node) { return linkedNode(node, load); });
}

void rebaseScene(Scene& scene, const std::string& folder) {
    for (auto& [name, material] : scene.materials)
        for (std::string* image : {&material.texture, &material.normalMap})
            *image = rebasedPath(*image, scene.folder, folder);
    for (auto* paths : {&scene.settings.textureSources, &scene.settings.entityDefinitions})
        for (std::string& path : *paths)
            path = rebasedPath(path, scene.folder, folder);
    changeNodes(scene, [&](const Node& node) -> std::optional<Node> {
        const auto* mesh = std::get_if<MeshContent>(&node.content);
        if (!mesh)
            return rebasedVolume(node, scene.folder, folder);
        Node moved = node;
        std::get<MeshContent>(moved.content).file = rebasedPath(mesh->file, scene.folder, folder);
        return moved;
    });
    scene.folder = folder;
}

} // namespace mortise
