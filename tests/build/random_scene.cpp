#include "tests/build/random_scene.h"

namespace mortise::test {

NodeTree boxAt(const Vec3& position, const Vec3& size, Operation operation) {
    return treeOf({.content = Box{size}, .operation = operation, .placement = {position}});
}

Scene RandomScenes::scene(int brushes) {
    Scene scene;
    scene.prefabs["part"] = treeOf({.content = Group{dice_.chance(0.5)}}, list(2, 1, false));
    scene.nodes = list(brushes, 0, true);
    return scene;
}

Scene RandomScenes::crowdedScene(int brushes) {
    spread_ = 4;
    Scene crowded = scene(0);
    crowded.nodes.push_back(boxAt({0, -1, 0}, {17, 2, 17}));
    for (int i = 0; i < brushes; ++i) {
        Node node = brush();
        node.operation = dice_.pick({Operation::Add, Operation::Subtract});
        node.placement.position.y = 0;
        node.placement.scale /= 2;
        crowded.nodes.push_back(treeOf(std::move(node)));
    }
    return crowded;
}

Edit RandomScenes::editTo(const Document& document) {
    const auto anyNode = [&](const auto& fits) {
        for (;;) {
            const auto key = static_cast<NodeKey>(dice_.below(document.keyLimit()));
            if (document.contains(key) && fits(key))
                return key;
        }
    };
    const NodeKey parent = anyNode([&](NodeKey key) { return holdsChildren(document.node(key)); });
    const NodeKey key = anyNode([](NodeKey other) { return other != NodeKey::Root; });
    const std::size_t index = dice_.below(document.childCount(parent) + 1);
    switch (dice_.between(0, 7)) {
    case 0: return AddNode{parent, index, treeOf(brush())};
    case 1: return AddNode{parent, index, list(3, 1, true).front()};
    case 2: return RemoveNode{key};
    case 3: return ReparentNode{key, parent, index};
    default: return SetNode{key, altered(document.node(key))};
    }
}

Node RandomScenes::altered(Node node) {
    switch (dice_.between(0, 7)) {
    case 0: node.operation = operation(); break;
    case 1: node.enabled = !node.enabled; break;
    case 2: node.placement = placement(); break;
    case 3: node.material = dice_.pick({"", "brick", "oak"}); break;
    case 4:
        node.content = holdsChildren(node) ? dice_.pick<Content>({Group{false}, Group{true}, Model{}})
                                           : dice_.pick<Content>({brush().content, Instance{"part"}, Entity{}});
        break;
    default: node.placement.position += dice_.wholeVector(-1, 1) / 2.0; break;
    }
    return node;
}

std::vector<NodeTree> RandomScenes::list(int brushes, int depth, bool withInstances) {
    std::vector<NodeTree> nodes;
    while (brushes > 0) {
        Node node = brush();
        if (nodes.empty())
            node.operation = Operation::Add;
        std::vector<NodeTree> children;
        const int taken = depth < 3 && brushes > 1 && dice_.chance(0.3) ? dice_.between(2, std::min(brushes, 5)) : 1;
        if (taken > 1) {
            node.content = Group{dice_.chance(0.3)};
            children = list(taken, depth + 1, withInstances);
        } else if (withInstances && dice_.chance(0.1)) {
            node.content = Instance{"part"};
        }
        brushes -= taken;
        nodes.push_back(treeOf(std::move(node), std::move(children)));
    }
    return nodes;
}

Node RandomScenes::brush() {
    Node node{.operation = operation(), .placement = placement()};
    if (dice_.chance(0.7))
        node.content = Box{dice_.wholeVector(1, 4) * (node.operation == Operation::Intersect ? 2.0 : 1.0)};
    else
        node.content =
            Hull{{{0, 0, 0}, {2, 0, 0}, {0, 2, 0}, {0, 0, 2}, dice_.wholeVector(-2, 2), dice_.wholeVector(-2, 2)}};
    return node;
}

Placement RandomScenes::placement() {
    const auto angle = [&] {
        return turned_ && dice_.chance(0.3) ? dice_.pick({30.0, 45.0, dice_.real(0, 360)}) : 90.0 * dice_.between(0, 3);
    };
    const int reach = static_cast<int>(3 * spread_);
    return {dice_.wholeVector(-reach, reach) / 2.0, Vec3{angle(), angle(), angle()}, {dice_.pick({1, 1, -1}), 1, 1}};
}

Operation RandomScenes::operation() {
    if (dice_.chance(0.08))
        return Operation::Intersect;
    return dice_.chance(0.6) ? Operation::Add : Operation::Subtract;
}

} // namespace mortise::test
