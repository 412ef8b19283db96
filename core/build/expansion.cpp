#include "core/build/expansion.h"

#include "core/document/document.h"
#include "core/document/texture_projection.h"
#include "core/document/volume_description.h"
#include "core/shapes/generator.h"

#include <algorithm>
#include <utility>

namespace mortise {
namespace {

using csg::NodeId;
using csg::Role;

std::vector<NodeKey> distinct(std::vector<NodeKey> keys) {
    std::ranges::sort(keys);
    keys.erase(std::unique(keys.begin(), keys.end()), keys.end());
    return keys;
}

std::vector<PartId> copyOf(std::span<const PartId> parts) {
    return {parts.begin(), parts.end()};
}

/// A planet's children dig its ground, and are no parts of the level.
bool placesChildren(const Node& node) {
    return holdsChildren(node) && !std::holds_alternative<PlanetContent>(node.content);
}

/// Entities, props, planets and unknown types stand in the tree as empty space, which must not intersect.
Operation operationOf(const Node& node) {
    if (const auto* mesh = std::get_if<MeshContent>(&node.content))
        return mesh->prop ? Operation::Add : node.operation;
    if (std::holds_alternative<VolumeContent>(node.content))
        return node.operation;
    const bool takesPart =
        isBrush(node) || placesChildren(node) || generatorOf(node) || std::holds_alternative<Instance>(node.content);
    return takesPart ? node.operation : Operation::Add;
}

/// Whether a part can go from one to the other and keep its children.
bool sameKind(const Node& a, const Node& b) {
    if (std::holds_alternative<Instance>(a.content))
        return a.content == b.content;
    if (generatorOf(a) && generatorOf(b))
        return holdsChildren(a) == holdsChildren(b);
    return a.content.index() == b.content.index() || (hasShape(a) && hasShape(b));
}

bool sameShape(const Part& a, const Part& b) {
    if (a.piece())
        return a.toWorld == b.toWorld && planesOf(a) == planesOf(b);
    if (a.toWorld != b.toWorld || a.node->content != b.node->content)
        return false;
    // These decide whether a mesh stands as a brush, and whether a flawed one is shown.
    return isBrush(*a.node) ||
           (a.node->faces == b.node->faces && a.node->operation == b.node->operation && a.carves == b.carves);
}

bool passesOnTheSame(const Part& a, const Part& b) {
    return a.toWorld == b.toWorld && a.material == b.material && a.hidden == b.hidden && a.locked == b.locked &&
           a.carves == b.carves && a.smoothAngle == b.smoothAngle && a.owner == b.owner &&
           a.textureMotion == b.textureMotion;
}

std::size_t generatedCount(const Generator& generator) {
    return generator.pieces().size() + generator.copies().size();
}

/// The part for a piece or a copy of a generator.
Part generatedPart(const Part& whole, PartId wholeId, std::uint32_t ordinal) {
    Part part = whole;
    part.parent = wholeId;
    part.ordinal = ordinal;
    if (const Generator& generator = *generatorOf(*whole.node); generator.repeats())
        part.toWorld = whole.toWorld * generator.copies()[ordinal];
    return part;
}

Role generatedRole(const Generator& generator) {
    if (!generator.repeats())
        return Role::Brush;
    return generator.passesThrough() ? Role::PassThrough : Role::Group;
}

double smoothAngleOf(const Node& node, const Part& parent) {
    const bool generated = generatorOf(node) && !holdsChildren(node);
    return node.smoothAngle.value_or(generated && parent.smoothAngle == 0 ? Generator::smoothAngle
                                                                          : parent.smoothAngle);
}

} // namespace

Expansion::Expansion(const Document& document, const Level& level, csg::Evaluator& evaluator)
    : document_(document), level_(level), evaluator_(evaluator) {}

void Expansion::note(const Change& change) {
    switch (change.kind) {
    case Change::Kind::Values: altered_.push_back(change.key); break;
    case Change::Kind::Added: added_.push_back(change.key); break;
    case Change::Kind::Removed: removed_.push_back(change.key); break;
    case Change::Kind::Materials: break;
    }
}

bool Expansion::behind() const {
    return !started_ || toReshape_ != Reshape::Nothing || !altered_.empty() || !added_.empty() || !removed_.empty();
}

void Expansion::catchUp() {
    if (!std::exchange(started_, true)) {
        const PartId root = partOf(NodeId::Root);
        draft(root, {.node = document_.sharedNode(NodeKey::Root), .key = NodeKey::Root, .owner = NodeKey::Root}, false);
        partsByKey_.add(NodeKey::Root, root);
        placeChildren(root);
    }
    for (const NodeKey key : distinct(std::exchange(removed_, {})))
        for (const PartIndex* index : {&partsByKey_, &showing_})
            while (!index->of(key).empty())
                remove(index->of(key).back());

    for (const NodeKey key : distinct(std::exchange(altered_, {}))) {
        if (key == NodeKey::Root || !document_.contains(key))
            continue;
        for (const PartIndex* index : {&partsByKey_, &showing_})
            for (const PartId part : copyOf(index->of(key)))
                if (current(part).node)
                    refresh(part);
        // It may just have been enabled.
        if (partsByKey_.of(key).empty())
            added_.push_back(key);
    }

    // Earlier siblings first, so that each finds the one before it in place.
    std::vector<std::pair<std::size_t, NodeKey>> arrivals;
    for (const NodeKey key : distinct(std::exchange(added_, {})))
        if (document_.contains(key) && document_.parent(key) != NodeKey::None)
            arrivals.emplace_back(document_.indexInParent(key), key);
    std::ranges::sort(arrivals);
    for (const auto& [index, key] : arrivals)
        placeEverywhere(key);
    if (toReshape_ != Reshape::Nothing)
        reshape(std::exchange(toReshape_, Reshape::Nothing));
}

void Expansion::reshape(Reshape which) {
    for (std::size_t index = 0; index < level_.idLimit(); ++index) {
        const auto id = static_cast<PartId>(index);
        if (!hasShape(current(id)) || (which == Reshape::Volumes && !volumeOf(*current(id).node)))
            continue;
        Part part = current(id);
        part.patches.clear();
        draft(id, std::move(part), true);
    }
}

void Expansion::clearDrafts() {
    for (const Draft& draft : std::exchange(drafts_, {}))
        draftOf_[static_cast<std::size_t>(draft.id)] = noDraft;
}

void Expansion::placeEverywhere(NodeKey key) {
    const NodeKey parent = document_.parent(key);
    if (!document_.node(key).enabled || !placesChildren(document_.node(parent)))
        return;
    const std::span<const NodeKey> earlier = document_.children(parent).first(document_.indexInParent(key));
    for (const PartId host : hostsOf(parent)) {
        if (childFor(host, key) != PartId::None)
            continue;
        PartId previous = PartId::None;
        for (auto sibling = earlier.rbegin(); sibling != earlier.rend() && previous == PartId::None; ++sibling)
            previous = childFor(host, *sibling);
        const csg::Tree& tree = evaluator_.tree();
        place(key, host, previous == PartId::None ? tree[nodeOf(host)].firstChild : tree[nodeOf(previous)].next);
    }
}

std::vector<PartId> Expansion::hostsOf(NodeKey list) const {
    std::vector<PartId> hosts = copyOf(showing_.of(list));
    for (const PartId own : partsByKey_.of(list))
        if (!generatorOf(*current(own).node))
            hosts.push_back(own);
    return hosts;
}

void Expansion::place(NodeKey key, PartId parent, NodeId before) {
    const Node& node = document_.node(key);
    if (!node.enabled)
        return;
    const Role role = roleOf(node);
    const PartId id = partOf(evaluator_.add(nodeOf(parent), before, role, operationOf(node)));
    draft(id, derive(key, current(parent), parent), role == Role::Brush);
    partsByKey_.add(key, id);
    if (role != Role::Brush)
        placeChildren(id);
}

void Expansion::placeChildren(PartId id) {
    NodeKey list = current(id).key;
    if (const Generator* generator = generatorOf(document_.node(list)); generator && !current(id).ordinal) {
        for (std::uint32_t ordinal = 0; ordinal < generatedCount(*generator); ++ordinal)
            placeGenerated(id, ordinal);
        return;
    }
    if (const auto* instance = std::get_if<Instance>(&document_.node(list).content)) {
        list = listShownBy_[id] = document_.prefab(instance->prefab);
        showing_.add(list, id);
    }
    if (placesChildren(document_.node(list)))
        for (const NodeKey child : document_.children(list))
            place(child, id, NodeId::None);
}

void Expansion::placeGenerated(PartId id, std::uint32_t ordinal) {
    Part part = generatedPart(current(id), id, ordinal);
    const Role role = generatedRole(*generatorOf(*part.node));
    const PartId made = partOf(evaluator_.add(nodeOf(id), NodeId::None, role, Operation::Add));
    draft(made, std::move(part), role == Role::Brush);
    if (role == Role::Brush)
        return;
    showing_.add(listShownBy_[made] = current(id).key, made);
    placeChildren(made);
}

void Expansion::refresh(PartId id) {
    const Part& old = current(id);
    const Node& node = document_.node(old.key);
    if (!old.ordinal && (!node.enabled || !sameKind(*old.node, node))) {
        const NodeKey key = old.key;
        const PartId parent = old.parent;
        const NodeId before = evaluator_.tree()[nodeOf(id)].next;
        remove(id);
        place(key, parent, before);
        return;
    }
    Part part = old.ordinal ? generatedPart(current(old.parent), old.parent, *old.ordinal)
                            : derive(old.key, current(old.parent), old.parent);
    part.fault = old.fault;
    part.bounds = old.bounds;
    part.mesh = old.mesh;
    part.prop = old.prop;
    const bool reshaped = hasShape(part) && !sameShape(old, part);
    // An instance may have been opened or closed.
    const bool reachesChildren = !passesOnTheSame(old, part) || std::holds_alternative<Instance>(node.content) ||
                                 (generatorOf(node) && !old.ordinal && old.node != part.node);
    if (old.ordinal)
        evaluator_.set(nodeOf(id), generatedRole(*generatorOf(node)), Operation::Add);
    else
        evaluator_.set(nodeOf(id), roleOf(node), operationOf(node));

    draft(id, std::move(part), reshaped);
    if (reachesChildren)
        refreshChildren(id);
}

/// A generator keeps the parts that it still needs, so one more copy costs one copy.
void Expansion::refreshChildren(PartId id) {
    const Generator* generator = current(id).ordinal ? nullptr : generatorOf(*current(id).node);
    std::uint32_t count = 0;
    for (NodeId next = evaluator_.tree()[nodeOf(id)].firstChild; next != NodeId::None; ++count) {
        const PartId child = partOf(std::exchange(next, evaluator_.tree()[next].next));
        if (generator && count >= generatedCount(*generator))
            remove(child);
        else
            refresh(child);
    }
    for (; generator && count < generatedCount(*generator); ++count)
        placeGenerated(id, count);
}

void Expansion::remove(PartId id) {
    evaluator_.tree().walk(nodeOf(id), [&](NodeId node) {
        const PartId gone = partOf(node);
        if (!current(gone).ordinal)
            partsByKey_.remove(current(gone).key, gone);
        if (const auto list = listShownBy_.extract(gone))
            showing_.remove(list.mapped(), gone);
        draft(gone, {}, false);
    });
    evaluator_.remove(nodeOf(id));
}

Part Expansion::derive(NodeKey key, const Part& parent, PartId parentId) const {
    const SharedNode& node = document_.sharedNode(key);
    const Role role = roleOf(*node);
    const bool closed = std::holds_alternative<Instance>(parent.node->content) &&
                        std::ranges::count(document_.openInstances(), parent.key) == 0;
    const bool inInstance = parent.owner != parent.key || closed || parent.ordinal > 0U;
    const bool subtracts = role != Role::PassThrough && operationOf(*node) == Operation::Subtract;
    return {.node = node,
            .key = key,
            .parent = parentId,
            .model = std::holds_alternative<Model>(parent.node->content) ? parentId : parent.model,
            .owner = inInstance ? parent.owner : key,
            .toWorld = parent.toWorld * node->placement.transform(),
            .material = node->material.empty() ? parent.material : node->material,
            .smoothAngle = smoothAngleOf(*node, parent),
            .textureMotion = textureMotionOf(*node, parent.toWorld, parent.textureMotion),
            .hidden = parent.hidden || node->hidden,
            .locked = parent.locked || node->locked,
            .carves = role != Role::Solid && parent.carves != subtracts};
}

Role Expansion::roleOf(const Node& node) const {
    if (hasShape(node))
        return Role::Brush;
    if (const auto* instance = std::get_if<Instance>(&node.content))
        return roleOf(document_.node(document_.prefab(instance->prefab)));
    if (const Generator* generator = generatorOf(node))
        return generator->passesThrough() ? Role::PassThrough : Role::Group;
    if (const auto* group = std::get_if<Group>(&node.content))
        return group->passThrough ? Role::PassThrough : Role::Group;
    return std::holds_alternative<Model>(node.content) ? Role::Solid : Role::Group;
}

/// Looks through the key's parts or through the parent's children, whichever end first.
PartId Expansion::childFor(PartId parent, NodeKey key) const {
    const csg::Tree& tree = evaluator_.tree();
    NodeId child = tree[nodeOf(parent)].firstChild;
    for (const PartId part : partsByKey_.of(key)) {
        if (child == NodeId::None || current(partOf(child)).key == key)
            return partOf(child);
        if (current(part).parent == parent)
            return part;
        child = tree[child].next;
    }
    return PartId::None;
}

const Part& Expansion::current(PartId id) const {
    return hasDraft(id) ? *drafts_[draftOf_[static_cast<std::size_t>(id)]].part : level_.part(id);
}

void Expansion::draft(PartId id, Part&& part, bool needsShape) {
    const auto index = static_cast<std::size_t>(id);
    if (index >= draftOf_.size())
        draftOf_.resize(index + 1, noDraft);
    if (draftOf_[index] == noDraft) {
        draftOf_[index] = static_cast<std::uint32_t>(drafts_.size());
        drafts_.push_back({id, std::make_unique<Part>(std::move(part)), needsShape});
        return;
    }
    Draft& known = drafts_[draftOf_[index]];
    known.needsShape = part.node && (known.needsShape || needsShape);
    *known.part = std::move(part);
}

} // namespace mortise
