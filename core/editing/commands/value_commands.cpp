#include "core/document/generator_fields.h"
#include "core/editing/commands.h"

#include <unordered_set>

namespace mortise::commands {
namespace {

template <typename Alter>
void alterNodes(Workbench& bench, const QString& label, std::span<const NodeKey> keys, const Alter& alter) {
    std::vector<Edit> edits;
    for (const NodeKey key : keys) {
        SetNode edit{key, bench.document.node(key)};
        alter(edit.node);
        edits.emplace_back(std::move(edit));
    }
    bench.document.apply(label, std::move(edits));
}

template <typename Test>
void gatherNodes(const Document& document, NodeKey parent, const Test& test, std::vector<NodeKey>& keys) {
    for (const NodeKey key : document.children(parent)) {
        if (test(key))
            keys.push_back(key);
        gatherNodes(document, key, test, keys);
    }
}

void clearEverywhere(Workbench& bench, const QString& label, bool Node::* flag) {
    const Document& document = bench.document;
    const auto isSet = [&](NodeKey key) { return document.node(key).*flag; };
    std::vector<NodeKey> keys;
    gatherNodes(document, NodeKey::Root, isSet, keys);
    for (const auto& [name, prefab] : document.prefabs())
        gatherNodes(document, prefab, isSet, keys);
    alterNodes(bench, label, keys, [&](Node& node) { node.*flag = false; });
}

void paintFaces(Workbench& bench, const std::string& material) {
    std::map<NodeKey, Node> painted;
    for (const FaceKey& face : bench.selection.faces()) {
        Node& node = painted.try_emplace(face.node, bench.document.node(face.node)).first->second;
        node.faces.resize(std::max<std::size_t>(node.faces.size(), face.face + 1));
        node.faces[face.face].material = material;
        node.faces[face.face].drawn = true;
    }
    std::vector<Edit> edits;
    edits.reserve(painted.size());
    for (auto& [key, node] : painted)
        edits.emplace_back(SetNode{key, std::move(node)});
    bench.document.apply(Error::tr("Set material"), std::move(edits));
}

} // namespace

void setOperation(Workbench& bench, std::span<const NodeKey> keys, Operation operation) {
    alterNodes(bench, Error::tr("Set operation"), keys, [&](Node& node) {
        node.operation = operation;
        // A pass-through group has no operation of its own to set.
        if (auto* group = std::get_if<Group>(&node.content); group && operation != Operation::Add)
            group->passThrough = false;
        if (const Generator* array = generatorOf(node); array && array->passesThrough() && operation != Operation::Add)
            node = withParameter(node, "passThrough", 0.0);
    });
}

void setHidden(Workbench& bench, std::span<const NodeKey> keys, bool hidden) {
    alterNodes(bench, hidden ? Error::tr("Hide") : Error::tr("Show"), keys, [&](Node& node) { node.hidden = hidden; });
}

void setLocked(Workbench& bench, std::span<const NodeKey> keys, bool locked) {
    alterNodes(bench, locked ? Error::tr("Lock") : Error::tr("Unlock"), keys,
               [&](Node& node) { node.locked = locked; });
}

void rename(Workbench& bench, std::span<const NodeKey> keys, const std::string& name) {
    alterNodes(bench, Error::tr("Rename"), keys, [&](Node& node) { node.name = name; });
}

void setMaterial(Workbench& bench, const std::string& material) {
    if (!bench.selection.faces().empty())
        return paintFaces(bench, material);
    std::vector<NodeKey> keys = bench.selection.tops();
    std::unordered_set<std::string> tops;
    for (const NodeKey top : std::vector(keys)) {
        tops.insert(bench.document.node(top).id);
        gatherNodes(bench.document, top, [](NodeKey) { return true; }, keys);
    }
    alterNodes(bench, Error::tr("Set material"), keys, [&](Node& node) {
        node.material = tops.contains(node.id) ? material : std::string();
        for (FaceStyle& face : node.faces) {
            face.material.clear();
            face.drawn = true;
        }
    });
}

void hideSelection(Workbench& bench) {
    setHidden(bench, bench.selection.tops(), true);
    bench.selection.clear();
}

void isolateSelection(Workbench& bench) {
    const Document& document = bench.document;
    const std::vector<NodeKey> tops = bench.selection.tops();
    if (tops.empty())
        throw Error(Error::tr("select what is to stay in view first"));
    std::unordered_set<NodeKey> around;
    for (const NodeKey top : tops)
        for (NodeKey above = document.parent(top); above != NodeKey::None; above = document.parent(above))
            around.insert(above);

    std::vector<NodeKey> others;
    for (const NodeKey parent : around)
        for (const NodeKey key : document.children(parent))
            if (!around.contains(key) && !bench.selection.contains(key))
                others.push_back(key);
    alterNodes(bench, Error::tr("Isolate"), others, [](Node& node) { node.hidden = true; });
}

void showAll(Workbench& bench) {
    clearEverywhere(bench, Error::tr("Show all"), &Node::hidden);
}

void unlockAll(Workbench& bench) {
    clearEverywhere(bench, Error::tr("Unlock all"), &Node::locked);
}

} // namespace mortise::commands
