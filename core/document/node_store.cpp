#include "core/document/node_store.h"

#include "core/document/node_check.h"
#include "core/geometry/limits.h"
#include "core/shapes/generator.h"

#include <QScopeGuard>

namespace mortise {
namespace {

/// `wall-12` gives `wall`, so that copies of copies do not grow their ids.
std::string_view stemOf(const Node& node) {
    const std::string_view id = node.id;
    if (id.empty())
        return typeName(node);
    const std::size_t dash = id.find_last_not_of("0123456789");
    return dash != std::string_view::npos && dash > 0 && id[dash] == '-' ? id.substr(0, dash) : id;
}

Error noChildrenError(const Node& node) {
    return Error(Error::tr("only groups and models hold children")).at(describe(node));
}

} // namespace

NodeStore::NodeStore() {
    entry(store(std::make_shared<const Node>(Node{.content = Group{}}), {}, 0)).attached = true;
}

bool NodeStore::contains(NodeKey key) const {
    return static_cast<std::size_t>(key) < entries_.size() && entry(key).attached;
}

std::size_t NodeStore::indexInParent(NodeKey key) const {
    return parent(key) == NodeKey::None ? 0 : list(parent(key)).indexAt(places_[static_cast<std::size_t>(key)]);
}

NodeKey NodeStore::find(const std::string& id) const {
    const auto found = ids_.find(id);
    return found == ids_.end() ? NodeKey::None : found->second;
}

NodeTree NodeStore::tree(NodeKey key) const {
    NodeTree result{node(key), {}};
    result.children.reserve(list(key).size());
    for (std::size_t i = 0; i < list(key).size(); ++i)
        result.children.push_back(tree(list(key).at(i)));
    return result;
}

void NodeStore::load(const std::vector<NodeTree>& nodes, const std::map<std::string, NodeTree>& prefabs) {
    for (const auto& [name, tree] : prefabs)
        prefabs_[name] = storePrefab(name, tree);
    for (const NodeTree& tree : nodes)
        append(NodeKey::Root, store(tree.node, tree.children, 1));

    ids_.reserve(entries_.size());
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        entries_[i].attached = true;
        const std::string& id = entries_[i].node->id;
        if (!id.empty() && !ids_.emplace(id, static_cast<NodeKey>(i)).second)
            throw Error(Error::tr("the id %1 is used twice").arg(inQuotes(id)));
    }
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        if (entries_[i].node->id.empty() && entries_[i].parent != NodeKey::None) {
            giveId(entries_[i], {});
            ids_.emplace(entries_[i].node->id, static_cast<NodeKey>(i));
        }
    }

    count(NodeKey::Root, NodeKey::None, 1);
    for (const auto& [name, key] : prefabs_)
        count(key, NodeKey::None, 1);
    census_.check(prefabs_);
}

NodeKey NodeStore::create(const NodeTree& tree) {
    const NodeKey key = store(tree.node, tree.children, 1);
    giveFreeIds(static_cast<std::size_t>(key));
    return key;
}

NodeKey NodeStore::createPrefab(const std::string& name, const NodeTree& tree) {
    if (prefabs_.contains(name))
        throw Error(Error::tr("there is a prefab %1 already").arg(inQuotes(name)));
    const NodeKey key = storePrefab(name, tree);
    giveFreeIds(static_cast<std::size_t>(key) + 1);
    return key;
}

NodeKey NodeStore::store(const SharedNode& node, const std::vector<NodeTree>& children, std::size_t depth) {
    checkNode(*node);
    if (!children.empty() && !holdsChildren(*node))
        throw noChildrenError(*node);
    if (!children.empty() && depth > limits::nesting)
        throw nestingError();
    const auto key = static_cast<NodeKey>(entries_.size());
    entries_.push_back({.node = node});
    places_.push_back(0);
    for (const NodeTree& child : children)
        append(key, store(child.node, child.children, depth + 1));
    return key;
}

NodeKey NodeStore::storePrefab(const std::string& name, const NodeTree& tree) {
    Node group{.name = name, .content = Group{}};
    if (tree.node && std::holds_alternative<Group>(tree.node->content)) {
        group.content = tree.node->content;
        group.unknown = tree.node->unknown;
    }
    return store(std::make_shared<const Node>(std::move(group)), tree.children, 0);
}

void NodeStore::append(NodeKey parent, NodeKey key) {
    entry(key).parent = parent;
    entry(parent).children.insert(list(parent).size(), key, places_);
}

void NodeStore::giveFreeIds(std::size_t first) {
    std::unordered_set<std::string_view> kept;
    std::vector<std::size_t> unnamed;
    for (std::size_t i = first; i < entries_.size(); ++i) {
        const std::string& id = entries_[i].node->id;
        if (id.empty() || ids_.contains(id) || !kept.insert(id).second)
            unnamed.push_back(i);
    }
    for (const std::size_t i : unnamed)
        giveId(entries_[i], kept);
}

void NodeStore::giveId(Entry& entry, const std::unordered_set<std::string_view>& reserved) {
    Node named = *entry.node;
    const std::string stem(stemOf(named));
    std::size_t& counter = idCounters_[stem];
    do
        named.id = stem + '-' + std::to_string(++counter);
    while (ids_.contains(named.id) || reserved.contains(named.id));
    entry.node = std::make_shared<const Node>(std::move(named));
}

NodeStore::Floor NodeStore::Floor::under(const Node& node) const {
    // Far past every limit, and far from overflowing.
    constexpr std::int64_t countless = 1 << 24;
    const Generator* generator = generatorOf(node);
    return {top, depth + 1, std::min(countless, copies * (generator ? std::ssize(generator->copies()) : 1))};
}

NodeStore::Floor NodeStore::floorOf(NodeKey parent) const {
    const Entry& holder = entry(parent);
    return holder.parent == NodeKey::None ? Floor{parent} : floorOf(holder.parent).under(*holder.node);
}

void NodeStore::count(NodeKey key, NodeKey parent, int sign) {
    if (parent != NodeKey::None)
        return count(key, *node(key), floorOf(parent), sign);
    for (std::size_t i = 0; i < list(key).size(); ++i)
        count(list(key).at(i), key, sign);
}

void NodeStore::count(NodeKey key, const Node& values, Floor floor, int sign) {
    census_.count(floor.top, floor.depth, values, sign * floor.copies);
    for (std::size_t i = 0; i < list(key).size(); ++i)
        count(list(key).at(i), *node(list(key).at(i)), floor.under(values), sign);
}

void NodeStore::checkAttach(NodeKey key, NodeKey parent) {
    if (parent != NodeKey::None && !holdsChildren(*node(parent)))
        throw noChildrenError(*node(parent));
    for (NodeKey above = parent; above != NodeKey::None; above = entry(above).parent)
        if (above == key)
            throw Error(Error::tr("it cannot be put inside itself")).at(describe(*node(key)));

    const auto recount = [&](int sign) {
        if (contains(key))
            count(key, entry(key).parent, -sign);
        count(key, parent, sign);
    };
    recount(1);
    const auto restore = qScopeGuard([&] { recount(-1); });
    if (parent != NodeKey::None)
        return census_.check(prefabs_);
    auto prefabs = prefabs_;
    prefabs[node(key)->name] = key;
    census_.checkWith(prefabs);
}

void NodeStore::checkDetach(NodeKey key) {
    if (key == NodeKey::Root)
        throw Error(Error::tr("the top list cannot be removed"));
    if (parent(key) != NodeKey::None)
        return;
    auto prefabs = prefabs_;
    prefabs.erase(node(key)->name);
    try {
        census_.checkWith(prefabs);
    } catch (const Error&) {
        throw Error(Error::tr("the prefab %1 is in use").arg(inQuotes(node(key)->name)));
    }
}

void NodeStore::checkSwap(NodeKey key, const Node& values) {
    checkNode(values);
    const Node& before = *node(key);
    if (parent(key) == NodeKey::None) {
        Node allowed = before;
        if (key != NodeKey::Root && std::holds_alternative<Group>(values.content))
            allowed.content = values.content;
        if (values != allowed)
            throw Error(Error::tr("the top list has no values, and a prefab has only \"passThrough\""));
        return;
    }
    if (values.id.empty())
        throw Error(Error::tr("\"id\" must not be empty")).at(describe(before));
    if (values.id != before.id && ids_.contains(values.id))
        throw Error(Error::tr("the id %1 is taken").arg(inQuotes(values.id)));
    if (list(key).size() > 0 && !holdsChildren(values))
        throw noChildrenError(values);
    if (Census::countsAlike(before, values))
        return;

    const Floor floor = floorOf(parent(key));
    const auto recount = [&](int sign) {
        count(key, before, floor, -sign);
        count(key, values, floor, sign);
    };
    recount(1);
    const auto restore = qScopeGuard([&] { recount(-1); });
    census_.check(prefabs_);
}

void NodeStore::attach(NodeKey key, NodeKey parent, std::size_t index) {
    entry(key).parent = parent;
    if (parent == NodeKey::None) {
        prefabs_[node(key)->name] = key;
        census_.forgetPrefabs();
    } else {
        entry(parent).children.insert(index, key, places_);
        unsettled_.push_back(parent);
    }
    count(key, parent, 1);
    setAttached(key, true);
}

void NodeStore::detach(NodeKey key) {
    const NodeKey from = parent(key);
    count(key, from, -1);
    setAttached(key, false);
    if (from == NodeKey::None) {
        prefabs_.erase(node(key)->name);
        census_.forgetPrefabs();
    } else {
        entry(from).children.erase(indexInParent(key), places_);
        unsettled_.push_back(from);
    }
    entry(key).parent = NodeKey::None;
}

void NodeStore::exchange(NodeKey key, SharedNode& values) {
    const Node& before = *node(key);
    if (!Census::countsAlike(before, *values)) {
        const Floor floor = floorOf(parent(key));
        count(key, before, floor, -1);
        count(key, *values, floor, 1);
    }
    if (before.id != values->id) {
        ids_.erase(before.id);
        ids_[values->id] = key;
    }
    entry(key).node.swap(values);
}

void NodeStore::settle() {
    for (const NodeKey key : unsettled_)
        entry(key).children.contiguous(places_);
    unsettled_.clear();
}

void NodeStore::setAttached(NodeKey key, bool attached) {
    entry(key).attached = attached;
    if (!attached)
        ids_.erase(node(key)->id);
    else if (!node(key)->id.empty())
        ids_[node(key)->id] = key;
    for (std::size_t i = 0; i < list(key).size(); ++i)
        setAttached(list(key).at(i), attached);
}

} // namespace mortise
