#pragma once

#include "core/document/census.h"
#include "core/document/child_list.h"

#include <unordered_map>
#include <unordered_set>

namespace mortise {

/// The nodes of a document by key, removed ones included, with the indexes that are kept of them.
/// It knows nothing of undo or signals. Its `check` methods throw `Error` and change nothing.
class NodeStore {
public:
    /// The last number that was given to each stem of an id, as in `box-12`.
    using IdCounters = std::map<std::string, std::size_t, std::less<>>;

    NodeStore();

    [[nodiscard]] std::size_t size() const { return entries_.size(); }
    [[nodiscard]] bool contains(NodeKey key) const;
    [[nodiscard]] const SharedNode& node(NodeKey key) const { return entry(key).node; }
    [[nodiscard]] NodeKey parent(NodeKey key) const { return entry(key).parent; }
    [[nodiscard]] const ChildList& list(NodeKey key) const { return entry(key).children; }
    [[nodiscard]] std::span<const NodeKey> children(NodeKey key) { return entry(key).children.contiguous(places_); }
    [[nodiscard]] std::size_t indexInParent(NodeKey key) const;
    [[nodiscard]] NodeKey find(const std::string& id) const;
    [[nodiscard]] const std::map<std::string, NodeKey>& prefabs() const { return prefabs_; }
    [[nodiscard]] NodeTree tree(NodeKey key) const;
    [[nodiscard]] IdCounters& idCounters() { return idCounters_; }

    /// Fills an empty store. Here an id that is used twice is an error.
    void load(const std::vector<NodeTree>& nodes, const std::map<std::string, NodeTree>& prefabs);
    /// These give keys and free ids to nodes that are not yet attached.
    [[nodiscard]] NodeKey create(const NodeTree& tree);
    [[nodiscard]] NodeKey createPrefab(const std::string& name, const NodeTree& tree);

    /// Whether a node, attached or not, may stand under `parent`. No parent: as a prefab.
    void checkAttach(NodeKey key, NodeKey parent);
    void checkDetach(NodeKey key);
    void checkSwap(NodeKey key, const Node& values);

    void attach(NodeKey key, NodeKey parent, std::size_t index);
    void detach(NodeKey key);
    void exchange(NodeKey key, SharedNode& values);
    /// Makes every list contiguous, so that reading writes nothing until the next change.
    void settle();

private:
    struct Entry {
        SharedNode node;
        ChildList children;
        NodeKey parent = NodeKey::None;
        bool attached = false;
    };

    /// Where the children of a node stand.
    struct Floor {
        NodeKey top = NodeKey::Root;
        std::size_t depth = 0;
        /// How many times the arrays above repeat them.
        std::int64_t copies = 1;

        [[nodiscard]] Floor under(const Node& node) const;
    };

    [[nodiscard]] Entry& entry(NodeKey key) { return entries_[static_cast<std::size_t>(key)]; }
    [[nodiscard]] const Entry& entry(NodeKey key) const { return entries_.at(static_cast<std::size_t>(key)); }
    [[nodiscard]] Floor floorOf(NodeKey parent) const;
    [[nodiscard]] NodeKey store(const SharedNode& node, const std::vector<NodeTree>& children, std::size_t depth);
    [[nodiscard]] NodeKey storePrefab(const std::string& name, const NodeTree& tree);
    void append(NodeKey parent, NodeKey key);
    void giveFreeIds(std::size_t first);
    void giveId(Entry& entry, const std::unordered_set<std::string_view>& reserved);
    void count(NodeKey key, NodeKey parent, int sign);
    /// The subtree, as if its top had those values.
    void count(NodeKey key, const Node& values, Floor floor, int sign);
    void setAttached(NodeKey key, bool attached);

    std::vector<Entry> entries_;
    ChildList::Places places_;
    std::unordered_map<std::string, NodeKey> ids_;
    std::map<std::string, NodeKey> prefabs_;
    IdCounters idCounters_;
    Census census_;
    std::vector<NodeKey> unsettled_;
};

} // namespace mortise
