#include "core/editing/surfaces/texture_lock.h"

#include "core/document/document.h"
#include "core/document/texture_projection.h"
#include "core/document/tidy_number.h"

namespace mortise {
namespace {

std::optional<Transform> unlessStill(const Transform& motion) {
    const Transform tidied{{tidy(motion.linear[0]), tidy(motion.linear[1]), tidy(motion.linear[2])},
                           tidy(motion.translation)};
    return tidied == Transform{} ? std::nullopt : std::optional(tidied);
}

std::optional<Transform> textureMotionInWorld(const Document& document, NodeKey key) {
    const NodeKey parent = document.parent(key);
    if (parent == NodeKey::None)
        return std::nullopt;
    return textureMotionOf(document.node(key), document.toWorld(parent), textureMotionInWorld(document, parent));
}

} // namespace

void carryTextures(Node& node, const Transform& change) {
    if (!std::holds_alternative<Entity>(node.content))
        node.textureMotion = unlessStill(change * node.textureMotion.value_or(Transform{}));
}

std::optional<Transform> textureMotionUnder(const Document& document, NodeKey key, NodeKey parent) {
    const std::optional<Transform> own = textureMotionInWorld(document, key);
    const std::optional<Transform> inherited = textureMotionInWorld(document, parent);
    if ((!own && !inherited) || std::holds_alternative<Entity>(document.node(key).content))
        return std::nullopt;
    const Transform toWorld = document.toWorld(parent);
    return unlessStill(toWorld.inverse() * own.value_or(Transform{}) * inherited.value_or(Transform{}).inverse() *
                       toWorld);
}

void keepTexturesUnder(const Document& document, std::span<const NodeKey> keys, NodeKey parent,
                       std::vector<Edit>& edits) {
    std::map<NodeKey, Node> changed;
    for (Edit& edit : std::exchange(edits, {}))
        changed.emplace(std::get<SetNode>(edit).key, std::move(std::get<SetNode>(edit).node));
    for (const NodeKey key : keys)
        if (const auto motion = textureMotionUnder(document, key, parent); motion != document.node(key).textureMotion)
            changed.try_emplace(key, document.node(key)).first->second.textureMotion = motion;
    for (auto& [key, node] : changed)
        edits.emplace_back(SetNode{key, std::move(node)});
}

} // namespace mortise
