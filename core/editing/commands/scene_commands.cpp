#include "core/document/mesh_links.h"
#include "core/document/scene_file.h"
#include "core/editing/commands.h"
#include "core/editing/commands/command_steps.h"
#include "core/editing/prefab_commands.h"
#include "core/editing/shapes/placing.h"
#include "core/editing/surface_commands.h"
#include "core/editing/surfaces/texture_lock.h"

#include <algorithm>

namespace mortise::commands {
namespace {

void gatherDependencies(const Document& document, const NodeTree& tree, Scene& scene) {
    const auto use = [&](const std::string& name) {
        const auto found = document.materials().find(name);
        if (found != document.materials().end())
            scene.materials.insert(*found);
    };
    use(tree.node->material);
    for (const FaceStyle& face : tree.node->faces)
        use(face.material);
    const auto* instance = std::get_if<Instance>(&tree.node->content);
    if (instance && !scene.prefabs.contains(instance->prefab))
        gatherDependencies(document, scene.prefabs[instance->prefab] = document.tree(document.prefab(instance->prefab)),
                           scene);
    for (const NodeTree& child : tree.children)
        gatherDependencies(document, child, scene);
}

bool sameButForIds(const std::vector<NodeTree>& some, const std::vector<NodeTree>& others) {
    return std::ranges::equal(some, others, [](const NodeTree& a, const NodeTree& b) {
        Node renamed = *a.node;
        renamed.id = b.node->id;
        return fieldsOf(renamed) == fieldsOf(*b.node) && sameButForIds(a.children, b.children);
    });
}

/// Brings the prefabs that nodes use into a document, each after those that it uses itself. One whose name is taken by
/// a different prefab gets another name.
class PrefabImport {
public:
    PrefabImport(Document& document, const Scene& scene) : document_(document), scene_(scene) {}

    NodeTree relinked(NodeTree tree) {
        if (const auto* instance = std::get_if<Instance>(&tree.node->content)) {
            Node node = *tree.node;
            node.content = Instance{bring(instance->prefab)};
            return treeOf(std::move(node));
        }
        for (NodeTree& child : tree.children)
            child = relinked(std::move(child));
        return tree;
    }

    std::string bring(const std::string& name) {
        if (const auto known = names_.find(name); known != names_.end())
            return known->second;
        const NodeTree prefab = relinked(scene_.prefabs.at(name));
        std::string free = name;
        for (int copy = 2; document_.prefab(free) != NodeKey::None; ++copy) {
            const NodeTree present = document_.tree(document_.prefab(free));
            if (present.node->content == prefab.node->content && sameButForIds(present.children, prefab.children))
                return names_[name] = free;
            free = name + '-' + std::to_string(copy);
        }
        document_.apply({}, {AddPrefab{free, prefab}});
        return names_[name] = free;
    }

private:
    Document& document_;
    const Scene& scene_;
    std::map<std::string, std::string> names_;
};

} // namespace

std::string copyText(const Workbench& bench) {
    const Document& document = bench.document;
    if (bench.selection.nodes().empty())
        throw Error(Error::tr("nothing is selected"));
    Scene scene{.folder = document.folder()};
    for (const NodeKey key : bench.selection.tops()) {
        Node top = document.node(key);
        top.material = inheritedMaterial(document, key);
        top.textureMotion = textureMotionUnder(document, key, NodeKey::Root);
        const NodeTree tree = treeOf(std::move(top), document.tree(key).children);
        scene.nodes.push_back(transformed(tree, document.toWorld(document.parent(key))));
        gatherDependencies(document, scene.nodes.back(), scene);
    }
    return sceneText(scene);
}

Scene sceneOfPrefab(const Document& document, const std::string& name) {
    Scene scene{.nodes = {treeOf({.content = Instance{name}})}, .folder = document.folder()};
    gatherDependencies(document, scene.nodes.front(), scene);
    return scene;
}

std::string importPrefab(Workbench& bench, Scene library, const std::string& name) {
    rebaseScene(library, bench.document.folder());
    addMaterials(bench, library.materials);
    return PrefabImport(bench.document, library).bring(name);
}

void insertScene(Workbench& bench, Scene scene, const std::string& groupName) {
    Document& document = bench.document;
    if (scene.nodes.empty())
        throw Error(Error::tr("there are no nodes to add"));
    // A cycle of prefabs must be refused before they are followed.
    const Document checked(Scene{.prefabs = scene.prefabs});

    const bool pasted = groupName.empty() && scene.folder.empty();
    Materials materials = document.materials();
    rebaseScene(scene, document.folder());
    materials.merge(scene.materials);
    if (!groupName.empty())
        scene.nodes = {treeOf({.name = groupName, .content = Group{}}, std::move(scene.nodes))};

    std::vector<NodeKey> added;
    asOneStep(document, pasted ? Error::tr("Paste") : Error::tr("Import"), [&] {
        PrefabImport prefabs(document, scene);
        for (const auto& [name, prefab] : scene.prefabs)
            prefabs.bring(name);
        std::vector<Edit> edits{SetMaterials{std::move(materials)}};
        for (NodeTree& tree : scene.nodes)
            edits.emplace_back(AddNode{.tree = prefabs.relinked(std::move(tree))});
        added = document.apply({}, std::move(edits));
    });
    bench.selection.set(std::move(added));
}

} // namespace mortise::commands
