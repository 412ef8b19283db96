// What tests/benchmarks/run needs beside mortise-cli: scenes, edit scripts, operands for Manifold, and CGAL's time.

#include "core/build/builder.h"
#include "core/document/document.h"
#include "core/document/json_text.h"
#include "core/document/scene_file.h"
#include "core/formats/files.h"
#include "tests/benchmarks/csg/peer_scene.h"
#include "tests/benchmarks/csg/scenes.h"
#include "tests/support/dice.h"

#include <iostream>

namespace mortise::benchmark {
namespace {

/// Pass-through groups are dissolved, and models left out.
void addOperands(const Document& document, NodeKey list, const Transform& above, PeerNode& into) {
    for (const NodeKey key : document.children(list)) {
        const Node& node = document.node(key);
        if (!node.enabled)
            continue;
        const Transform toWorld = above * node.placement.transform();
        const auto* instance = std::get_if<Instance>(&node.content);
        const NodeKey body = instance ? document.prefab(instance->prefab) : key;
        if (const auto* group = std::get_if<Group>(&document.node(body).content)) {
            addOperands(document, body, toWorld,
                        group->passThrough ? into : into.children.emplace_back(PeerNode{node.operation}));
        } else if (const auto shape = convexShapeOf(planesOf(node))) {
            PeerNode& brush = into.children.emplace_back(PeerNode{node.operation});
            for (const Vec3& corner : shape->corners)
                brush.corners.push_back(toWorld.point(corner));
        }
    }
}

void print(const PeerNode& node) {
    std::cout << R"({"op": ")" << operationName(node.operation) << R"(", "corners": [)";
    for (const char* comma = ""; const Vec3& corner : node.corners)
        std::cout << std::exchange(comma, ",") << '[' << jsonNumber(corner.x) << ',' << jsonNumber(corner.y) << ','
                  << jsonNumber(corner.z) << ']';
    std::cout << R"(], "children": [)";
    for (const char* comma = ""; const PeerNode& child : node.children) {
        std::cout << std::exchange(comma, ",");
        print(child);
    }
    std::cout << "]}\n";
}

void printEdits(const Document& document) {
    Builder builder(document);
    builder.update();
    std::vector<std::string> ids;
    for (const PartId id : builder.partsInOrder())
        if (const Part& part = builder.level().part(id); isBrush(*part.node) && part.owner == part.key)
            ids.push_back(part.node->id);
    test::Dice dice(1);
    for (int i = 0; i < 300 && !ids.empty(); ++i)
        std::cout << R"({"do": "move", "id": )" << jsonText(ids[dice.below(ids.size())]) << R"(, "by": )"
                  << dice.pick({"[0.5, 0, 0]", "[0, -0.125, 0]", "[-0.25, 0, 0.25]"}) << "}\n";
}

bool run(const std::vector<std::string>& words) {
    if (words.size() == 3 && words[0] == "scene") {
        const std::optional<Scene> scene = sceneOf(words[1], std::stoi(words[2]));
        if (scene)
            std::cout << sceneText(Document(*scene).scene());
        return scene.has_value();
    }
    if (words.size() != 2)
        return false;
    Warnings warnings;
    const std::unique_ptr<Document> document = readDocument(QString::fromStdString(words[1]), {}, warnings);
    PeerNode world;
    addOperands(*document, NodeKey::Root, {}, world);
    if (words[0] == "edits") {
        printEdits(*document);
    } else if (words[0] == "operands") {
        print(world);
    } else if (words[0] == "cgal") {
        const std::optional<PeerResult> result = corefine(world);
        std::cout << (result ? jsonObject(
                                   {{"ms", jsonNumber(result->milliseconds)}, {"volume", jsonNumber(result->volume)}})
                             : "null")
                  << '\n';
    } else {
        return false;
    }
    return true;
}

} // namespace
} // namespace mortise::benchmark

int main(int argc, char** argv) {
    try {
        if (mortise::benchmark::run({argv + 1, argv + argc}))
            return 0;
        std::cerr << "usage: benchmark_csg scene keep|village|ruins|hall|quarry BRUSHES\n"
                     "       benchmark_csg edits|operands|cgal FILE\n";
        return 2;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
    } catch (...) {
        std::cerr << "a library gave up without a message\n";
    }
    return 1;
}
