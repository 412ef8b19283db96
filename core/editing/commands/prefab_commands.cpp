#include "core/editing/prefab_commands.h"

#include "core/document/tidy_number.h"
#include "core/editing/commands.h"
#include "core/editing/commands/command_steps.h"
#include "core/editing/shapes/placing.h"
#include "core/editing/tools/constraints.h"
#include "core/editing/tools/drawing_surface.h"

#include <set>

namespace mortise::commands {
namespace {

template <typename Kind>
std::vector<NodeKey> requireSelected(const Workbench& bench, const QString& refusal) {
    std::vector<NodeKey> keys = editableTops(bench);
    std::erase_if(keys, [&](NodeKey key) { return !std::holds_alternative<Kind>(bench.document.node(key).content); });
    if (keys.empty())
        throw Error(refusal);
    return keys;
}

/// The group that stands for the selection: itself, if it is a plain one, or else a new one around it.
NodeKey selectionAsGroup(Workbench& bench) {
    const std::vector<NodeKey> keys = requireNodes(bench);
    if (keys.size() == 1)
        if (const auto* only = std::get_if<Group>(&bench.document.node(keys[0]).content); only && !only->layer)
            return keys[0];
    group(bench);
    return bench.selection.nodes().front();
}

/// The first instance of a prefab in each list on the way from `key`, outermost first. Empty if none is placed there.
std::vector<NodeKey> wayToPrefab(const Document& document, NodeKey key, NodeKey prefab, std::set<NodeKey>& searched) {
    if (!document.node(key).enabled)
        return {};
    if (const auto* instance = std::get_if<Instance>(&document.node(key).content)) {
        const NodeKey placed = document.prefab(instance->prefab);
        if (placed == prefab)
            return {key};
        std::vector<NodeKey> way =
            searched.insert(placed).second ? wayToPrefab(document, placed, prefab, searched) : std::vector<NodeKey>();
        if (!way.empty())
            way.insert(way.begin(), key);
        return way;
    }
    for (const NodeKey child : document.children(key))
        if (std::vector<NodeKey> way = wayToPrefab(document, child, prefab, searched); !way.empty())
            return way;
    return {};
}

NodeKey prefabPlacedBy(const Document& document, NodeKey instance) {
    return document.prefab(std::get<Instance>(document.node(instance).content).prefab);
}

/// The nearest way to turn a prefab so that it lies against a surface.
glm::dmat3 axesOnSurface(const Landing& landing, bool wall) {
    if (wall) {
        const Vec3 x = glm::normalize(glm::cross(Vec3(0, 1, 0), landing.normal));
        return {x, glm::cross(landing.normal, x), landing.normal};
    }
    const Vec3 x = glm::normalize(glm::cross(landing.normal, landing.front));
    return {x, landing.normal, glm::cross(x, landing.normal)};
}

bool isWall(const Vec3& normal) {
    return std::abs(normal.y) < 0.7;
}

void addAt(Workbench& bench, const QString& label, const NodeTree& made, const Transform& inWorld, NodeKey parent) {
    const NodeTree tree = transformed(made, bench.document.toWorld(parent).inverse() * inWorld);
    bench.selection.set(bench.document.apply(label, {AddNode{parent, std::nullopt, tree}}));
}

} // namespace

void makePrefab(Workbench& bench, const std::string& name) {
    Document& document = bench.document;
    if (name.empty())
        throw Error(Error::tr("a prefab needs a name"));
    if (document.prefab(name) != NodeKey::None)
        throw Error(Error::tr("there is a prefab %1 already").arg(inQuotes(name)));
    asOneStep(document, Error::tr("Make prefab"), [&] {
        const NodeKey key = selectionAsGroup(bench);
        const Bounds bounds = boundsOf(document, {&key, 1}, document.toWorld(key).inverse());
        const Vec3 middle = snapped(bounds.centre(), bench.settings);
        const Vec3 origin{middle.x, bounds.low.y, middle.z};

        NodeTree prefab = treeOf({.content = document.node(key).content}, document.tree(key).children);
        const Transform shift{.translation = -origin};
        for (NodeTree& child : prefab.children) {
            Node moved = *transformed(child, shift).node;
            if (moved.textureMotion)
                moved.textureMotion = shift * *moved.textureMotion * shift.inverse();
            child = treeOf(std::move(moved), child.children);
        }
        Node instance = document.node(key);
        instance.id = name;
        instance.content = Instance{name};
        instance.placement.position = tidy(instance.placement.transform().point(origin));
        const AddNode addition{document.parent(key), document.indexInParent(key), treeOf(std::move(instance))};
        bench.selection.set(document.apply({}, {RemoveNode{key}, AddPrefab{name, std::move(prefab)}, addition}));
    });
}

void unpackInstances(Workbench& bench) {
    Document& document = bench.document;
    std::vector<Edit> edits;
    for (const NodeKey key : requireSelected<Instance>(bench, Error::tr("no instance of a prefab is selected"))) {
        const NodeTree prefab = document.tree(prefabPlacedBy(document, key));
        Node group = document.node(key);
        group.content = prefab.node->content;
        if (group.name.empty())
            group.name = prefab.node->name;
        edits.emplace_back(RemoveNode{key});
        edits.emplace_back(
            AddNode{document.parent(key), document.indexInParent(key), treeOf(std::move(group), prefab.children)});
    }
    bench.selection.set(document.apply(Error::tr("Unpack"), std::move(edits)));
}

void editPrefab(Workbench& bench) {
    Document& document = bench.document;
    const NodeKey instance = requireSelected<Instance>(bench, Error::tr("no instance of a prefab is selected")).back();
    std::vector<NodeKey> open = document.openInstances();
    open.push_back(instance);
    document.setOpenInstances(std::move(open));
    const std::span<const NodeKey> children = document.children(prefabPlacedBy(document, instance));
    bench.selection.set({children.begin(), children.end()});
}

void editPrefabAt(Workbench& bench, PartId part) {
    const NodeKey instance = bench.picker.part(part).owner;
    while (bench.picker.part(bench.picker.part(part).parent).key != instance)
        part = bench.picker.part(part).parent;
    bench.selection.set({instance});
    editPrefab(bench);
    bench.selection.set({bench.picker.part(part).key});
}

void finishPrefab(Workbench& bench) {
    std::vector<NodeKey> open = bench.document.openInstances();
    if (open.empty())
        throw Error(Error::tr("no prefab is being edited"));
    const NodeKey instance = open.back();
    open.pop_back();
    bench.selection.set({instance});
    bench.document.setOpenInstances(std::move(open));
}

void openInstancesAroundSelection(Workbench& bench) {
    Document& document = bench.document;
    if (bench.selection.nodes().empty())
        return;
    const NodeKey top = document.topOf(bench.selection.nodes().back());
    std::vector<NodeKey> open = document.openInstances();
    while (!open.empty() && prefabPlacedBy(document, open.back()) != top)
        open.pop_back();
    if (std::set<NodeKey> searched; open.empty() && top != NodeKey::Root)
        open = wayToPrefab(document, NodeKey::Root, top, searched);
    document.setOpenInstances(std::move(open));
}

void deletePrefab(Workbench& bench, const std::string& name) {
    bench.document.apply(Error::tr("Delete prefab"), {RemoveNode{bench.document.prefab(name)}});
}

void makeModel(Workbench& bench, const std::string& className) {
    Document& document = bench.document;
    const std::vector<NodeKey> keys = requireNodes(bench);
    if (const Node& only = document.node(keys[0]); keys.size() == 1 && std::holds_alternative<Model>(only.content)) {
        SetNode edit{keys[0], only};
        std::get<Model>(edit.node.content).className = className;
        document.apply(Error::tr("Set class"), {std::move(edit)});
        return;
    }
    asOneStep(document, Error::tr("Make model"), [&] {
        const std::vector<NodeKey> added =
            document.apply({}, {AddNode{document.parent(keys.back()), document.indexInParent(keys.back()) + 1,
                                        treeOf({.content = Model{className}})}});
        reparent(bench, keys, added.front(), std::nullopt);
        bench.selection.set(added);
    });
}

void dissolveModels(Workbench& bench) {
    std::vector<Edit> edits;
    for (const NodeKey key : requireSelected<Model>(bench, Error::tr("no model is selected"))) {
        SetNode edit{key, bench.document.node(key)};
        edit.node.content = Group{};
        edit.node.operation = Operation::Add;
        edits.emplace_back(std::move(edit));
    }
    bench.document.apply(Error::tr("Return to the world"), std::move(edits));
}

Landing landingUnder(const Workbench& bench, const Pointer& pointer) {
    const DrawingSurface surface = drawingSurfaceUnder(bench, pointer);
    const Vec3 inFront = surface.toWorld.inverse().point(pointer.ray().at(10));
    Landing landing{.point = surface.toWorld.point(
                        surface.snappedOnIt(surface.pointUnder(pointer).value_or(inFront), bench.settings)),
                    .material = surface.material};
    if (const Vec3 back = -pointer.view.forward * Vec3(1, 0, 1); glm::length(back) > 1e-6)
        landing.front = nearestAxis(back);
    if (!bench.document.openInstances().empty())
        landing.solid = prefabPlacedBy(bench.document, bench.document.openInstances().back());
    if (surface.owner == NodeKey::None)
        return landing;
    landing.normal = surface.normal();
    for (NodeKey above = surface.owner; above != NodeKey::None; above = bench.document.parent(above)) {
        if (std::holds_alternative<Model>(bench.document.node(above).content) ||
            bench.document.parent(above) == NodeKey::None) {
            landing.solid = above;
            break;
        }
    }
    if (const auto below = bench.picker.surface({landing.point + landing.normal * 0.25 + Vec3(0, 1e-3, 0), {0, -1, 0}}))
        landing.floor = tidy(below->point.y);
    return landing;
}

void placePrefab(Workbench& bench, const std::string& name, const Landing& landing) {
    const NodeKey prefab = bench.document.prefab(name);
    if (prefab == NodeKey::None)
        throw Error(Error::tr("there is no prefab %1").arg(inQuotes(name)));
    const bool wall = isWall(landing.normal);
    Transform place{axesOnSurface(landing, wall), landing.point};
    const Bounds bounds =
        boundsOf(bench.document, bench.document.children(prefab), bench.document.toWorld(prefab).inverse());
    if (const double drop = landing.floor ? landing.point.y - *landing.floor : 0;
        wall && std::abs(bounds.low.y) < 1e-6 && drop < bounds.high.y)
        place.translation -= place.linear[1] * (drop / place.linear[1].y);
    addAt(bench, Error::tr("Place prefab"),
          treeOf({.id = name, .content = Instance{name}, .material = landing.material}), place, landing.solid);
}

void placeModel(Workbench& bench, const std::string& className, const Landing& landing) {
    const NodeTree model = treeOf({.content = Model{className}}, {treeOf({.content = Box{}})});
    addAt(bench, Error::tr("Place model"), model, {.translation = landing.point + landing.normal / 2.0},
          bench.document.topOf(landing.solid));
}

void placeEntity(Workbench& bench, const std::string& className, const Bounds& bounds, const Landing& landing) {
    const Bounds box = bounds.empty() ? Bounds{Vec3(-entityMarkerSize), Vec3(entityMarkerSize)} : bounds;
    const double clearance =
        glm::dot(glm::abs(landing.normal), box.size()) / 2 - glm::dot(landing.normal, box.centre());
    Transform place{.translation = landing.point + landing.normal * clearance};
    // A spotlight shines away from what it is mounted on, and a sun from above.
    if (className == "light_sun")
        place.linear = Placement{.rotation = {0, 0, -50}}.transform().linear;
    else if (const glm::dmat3 axes = axesOnSurface(landing, isWall(landing.normal)); className == "light_spot")
        place.linear = {landing.normal, axes[0], glm::cross(landing.normal, axes[0])};
    addAt(bench, Error::tr("Place entity"), treeOf({.content = Entity{className}}), place,
          bench.document.topOf(landing.solid));
}

} // namespace mortise::commands
