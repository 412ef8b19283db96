#pragma once

#include "core/document/edit.h"

#include <span>

/// Keeps `Node::textureMotion`, by which a node carries its world-projected textures along.
namespace mortise {

class Document;

/// Notes that the node has been through a change of its parent's space, and that its textures went with it.
void carryTextures(Node& node, const Transform& change);

/// The motion that keeps a node's textures where they are, once it is under another parent in the same place.
[[nodiscard]] std::optional<Transform> textureMotionUnder(const Document& document, NodeKey key, NodeKey parent);

/// Amends the edits that put nodes under another parent, so that their textures stay.
void keepTexturesUnder(const Document& document, std::span<const NodeKey> keys, NodeKey parent,
                       std::vector<Edit>& edits);

} // namespace mortise
