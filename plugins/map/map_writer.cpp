#include "plugins/map/map_writer.h"

#include "core/assets/property_values.h"
#include "core/document/document.h"
#include "core/document/node_check.h"
#include "plugins/map/map_brush_text.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <glm/trigonometric.hpp>

#include <algorithm>
#include <unordered_set>

namespace mortise {
namespace {

constexpr auto omittedKey = "_tb_layer_omit_from_export";

Properties keysOf(const std::string& className, const Properties& properties) {
    Properties keys{{"classname", className}};
    keys.insert(keys.end(), properties.begin(), properties.end());
    return keys;
}

/// Of repeated keys it writes the first, which readers would take. Only a value can hold a quote.
void appendKeys(std::string& out, const Properties& keys) {
    std::unordered_set<std::string> written;
    for (auto [name, value] : keys) {
        std::ranges::replace(name, '"', '\'');
        if (written.insert(name).second)
            out += mapQuoted(name) + ' ' + mapQuoted(value) + '\n';
    }
}

/// Those that the reader kept for a group, which may name a class other than `func_group`.
Properties keptKeysOf(const Node& group) {
    const auto field = std::ranges::find(group.unknown, "mapKeys", &UnknownFields::value_type::first);
    const QJsonObject kept = field == group.unknown.end()
                                 ? QJsonObject()
                                 : QJsonDocument::fromJson(QByteArray::fromStdString(field->second)).object();
    Properties keys{{"classname", kept["classname"].toString("func_group").toStdString()}};
    for (const QString& name : kept.keys())
        keys.emplace_back(name.toStdString(), kept[name].toString().toStdString());
    return keys;
}

/// Compilers need to be told of the WADs that the materials' images lie in.
Properties worldKeysOf(const Scene& scene) {
    QStringList wads;
    for (const auto& [name, material] : scene.materials)
        if (const std::string image = withAbsolutePaths(material, scene.folder).texture; !isImageFile(image))
            wads << fileOfImage(image);
    wads.removeAll(QString());
    wads.removeDuplicates();
    Properties keys = scene.properties;
    if (!wads.isEmpty())
        keys.emplace_back("wad", wads.join(u';').toStdString());
    return keys;
}

/// A map keeps a disabled layer, marked as omitted. So these are enabled and marked, and put first and apart, where
/// they change nothing else.
void enableOmittedLayers(std::vector<NodeTree>& nodes) {
    const auto others = std::ranges::stable_partition(nodes, [](const NodeTree& tree) {
        const auto* group = std::get_if<Group>(&tree.node->content);
        return group && group->layer && !tree.node->enabled;
    });
    for (auto layer = nodes.begin(); layer != others.begin(); ++layer) {
        Node node = *layer->node;
        node.enabled = true;
        node.operation = Operation::Add;
        node.content = Group{.layer = true};
        node.unknown.emplace_back(omittedKey, "true");
        *layer = treeOf(std::move(node), std::move(layer->children));
    }
}

/// Turns each part into an entity, or adds it to the entity of its parent.
class MapComposer {
public:
    MapComposer(const Document& document, const Builder& builder, double unitsPerMetre, const Properties& worldKeys)
        : builder_(builder), level_(builder.level()), unitsPerMetre_(unitsPerMetre),
          brushText_(document, level_, unitsPerMetre), homeOf_(level_.idLimit()) {
        Properties keys{{"classname", "worldspawn"}, {"mapversion", "220"}};
        keys.insert(keys.end(), worldKeys.begin(), worldKeys.end());
        entities_.push_back({.keys = keys, .needed = true});
    }

    void add(PartId id, Warnings& warnings) {
        const Part& part = level_.part(id);
        if (part.parent == PartId::None)
            return;
        Home& home = homeOf_[static_cast<std::size_t>(id)] = homeOf_[static_cast<std::size_t>(part.parent)];
        const Node& node = *part.node;
        const auto* model = std::get_if<Model>(&node.content);
        if (generatorOf(node) && !part.piece()) {
            if (!part.ordinal && part.model == PartId::None)
                addGroup(node, home);
        } else if (isBrush(part)) {
            for (const ConvexPiece& piece : convexPiecesOf(builder_, id))
                brushText_.append(need(home.brushes).brushes, piece);
        } else if (const auto* curved = std::get_if<CurvedSurface>(&node.content)) {
            brushText_.append(need(home.brushes).brushes, *curved, part);
        } else if (const auto* entity = std::get_if<Entity>(&node.content)) {
            need(addEntity(pointKeys(*entity, part.toWorld), home.group));
        } else if (model && model->className != "map_volume") {
            home.brushes = addEntity(
                keysOf(model->className.empty() ? "func_wall" : model->className, model->properties), home.group);
        } else if (holdsChildren(node) || std::holds_alternative<Instance>(node.content)) {
            if (!model && part.model == PartId::None)
                addGroup(node, home);
        } else {
            warnings << Error::tr("%1 is left out: a map cannot hold it").arg(describe(node));
        }
    }

    [[nodiscard]] std::string text() const {
        std::string out = "// Format: Valve\n";
        for (const MapItem& entity : entities_) {
            if (!entity.needed)
                continue;
            out += "{\n";
            appendKeys(out, entity.keys);
            out += entity.brushes + "}\n";
        }
        return out;
    }

private:
    struct MapItem {
        Properties keys;
        std::string brushes;
        /// The layer or group that it lies in. 0 is the world.
        std::size_t group = 0;
        bool layer = false;
        /// A group of cutters alone is not.
        bool needed = false;
    };
    /// The entities that take what lies under a part.
    struct Home {
        std::size_t brushes = 0;
        std::size_t group = 0;
    };

    MapItem& need(std::size_t entity) {
        for (std::size_t above = entity; !std::exchange(entities_[above].needed, true);)
            above = entities_[above].group;
        return entities_[entity];
    }

    std::size_t addEntity(Properties keys, std::size_t group) {
        if (group != 0)
            keys.emplace_back(entities_[group].layer ? "_tb_layer" : "_tb_group", std::to_string(group));
        entities_.push_back({.keys = std::move(keys), .group = group});
        return entities_.size() - 1;
    }

    /// As TrenchBroom writes its layers and groups. Compilers take their brushes for the world's.
    void addGroup(const Node& node, Home& home) {
        Properties keys = keptKeysOf(node);
        if (keys.front().second != "func_group") {
            home.brushes = addEntity(std::move(keys), home.group);
            return;
        }
        const auto* group = std::get_if<Group>(&node.content);
        const bool layer = group && group->layer && home.group == 0;
        keys.emplace_back("_tb_type", layer ? "_tb_layer" : "_tb_group");
        keys.emplace_back("_tb_name", node.name.empty() ? node.id : node.name);
        keys.emplace_back("_tb_id", std::to_string(entities_.size()));
        if (layer && valueOf(node.unknown, omittedKey))
            keys.emplace_back(omittedKey, "1");
        if (layer && node.hidden)
            keys.emplace_back("_tb_layer_hidden", "1");
        if (layer && node.locked)
            keys.emplace_back("_tb_layer_locked", "1");
        home.group = home.brushes = addEntity(std::move(keys), home.group);
        entities_.back().layer = layer;
    }

    [[nodiscard]] Properties pointKeys(const Entity& entity, const Transform& toWorld) const {
        Properties keys = keysOf(entity.className.empty() ? "info_null" : entity.className, entity.properties);
        const Vec3 origin = toMapAxes(toWorld.translation) * unitsPerMetre_;
        keys.emplace_back("origin", mapNumbers({origin.x, origin.y, origin.z}));
        const Vec3 facing = glm::normalize(toMapAxes(toWorld.linear[0]));
        const double heading = glm::degrees(std::atan2(facing.y, facing.x));
        if (std::abs(facing.z) > 0.999)
            keys.emplace_back("angle", facing.z > 0 ? "-1" : "-2");
        else if (heading != 0)
            keys.emplace_back("angle", mapNumbers({heading < 0 ? heading + 360 : heading}));
        return keys;
    }

    const Builder& builder_;
    const Level& level_;
    double unitsPerMetre_;
    MapBrushText brushText_;
    std::vector<MapItem> entities_;
    /// By part.
    std::vector<Home> homeOf_;
};

void warnOfDisabled(const std::vector<NodeTree>& nodes, Warnings& warnings) {
    for (const NodeTree& tree : nodes) {
        if (tree.node->enabled)
            warnOfDisabled(tree.children, warnings);
        else
            warnings << Error::tr("%1 is disabled, and is left out").arg(describe(*tree.node));
    }
}

} // namespace

std::string mapText(Scene scene, double unitsPerMetre, Warnings& warnings) {
    enableOmittedLayers(scene.nodes);
    const Document document(scene);
    Builder builder(document);
    builder.update();
    MapComposer composer(document, builder, unitsPerMetre, worldKeysOf(scene));
    for (const PartId id : builder.partsInOrder())
        composer.add(id, warnings);
    warnOfDisabled(scene.nodes, warnings);
    warnings.removeDuplicates();
    return composer.text();
}

} // namespace mortise
