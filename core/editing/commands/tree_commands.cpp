#include "core/document/node_check.h"
#include "core/editing/commands.h"
#include "core/editing/commands/command_steps.h"
#include "core/editing/shapes/corner_editing.h"
#include "core/editing/shapes/placing.h"
#include "core/editing/surfaces/texture_lock.h"
#include "core/editing/tools/edit_steps.h"
#include "core/shapes/generator.h"

#include <algorithm>

namespace mortise::commands {
namespace {

/// What one node does to the list that it stands in.
struct Operand {
    NodeKey key = NodeKey::None;
    Operation operation = Operation::Add;
    Bounds bounds;
};

/// The group whose children stand in a node's place, if there is one.
NodeKey passedThrough(const Document& document, NodeKey key) {
    if (const Generator* generator = generatorOf(document.node(key)); generator && generator->passesThrough())
        return key;
    const auto* instance = std::get_if<Instance>(&document.node(key).content);
    const NodeKey holder = instance ? document.prefab(instance->prefab) : key;
    const auto* group = std::get_if<Group>(&document.node(holder).content);
    return group && group->passThrough ? holder : NodeKey::None;
}

void gatherOperands(const Document& document, NodeKey key, const Transform& toWorld, std::vector<Operand>& operands) {
    const Node& node = document.node(key);
    if (!node.enabled || std::holds_alternative<Model>(node.content) || std::holds_alternative<Entity>(node.content))
        return;
    const NodeKey holder = passedThrough(document, key);
    if (holder == NodeKey::None)
        return operands.push_back({key, node.operation, boundsOf(document, {&key, 1}, toWorld)});
    for (const NodeKey child : document.children(holder))
        gatherOperands(document, child, holder == key ? toWorld : toWorld * document.toWorld(key), operands);
}

std::vector<Operand> operandsOf(const Document& document, std::span<const NodeKey> keys) {
    std::vector<Operand> operands;
    for (const NodeKey key : keys)
        gatherOperands(document, key, {}, operands);
    return operands;
}

bool shareSpace(const Operand& a, const Operand& b) {
    return a.bounds.grown(-1e-6).overlaps(b.bounds);
}

/// Whether the solid may depend on which of the two comes first.
bool orderMatters(std::span<const Operand> some, std::span<const Operand> others) {
    return std::ranges::any_of(some, [&](const Operand& a) {
        return std::ranges::any_of(others, [&](const Operand& b) {
            if (a.operation == b.operation)
                return false;
            if (a.operation == Operation::Intersect || b.operation == Operation::Intersect)
                return a.operation == Operation::Add || b.operation == Operation::Add;
            return shareSpace(a, b);
        });
    });
}

/// The latest place among their siblings to which all the nodes can move without changing the solid.
std::size_t placeToGather(const Document& document, const std::vector<NodeKey>& keys) {
    const NodeKey parent = document.parent(keys.back());
    const std::size_t last = document.indexInParent(keys.back());
    if (!std::ranges::all_of(keys, [&](NodeKey key) { return document.parent(key) == parent; }))
        return last;
    const std::size_t first = document.indexInParent(keys.front());
    const std::vector<Operand> all = operandsOf(document, keys);
    std::size_t before = 0;
    std::size_t earliest = first;
    std::size_t latest = last;
    auto next = keys.begin();
    for (std::size_t index = first; index < last; ++index) {
        const NodeKey key = document.child(parent, index);
        const std::vector<Operand> own = operandsOf(document, {&key, 1});
        if (key == *next) {
            before += own.size();
            ++next;
            continue;
        }
        if (orderMatters(std::span(all).first(before), own))
            latest = std::min(latest, index);
        if (orderMatters(std::span(all).subspan(before), own))
            earliest = index + 1;
    }
    if (earliest > latest)
        throw Error(Error::tr("grouping would change the result: a node between these in the list cuts or fills them, "
                              "so select it too"));
    return latest;
}

/// All that comes before a node in the list that it is evaluated in.
std::vector<Operand> operandsBefore(const Document& document, NodeKey key) {
    const NodeKey parent = document.parent(key);
    std::vector<Operand> operands = operandsOf(document, document.children(parent).first(document.indexInParent(key)));
    if (document.parent(parent) != NodeKey::None && passedThrough(document, parent) != NodeKey::None)
        std::ranges::copy(operandsBefore(document, parent), std::back_inserter(operands));
    return operands;
}

void checkUngroupKeepsResult(const Document& document, NodeKey key) {
    const Node& group = document.node(key);
    const std::vector<Operand> inner = operandsOf(document, document.children(key));
    std::vector<Operand> cutters = inner;
    std::erase_if(cutters, [](const Operand& each) { return each.operation == Operation::Add; });

    bool keeps = cutters.empty();
    if (group.operation == Operation::Add && !keeps) {
        std::vector<Operand> earlier = operandsBefore(document, key);
        std::erase_if(earlier, [](const Operand& each) { return each.operation != Operation::Add; });
        keeps = !orderMatters(cutters, earlier);
    } else if (group.operation != Operation::Add) {
        const auto isChild = [&](const Operand& each) { return document.parent(each.key) == key; };
        keeps = keeps && std::ranges::all_of(inner, isChild) &&
                (group.operation == Operation::Subtract || inner.size() == 1);
    }
    if (!keeps)
        throw Error(Error::tr("ungrouping %1 would change the result, since its parts would act on other nodes")
                        .arg(describe(group)));
}

void dissolve(Workbench& bench, NodeKey key) {
    Document& document = bench.document;
    const Node group = document.node(key);
    const bool passThrough = std::get<Group>(group.content).passThrough;
    if (!passThrough && group.enabled)
        checkUngroupKeepsResult(document, key);
    const std::vector<NodeKey> children(document.children(key).begin(), document.children(key).end());
    std::vector<Edit> edits;
    for (const NodeKey child : children) {
        SetNode edit{child, document.node(child)};
        if (edit.node.material.empty())
            edit.node.material = group.material;
        if (!passThrough && group.operation != Operation::Add)
            edit.node.operation = group.operation;
        if (!edit.node.smoothAngle)
            edit.node.smoothAngle = group.smoothAngle;
        edit.node.enabled = edit.node.enabled && group.enabled;
        edit.node.hidden = edit.node.hidden || group.hidden;
        edits.emplace_back(std::move(edit));
    }
    document.apply({}, std::move(edits));
    reparent(bench, children, document.parent(key), document.indexInParent(key));
    document.apply({}, {RemoveNode{key}});
}

} // namespace

void addNode(Workbench& bench, Node node) {
    bench.selection.set(bench.document.apply(Error::tr("Add"), {AddNode{.tree = treeOf(std::move(node))}}));
}

void deleteSelection(Workbench& bench) {
    if (!bench.corners.empty()) {
        bench.document.apply(Error::tr("Delete corners"), removingCorners(requireBrushes(bench), bench.corners));
        return bench.corners.clear();
    }
    std::vector<Edit> edits;
    for (const NodeKey key : requireNodes(bench))
        edits.emplace_back(RemoveNode{key});
    bench.document.apply(Error::tr("Delete"), std::move(edits));
}

void duplicate(Workbench& bench) {
    duplicateNodes(bench, requireNodes(bench));
}

void gatherInto(Workbench& bench, const QString& label, const std::vector<NodeKey>& keys, Node holder) {
    Document& document = bench.document;
    const AddNode addition{document.parent(keys.back()), placeToGather(document, keys), treeOf(std::move(holder))};
    asOneStep(document, label, [&] {
        const std::vector<NodeKey> added = document.apply({}, {addition});
        reparent(bench, keys, added.front(), std::nullopt);
        bench.selection.set(added);
    });
}

void group(Workbench& bench) {
    gatherInto(bench, Error::tr("Group"), requireNodes(bench), {.content = Group{.passThrough = true}});
}

void ungroup(Workbench& bench) {
    Document& document = bench.document;
    std::vector<NodeKey> groups = requireNodes(bench);
    std::erase_if(groups, [&](NodeKey key) { return !std::holds_alternative<Group>(document.node(key).content); });
    if (groups.empty())
        throw Error(Error::tr("no group is selected"));
    std::vector<NodeKey> freed = bench.selection.nodes();
    const std::vector<NodeKey> before = freed;
    try {
        asOneStep(document, Error::tr("Ungroup"), [&] {
            for (const NodeKey key : groups) {
                std::ranges::copy(document.children(key), std::back_inserter(freed));
                dissolve(bench, key);
            }
        });
    } catch (const Error&) {
        bench.selection.set(before);
        throw;
    }
    bench.selection.set(std::move(freed));
}

void reparent(Workbench& bench, std::span<const NodeKey> keys, NodeKey parent, std::optional<std::size_t> index) {
    Document& document = bench.document;
    const std::vector<NodeKey> tops = topsInOrder(document, keys);
    std::vector<Edit> edits = Mover(document, tops).editsToStayUnder(document.toWorld(parent));
    keepTexturesUnder(document, tops, parent, edits);

    // Each lands after the last; one that came from before the place leaves a gap, which moves the place up.
    const std::size_t target = std::min(index.value_or(document.childCount(parent)), document.childCount(parent));
    std::size_t place = target;
    for (const NodeKey key : tops) {
        if (document.parent(key) == parent && document.indexInParent(key) < target)
            --place;
        edits.emplace_back(ReparentNode{key, parent, place++});
    }
    document.apply(Error::tr("Reparent"), std::move(edits));
}

} // namespace mortise::commands
