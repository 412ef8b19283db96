#pragma once

#include "core/document/scene.h"

namespace mortise {

/// Swaps a node's values; its children stay.
struct SetNode {
    NodeKey key = NodeKey::None;
    Node node;
};

/// Ids that are missing or taken are made anew.
struct AddNode {
    NodeKey parent = NodeKey::Root;
    /// None: the end.
    std::optional<std::size_t> index;
    NodeTree tree;
};

struct RemoveNode {
    NodeKey key = NodeKey::None;
};

/// Keeps the node's own placement.
struct ReparentNode {
    NodeKey key = NodeKey::None;
    NodeKey parent = NodeKey::Root;
    /// Where the node stands afterwards. None: the end.
    std::optional<std::size_t> index;
};

struct SetMaterials {
    Materials materials;
};

struct SetSettings {
    SceneSettings settings;
};

/// The name must be free.
struct AddPrefab {
    std::string name;
    NodeTree tree;
};

/// Every change to a document is a list of these.
using Edit = std::variant<SetNode, AddNode, RemoveNode, ReparentNode, SetMaterials, SetSettings, AddPrefab>;

} // namespace mortise
