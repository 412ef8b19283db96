#include "core/document/curved_surface.h"
#include "core/document/generator_fields.h"
#include "core/document/json_reader.h"
#include "core/document/json_text.h"
#include "core/document/mesh_fields.h"
#include "core/document/planet_description.h"
#include "core/document/scene_file.h"
#include "core/document/volume_fields.h"
#include "core/document/volume_links.h"

#include <algorithm>
#include <set>
#include <span>

namespace mortise {
namespace {

/// A literal that an edit has left as no JSON is saved as text.
std::string literalOrText(const std::string& value) {
    try {
        JsonReader reader(value);
        std::string json = reader.json();
        reader.expectEnd();
        return json;
    } catch (const Error&) {
        return jsonText(value);
    }
}

std::string jsonProperties(const Properties& properties, const LiteralNames& literals) {
    const std::set<std::string_view> literal(literals.begin(), literals.end());
    UnknownFields fields;
    for (const auto& [name, value] : properties)
        fields.emplace_back(name, literal.contains(name) ? literalOrText(value) : jsonText(value));
    return jsonObject(fields);
}

std::string jsonFaceStyle(const FaceStyle& style) {
    UnknownFields fields;
    if (!style.material.empty())
        fields.emplace_back("material", jsonText(style.material));
    if (const auto& projection = style.projection) {
        fields.emplace_back("u", jsonVector(projection->u));
        fields.emplace_back("v", jsonVector(projection->v));
        if (projection->offset != Vec2(0))
            fields.emplace_back("offset", jsonNumbers({projection->offset.x, projection->offset.y}));
        if (projection->inTexels)
            fields.emplace_back("texels", "true");
    }
    if (!style.drawn)
        fields.emplace_back("drawn", "false");
    if (!style.collides)
        fields.emplace_back("collides", "false");
    fields.insert(fields.end(), style.unknown.begin(), style.unknown.end());
    return jsonObject(fields);
}

struct ContentFields {
    UnknownFields& fields;

    void operator()(const Box& box) const { fields.emplace_back("size", jsonVector(box.size)); }
    void operator()(const Hull& hull) const { fields.emplace_back("points", jsonList(hull.points, jsonVector)); }
    void operator()(const Instance& instance) const { fields.emplace_back("prefab", jsonText(instance.prefab)); }
    void operator()(const MeshContent& mesh) const { appendMeshFields(mesh, fields); }
    void operator()(const GeneratorContent& made) const { appendParameters(made.generator->parameters(), fields); }
    void operator()(const VolumeContent& volume) const { appendVolumeFields(volume, fields); }
    void operator()(const PlanetContent& planet) const { appendPlanetFields(planet, fields); }
    void operator()(const CurvedSurface& curved) const { appendCurvedSurfaceFields(curved, fields); }
    void operator()(const UnknownType&) const {}

    void operator()(const Brush& brush) const {
        const auto spell = [](const Plane& p) { return jsonNumbers({p.normal.x, p.normal.y, p.normal.z, p.offset}); };
        fields.emplace_back("planes", jsonList(brush.planes, spell));
    }

    void operator()(const Group& group) const {
        if (group.passThrough)
            fields.emplace_back("passThrough", "true");
        if (group.layer)
            fields.emplace_back("layer", "true");
    }

    template <typename ModelOrEntity>
    void operator()(const ModelOrEntity& owner) const {
        if (!owner.className.empty())
            fields.emplace_back("class", jsonText(owner.className));
        if (!owner.properties.empty())
            fields.emplace_back("properties", jsonProperties(owner.properties, owner.literals));
    }
};

/// Lays a scene out, one node a line.
class SceneWriter {
public:
    SceneWriter(const Scene& scene, const std::string& folder, const std::function<void(std::string_view)>& write)
        : scene_(scene), folder_(folder), write_(write) {}

    void write() {
        write_("{\n  \"mortise\": " + std::to_string(sceneFileVersion));
        if (!scene_.properties.empty())
            write_(",\n  \"properties\": " + jsonProperties(scene_.properties, scene_.literals));
        writeSettings();
        for (const auto& [name, value] : scene_.unknown)
            write_(",\n  " + jsonText(name).append(": ").append(value));
        writeNamed("materials", scene_.materials);
        writeNamed("prefabs", scene_.prefabs);
        write_(",\n  \"nodes\": ");
        writeNodes(scene_.nodes, 1);
        write_("\n}\n");
    }

private:
    [[nodiscard]] std::string jsonPath(const std::string& path) const {
        return jsonText(rebasedPath(path, scene_.folder, folder_));
    }

    void writeSettings() {
        const auto writePaths = [&](std::string_view field, const std::vector<std::string>& paths) {
            if (!paths.empty())
                write_(",\n  " + jsonText(field) + ": " +
                       jsonList(paths, [&](const std::string& path) { return jsonPath(path); }));
        };
        writePaths("textureSources", scene_.settings.textureSources);
        writePaths("entityDefinitions", scene_.settings.entityDefinitions);
        UnknownFields exporting = scene_.settings.exporting;
        rebaseFile(exporting);
        if (!exporting.empty())
            write_(",\n  \"export\": " + jsonObject(exporting));
    }

    template <typename Value>
    void writeNamed(std::string_view field, const std::map<std::string, Value>& values) {
        if (values.empty())
            return;
        write_(",\n  " + jsonText(field) + ": {");
        bool first = true;
        for (const auto& [name, value] : values) {
            write_((std::exchange(first, false) ? "\n    " : ",\n    ") + jsonText(name) + ": ");
            writeValue(value);
        }
        write_("\n  }");
    }

    void writeValue(const Material& material) {
        UnknownFields fields;
        if (material.color)
            fields.emplace_back("color", jsonVector(*material.color));
        if (!material.texture.empty())
            fields.emplace_back("texture", jsonPath(material.texture));
        if (!material.normalMap.empty())
            fields.emplace_back("normalMap", jsonPath(material.normalMap));
        if (material.textureScale != 1)
            fields.emplace_back("textureScale", jsonNumber(material.textureScale));
        for (const auto& [name, share] : materialShares)
            if (material.*share != Material{}.*share)
                fields.emplace_back(name, jsonNumber(material.*share));
        fields.insert(fields.end(), material.unknown.begin(), material.unknown.end());
        write_(jsonObject(fields));
    }

    void writeValue(const NodeTree& prefab) {
        UnknownFields fields;
        std::visit(ContentFields{fields}, prefab.node->content);
        fields.insert(fields.end(), prefab.node->unknown.begin(), prefab.node->unknown.end());
        writeWithChildren(std::move(fields), prefab.children, 2);
    }

    void writeWithChildren(UnknownFields fields, const std::vector<NodeTree>& children, std::size_t depth) {
        fields.emplace_back("children", "");
        std::string head = jsonObject(fields);
        head.pop_back();
        write_(head);
        writeNodes(children, depth);
        write_("}");
    }

    void writeNodes(const std::vector<NodeTree>& nodes, std::size_t depth) {
        const std::string newLine = '\n' + std::string(2 * depth, ' ');
        write_("[");
        for (const NodeTree& tree : nodes) {
            write_((&tree == nodes.data() ? "" : ",") + newLine + "  ");
            const std::optional<Node> rebased = rebasedVolume(*tree.node, scene_.folder, folder_);
            UnknownFields fields = fieldsOf(rebased ? *rebased : *tree.node);
            rebaseFile(fields);
            if (holdsChildren(*tree.node))
                writeWithChildren(std::move(fields), tree.children, depth + 1);
            else
                write_(jsonObject(fields));
        }
        write_(nodes.empty() ? "]" : newLine + ']');
    }

    /// `file` is a path in every type of node, those that this version only keeps included.
    void rebaseFile(UnknownFields& fields) const {
        for (auto& [name, value] : fields)
            if (name == "file" && value.starts_with('"'))
                value = jsonText(rebasedPath(JsonReader(value).text(), scene_.folder, folder_));
    }

    const Scene& scene_;
    const std::string& folder_;
    const std::function<void(std::string_view)>& write_;
};

} // namespace

UnknownFields fieldsOf(const Node& node) {
    UnknownFields fields;
    if (!node.id.empty())
        fields.emplace_back("id", jsonText(node.id));
    if (!node.name.empty())
        fields.emplace_back("name", jsonText(node.name));
    fields.emplace_back("type", jsonText(typeName(node)));
    if (node.operation != Operation::Add)
        fields.emplace_back("op", jsonText(operationName(node.operation)));
    std::visit(ContentFields{fields}, node.content);
    if (node.placement.position != Vec3(0))
        fields.emplace_back("position", jsonVector(node.placement.position));
    if (node.placement.rotation != Vec3(0))
        fields.emplace_back("rotation", jsonVector(node.placement.rotation));
    if (node.placement.scale != Vec3(1))
        fields.emplace_back("scale", jsonVector(node.placement.scale));
    if (!node.material.empty())
        fields.emplace_back("material", jsonText(node.material));
    if (node.smoothAngle)
        fields.emplace_back("smoothAngle", jsonNumber(*node.smoothAngle));
    if (const auto& motion = node.textureMotion)
        fields.emplace_back("textureMotion", jsonList(std::array{motion->linear[0], motion->linear[1],
                                                                 motion->linear[2], motion->translation},
                                                      jsonVector));
    if (!node.enabled)
        fields.emplace_back("enabled", "false");
    if (node.hidden)
        fields.emplace_back("hidden", "true");
    if (node.locked)
        fields.emplace_back("locked", "true");

    std::span<const FaceStyle> styles = node.faces;
    while (!styles.empty() && styles.back() == FaceStyle{})
        styles = styles.first(styles.size() - 1);
    if (!styles.empty())
        fields.emplace_back("faceStyles", jsonList(styles, jsonFaceStyle));
    fields.insert(fields.end(), node.unknown.begin(), node.unknown.end());
    return fields;
}

void writeScene(const Scene& scene, const std::string& folder, const std::function<void(std::string_view)>& write) {
    SceneWriter(scene, folder, write).write();
}

std::string sceneText(const Scene& scene, const std::string& folder) {
    std::string text;
    writeScene(scene, folder, [&](std::string_view piece) { text += piece; });
    return text;
}

} // namespace mortise
