#include "core/inspect/solids.h"

#include "core/csg/evaluator.h"
#include "core/document/document.h"

namespace mortise::inspect {

NodeTree withoutIds(NodeTree tree) {
    Node node = *tree.node;
    node.id.clear();
    for (NodeTree& child : tree.children)
        child = withoutIds(std::move(child));
    return treeOf(std::move(node), std::move(tree.children));
}

std::shared_ptr<const bsp::Surface> worldSurfaceOf(const Builder& builder) {
    return bsp::Surface::of(builder.evaluator(), csg::NodeId::Root);
}

Scene sceneOf(const Document& document, NodeKey key) {
    Scene scene{.materials = document.materials(), .folder = document.folder()};
    for (const auto& [name, prefab] : document.prefabs())
        scene.prefabs[name] = document.tree(prefab);
    Node alone = document.node(key);
    alone.operation = Operation::Add;
    alone.enabled = true;
    if (holdsChildren(alone) && !generatorOf(alone))
        alone.content = Group{};
    // The nodes may also stand in a prefab of the same scene.
    NodeTree tree = withoutIds(treeOf(std::move(alone), document.tree(key).children));
    for (NodeKey above = document.parent(key); above != NodeKey::None; above = document.parent(above)) {
        const Node& group = document.node(above);
        tree =
            treeOf({.content = Group{}, .placement = group.placement, .material = group.material}, {std::move(tree)});
    }
    scene.nodes = {std::move(tree)};
    return scene;
}

std::shared_ptr<const bsp::Surface> worldSurfaceOf(Scene scene, Progress* progress) {
    const Document document(std::move(scene));
    Builder builder(document);
    builder.collect();
    if (!builder.evaluate(progress))
        return nullptr;
    builder.publish();
    return worldSurfaceOf(builder);
}

TreeFigures figuresOf(const bsp::Tree& tree) {
    using Link = bsp::Tree::Link;
    TreeFigures figures{
        .nodes = tree.nodes().size(), .emptyLeaves = tree.nodes().empty() ? 1U : 0U, .splits = tree.splits()};
    for (const bsp::Tree::Node& node : tree.nodes()) {
        figures.solidLeaves += node.behind == Link::Solid ? 1 : 0;
        figures.emptyLeaves += node.inFront == Link::Empty ? 1 : 0;
        figures.depth = std::max<std::size_t>(figures.depth, node.depth + 1);
        figures.polygons += node.polygons.size();
    }
    return figures;
}

} // namespace mortise::inspect
