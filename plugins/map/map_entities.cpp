#include "plugins/map/map_entities.h"

#include "core/document/json_text.h"
#include "core/document/node_check.h"
#include "core/document/spelling.h"
#include "core/geometry/limits.h"
#include "plugins/map/map_face.h"
#include "plugins/map/map_scanner.h"

#include <algorithm>

namespace mortise {
namespace {

/// Takes a key out, in any letter case, and gives its value.
std::string takeKey(Properties& keys, std::string_view name) {
    const auto found = std::ranges::find_if(
        keys, [&](const auto& key) { return key.first.size() == name.size() && lowerCase(key.first) == name; });
    if (found == keys.end())
        return {};
    std::string value = std::move(found->second);
    keys.erase(found);
    return value;
}

/// Nothing unless the key holds just that many numbers. `keys` is a copy, so the key stays.
std::optional<Vec3> numbersIn(Properties keys, std::string_view name, int count) {
    const std::string value = takeKey(keys, name);
    MapScanner in(value);
    Vec3 numbers{0};
    for (int i = 0; i < count; ++i) {
        if (!in.atNumber())
            return std::nullopt;
        try {
            numbers[i] = in.number();
        } catch (const Error&) {
            return std::nullopt;
        }
    }
    return in.atEnd() ? std::optional(numbers) : std::nullopt;
}

/// An entity faces +X until it is turned. The angles -1 and -2 mean up and down.
Vec3 rotationOfAngle(double angle) {
    if (angle == -1 || angle == -2)
        return {0, 0, angle == -1 ? 90 : -90};
    return {0, angle, 0};
}

void takeLayerState(Properties& keys, Node& node) {
    node.enabled = takeKey(keys, "_tb_layer_omit_from_export") != "1";
    node.hidden = takeKey(keys, "_tb_layer_hidden") == "1";
    node.locked = takeKey(keys, "_tb_layer_locked") == "1";
}

class MapSorter {
public:
    MapSorter(double unitsPerMetre, Warnings& warnings) : unitsPerMetre_(unitsPerMetre), warnings_(warnings) {}

    void add(MapEntity entity) {
        const std::string className = takeKey(entity.keys, "classname");
        const std::string kind = lowerCase(className);
        const std::optional<Vec3> origin = numbersIn(entity.keys, "origin", 3);
        for (MapBrush& brush : entity.brushes)
            if (brush.relative && origin)
                brush.node.placement.position = fromMapAxes(*origin) / unitsPerMetre_;
        if (kind == "worldspawn" || (kind.empty() && entity.keys.empty()))
            return addWorld(std::move(entity));

        const std::string group = takeKey(entity.keys, "_tb_group");
        const std::string layer = takeKey(entity.keys, "_tb_layer");
        Item item{.parentId = group.empty() ? layer : group, .line = entity.line};
        if (kind == "func_group" || kind.starts_with("func_detail"))
            item.tree = groupOf(std::move(entity), className);
        else if (entity.brushes.empty())
            item.tree = pointOf(std::move(entity), className, origin);
        else
            item.tree = modelOf(std::move(entity), className);
        items_.push_back(std::move(item));
    }

    [[nodiscard]] Scene takeScene() && {
        std::vector<std::size_t> tops;
        for (std::size_t i = 0; i < items_.size(); ++i) {
            const auto parent = groups_.find(items_[i].parentId);
            if (parent != groups_.end() && liesWithin(parent->second, i))
                warnings_ << Error(Error::tr("a group lies within itself, and is put in the top list"))
                                 .at(mapLine(items_[i].line))
                                 .message();
            else if (parent != groups_.end())
                items_[i].parent = parent->second;
            (items_[i].parent ? items_[*items_[i].parent].members : tops).push_back(i);
        }
        for (const std::size_t top : tops)
            scene_.nodes.push_back(assemble(top, 0));
        return std::move(scene_);
    }

private:
    struct Item {
        NodeTree tree;
        std::string parentId;
        std::size_t line = 0;
        std::optional<std::size_t> parent;
        std::vector<std::size_t> members;
    };

    /// The brushes of each volume material come after the others, as one model.
    static std::vector<NodeTree> worldNodes(std::vector<MapBrush> brushes) {
        std::vector<NodeTree> nodes;
        std::map<std::string, std::vector<NodeTree>> volumes;
        for (MapBrush& brush : brushes)
            (brush.volumeMaterial.empty() ? nodes : volumes[brush.volumeMaterial])
                .push_back(treeOf(std::move(brush.node)));
        for (auto& [material, members] : volumes)
            nodes.push_back(treeOf({.name = material, .content = Model{"map_volume"}}, std::move(members)));
        return nodes;
    }

    void addWorld(MapEntity entity) {
        Node layer{.name = Error::tr("Default layer").toStdString(), .content = Group{true, true}};
        takeLayerState(entity.keys, layer);
        if (scene_.properties.empty())
            scene_.properties = std::move(entity.keys);
        std::vector<NodeTree> nodes = worldNodes(std::move(entity.brushes));
        if (!layer.enabled || layer.hidden || layer.locked)
            scene_.nodes.push_back(treeOf(std::move(layer), std::move(nodes)));
        else
            std::ranges::move(nodes, std::back_inserter(scene_.nodes));
    }

    NodeTree groupOf(MapEntity entity, const std::string& className) {
        Node node{.name = takeKey(entity.keys, "_tb_name")};
        if (node.name.empty())
            node.name = className;
        node.content = Group{.passThrough = true, .layer = takeKey(entity.keys, "_tb_type") == "_tb_layer"};
        takeLayerState(entity.keys, node);
        if (const std::string id = takeKey(entity.keys, "_tb_id"); !id.empty())
            groups_[id] = items_.size();

        if (className != "func_group")
            entity.keys.emplace(entity.keys.begin(), "classname", className);
        for (auto& [name, value] : entity.keys)
            value = jsonText(value);
        if (!entity.keys.empty())
            node.unknown.emplace_back("mapKeys", jsonObject(entity.keys));
        return treeOf(std::move(node), worldNodes(std::move(entity.brushes)));
    }

    [[nodiscard]] NodeTree pointOf(MapEntity entity, const std::string& className, std::optional<Vec3> origin) const {
        Node node{.name = className};
        if (origin) {
            node.placement.position = fromMapAxes(*origin) / unitsPerMetre_;
            takeKey(entity.keys, "origin");
        }
        if (const auto angle = numbersIn(entity.keys, "angle", 1)) {
            node.placement.rotation = rotationOfAngle(angle->x);
            takeKey(entity.keys, "angle");
        }
        node.content = Entity{className, std::move(entity.keys)};
        return treeOf(std::move(node));
    }

    static NodeTree modelOf(MapEntity entity, const std::string& className) {
        NodeTree tree = treeOf({.name = className, .content = Model{className, std::move(entity.keys)}});
        for (MapBrush& brush : entity.brushes)
            tree.children.push_back(treeOf(std::move(brush.node)));
        return tree;
    }

    [[nodiscard]] bool liesWithin(std::size_t inner, std::size_t outer) const {
        std::optional<std::size_t> above = inner;
        for (std::size_t depth = 0; above && *above != outer; above = items_[*above].parent)
            if (++depth > limits::nesting)
                throw nestingError().at(mapLine(items_[inner].line));
        return above.has_value();
    }

    NodeTree assemble(std::size_t index, std::size_t depth) {
        if (depth > limits::nesting)
            throw nestingError().at(mapLine(items_[index].line));
        NodeTree tree = std::move(items_[index].tree);
        for (const std::size_t member : items_[index].members)
            tree.children.push_back(assemble(member, depth + 1));
        return tree;
    }

    double unitsPerMetre_;
    Warnings& warnings_;
    Scene scene_;
    std::vector<Item> items_;
    /// By TrenchBroom's id.
    std::map<std::string, std::size_t> groups_;
};

} // namespace

Scene sceneOfMapEntities(std::vector<MapEntity> entities, double unitsPerMetre, Warnings& warnings) {
    MapSorter sorter(unitsPerMetre, warnings);
    for (MapEntity& entity : entities)
        sorter.add(std::move(entity));
    return std::move(sorter).takeScene();
}

} // namespace mortise
