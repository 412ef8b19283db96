#include "core/document/content_readers.h"
#include "core/document/json_text.h"
#include "core/document/node_reader.h"
#include "core/document/scene_file.h"

#include <algorithm>
#include <array>

namespace mortise {
namespace {

constexpr auto sceneFields = std::to_array<std::string_view>(
    {"mortise", "materials", "prefabs", "nodes", "properties", "textureSources", "entityDefinitions", "export"});
constexpr auto materialFields = std::to_array<std::string_view>(
    {"color", "texture", "normalMap", "textureScale", "roughness", "metallic", "opacity", "emission"});
constexpr auto prefabFields = std::to_array<std::string_view>({"children", "passThrough"});

/// Comes first, since a newer file may fail in any other way.
void checkVersion(const JsonReader& start) {
    std::optional<JsonReader> json = findField(start, "mortise");
    if (!json) {
        const QString foreign = Error::tr("this is not a Mortise scene: \"mortise\": %1 is missing");
        throw Error(whyMissing(start, "mortise", foreign.arg(sceneFileVersion)));
    }
    const double version = json->number();
    const QString shown = QString::fromStdString(jsonNumber(version));
    if (version > sceneFileVersion)
        throw json->error(Error::tr("the scene has version %1, and needs a newer Mortise").arg(shown));
    if (version != sceneFileVersion)
        throw json->error(Error::tr("there is no version %1 of the scene file").arg(shown));
}

Material readMaterial(JsonReader& json, NodeReader& reader) {
    Material material;
    json.enterObject();
    for (std::string name; json.nextField(name);) {
        const auto* share = std::ranges::find_if(materialShares, [&](const auto& each) { return each.first == name; });
        if (name == "color")
            material.color = json.numbers<3>();
        else if (name == "texture")
            material.texture = json.text();
        else if (name == "normalMap")
            material.normalMap = json.text();
        else if (name == "textureScale")
            material.textureScale = json.number();
        else if (share != materialShares.end())
            material.*share->second = json.number();
        else
            reader.keep(name, materialFields, material.unknown);
    }
    return material;
}

std::vector<std::string> readPaths(JsonReader& json) {
    std::vector<std::string> paths;
    for (json.enterArray(); json.nextItem();)
        paths.push_back(json.text());
    return paths;
}

NodeTree readPrefab(JsonReader& json, NodeReader& reader) {
    Node group{.content = Group{}};
    std::vector<NodeTree> children;
    json.enterObject();
    for (std::string name; json.nextField(name);) {
        if (name == "children")
            children = reader.nodes();
        else if (name == "passThrough")
            group.content = Group{json.flag()};
        else
            reader.keep(name, prefabFields, group.unknown);
    }
    return treeOf(std::move(group), std::move(children));
}

template <typename Value>
void readNamed(JsonReader& json, NodeReader& reader, std::map<std::string, Value>& values,
               Value (*read)(JsonReader&, NodeReader&)) {
    json.enterObject();
    for (std::string name; json.nextField(name);) {
        if (values.contains(name))
            throw json.error(Error::tr("%1 is defined twice").arg(inQuotes(name)));
        values[name] = read(json, reader);
    }
}

void checkUses(const Scene& scene, const NodeReader& reader, Warnings& warnings) {
    for (const auto& [name, place] : reader.prefabsUsed())
        if (!scene.prefabs.contains(name))
            throw Error(Error::tr("there is no prefab %1").arg(inQuotes(name))).at(place);
    for (const auto& [name, place] : reader.materialsUsed())
        if (!name.empty() && !scene.materials.contains(name))
            warnings << Error(Error::tr("there is no material %1").arg(inQuotes(name))).at(place).message();
}

} // namespace

Scene parseScene(std::string_view text, Warnings& warnings, Progress* progress) {
    JsonReader json(text);
    if (json.atEnd())
        throw Error(Error::tr("the file is empty"));
    json.enterObject();
    checkVersion(json);

    Scene scene;
    NodeReader reader(json, warnings, progress);
    std::set<std::string> seen;
    for (std::string name; json.nextField(name);) {
        if (!seen.insert(name).second)
            throw json.error(Error::tr("%1 is given twice").arg(inQuotes(name)));
        if (name == "mortise")
            json.skip();
        else if (name == "nodes")
            scene.nodes = reader.nodes();
        else if (name == "materials")
            readNamed(json, reader, scene.materials, readMaterial);
        else if (name == "prefabs")
            readNamed(json, reader, scene.prefabs, readPrefab);
        else if (name == "properties")
            readProperties(json, scene.properties, scene.literals);
        else if (name == "textureSources")
            scene.settings.textureSources = readPaths(json);
        else if (name == "entityDefinitions")
            scene.settings.entityDefinitions = readPaths(json);
        else if (name == "export")
            scene.settings.exporting = json.fields();
        else
            reader.keep(name, sceneFields, scene.unknown);
    }
    json.expectEnd();
    checkUses(scene, reader, warnings);
    return scene;
}

} // namespace mortise
