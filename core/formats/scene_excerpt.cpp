#include "core/formats/scene_excerpt.h"

#include "core/document/error.h"
#include "core/document/mesh_links.h"
#include "core/shapes/generator.h"

#include <set>

namespace mortise {
namespace {

bool passesThrough(const Node& node) {
    const auto* group = std::get_if<Group>(&node.content);
    const Generator* generator = generatorOf(node);
    return (group && group->passThrough) || (generator && generator->repeats() && generator->passesThrough());
}

/// Whether it is no operand of the list that it stands in.
bool standsApart(const Node& node) {
    const auto* mesh = std::get_if<MeshContent>(&node.content);
    return (mesh && mesh->prop) || std::holds_alternative<Model>(node.content) ||
           std::holds_alternative<Entity>(node.content) || std::holds_alternative<CurvedSurface>(node.content) ||
           std::holds_alternative<PlanetContent>(node.content);
}

class Excerptor {
public:
    Excerptor(const Scene& scene, const std::vector<std::string>& wanted)
        : scene_(scene), wanted_(wanted.begin(), wanted.end()) {}

    /// `inCutter`: the list is part of something that subtracts or intersects, and so all its operands count.
    std::vector<NodeTree> excerpt(const std::vector<NodeTree>& list, bool inCutter) {
        std::vector<NodeTree> kept;
        for (const NodeTree& tree : list) {
            if (noteWanted(*tree.node)) {
                noteAllWanted(tree.children);
                kept.push_back(tree);
                continue;
            }
            const std::size_t foundBefore = matches_;
            NodeTree rest = unpacked(tree);
            const Node& node = *rest.node;
            const bool cuts =
                !standsApart(node) && (inCutter || (node.operation != Operation::Add && !passesThrough(node)));
            rest.children = excerpt(rest.children, cuts);
            if (cuts || matches_ > foundBefore || (passesThrough(node) && !rest.children.empty()))
                kept.push_back(std::move(rest));
        }
        return kept;
    }

    void requireAllFound() const {
        for (const std::string& word : wanted_)
            if (!found_.contains(word))
                throw Error(Error::tr("no node outside a prefab has the id or the name %1").arg(inQuotes(word)));
    }

private:
    bool noteWanted(const Node& node) {
        const std::size_t before = matches_;
        for (const std::string& word : {node.id, node.name}) {
            if (!word.empty() && wanted_.contains(word)) {
                found_.insert(word);
                ++matches_;
            }
        }
        return matches_ > before;
    }

    void noteAllWanted(const std::vector<NodeTree>& list) {
        for (const NodeTree& tree : list) {
            noteWanted(*tree.node);
            noteAllWanted(tree.children);
        }
    }

    /// An instance as a group of nameless nodes, so that its hole can stay while the rest goes.
    [[nodiscard]] NodeTree unpacked(const NodeTree& tree) const {
        const auto* instance = std::get_if<Instance>(&tree.node->content);
        if (!instance)
            return tree;
        NodeTree prefab = scene_.prefabs.at(instance->prefab);
        changeNodes(prefab, [](Node node) {
            node.id.clear();
            node.name.clear();
            return node;
        });
        Node group = *tree.node;
        group.content = prefab.node->content;
        return treeOf(std::move(group), std::move(prefab.children));
    }

    const Scene& scene_;
    std::set<std::string> wanted_;
    std::set<std::string> found_;
    std::size_t matches_ = 0;
};

} // namespace

Scene excerptOf(Scene scene, const std::vector<std::string>& wanted) {
    Excerptor excerptor(scene, wanted);
    scene.nodes = excerptor.excerpt(scene.nodes, false);
    excerptor.requireAllFound();
    return scene;
}

} // namespace mortise
