#include "core/document/content_readers.h"

#include "core/document/curved_surface.h"
#include "core/document/generator_fields.h"
#include "core/document/mesh_fields.h"
#include "core/document/planet_description.h"
#include "core/document/volume_description.h"
#include "core/document/volume_fields.h"

#include <algorithm>

namespace mortise {
namespace {

bool readFieldOf(Box& box, std::string_view field, JsonReader& json) {
    if (field != "size")
        return false;
    box.size = json.numbers<3>();
    return true;
}

bool readFieldOf(Brush& brush, std::string_view field, JsonReader& json) {
    if (field != "planes")
        return false;
    brush.planes.clear();
    for (json.enterArray(); json.nextItem();) {
        const glm::dvec4 plane = json.numbers<4>();
        brush.planes.push_back({Vec3(plane), plane.w});
    }
    brush.planes.shrink_to_fit();
    return true;
}

bool readFieldOf(Hull& hull, std::string_view field, JsonReader& json) {
    if (field != "points")
        return false;
    hull.points = readPoints(json);
    hull.points.shrink_to_fit();
    return true;
}

bool readFieldOf(Group& group, std::string_view field, JsonReader& json) {
    if (field != "passThrough" && field != "layer")
        return false;
    (field == "layer" ? group.layer : group.passThrough) = json.flag();
    return true;
}

bool readFieldOf(Instance& instance, std::string_view field, JsonReader& json) {
    if (field != "prefab")
        return false;
    instance.prefab = json.text();
    return true;
}

bool readFieldOf(CurvedSurface& surface, std::string_view field, JsonReader& json) {
    return readCurvedSurfaceField(field, json, surface);
}

template <typename ModelOrEntity>
bool readFieldOf(ModelOrEntity& owner, std::string_view field, JsonReader& json) {
    if (field == "class")
        owner.className = json.text();
    else if (field == "properties")
        readProperties(json, owner.properties, owner.literals);
    else
        return false;
    return true;
}

struct NodeType {
    std::string_view name;
    std::unique_ptr<ContentReader> (*reader)(const NodeType& type, const JsonReader& json, Warnings& warnings);
    std::vector<std::string_view> fields;
    std::string_view required;
};

/// For content whose fields can be filled in one by one.
template <typename Value>
class PlainReader : public ContentReader {
public:
    PlainReader(const NodeType& type, const JsonReader&, Warnings&) : type_(type) {}

    bool read(std::string_view field, JsonReader& json) override { return readFieldOf(value_, field, json); }
    Content finish() override { return std::move(value_); }
    [[nodiscard]] std::string_view required() const override { return type_.required; }
    [[nodiscard]] bool holdsChildren() const override {
        return std::is_same_v<Value, Group> || std::is_same_v<Value, Model>;
    }

private:
    const NodeType& type_;
    Value value_;
};

class MeshNodeReader : public ContentReader {
public:
    MeshNodeReader(const NodeType& type, const JsonReader&, Warnings&) {
        if (type.name == "subdivision")
            mesh_.subdivision = Subdivision{};
    }

    bool read(std::string_view field, JsonReader& json) override { return fields_.read(field, json, mesh_); }
    Content finish() override {
        fields_.finish(mesh_);
        return std::move(mesh_);
    }

private:
    MeshContent mesh_;
    MeshFieldReader fields_;
};

/// Volumes and planets are read ahead, so that all their fields can be kept as they are if one is wrong.
class TerrainReader : public ContentReader {
public:
    TerrainReader(const NodeType& type, const JsonReader& json, Warnings& warnings) : type_(type) {
        if (type.name == "planet") {
            understood_ = content_.emplace<PlanetContent>(readPlanet(json)).description->unreadable.empty();
        } else {
            understood_ = content_.emplace<VolumeContent>(readVolume(json, warnings)).description->readable();
        }
    }

    bool read(std::string_view field, JsonReader& json) override {
        if (!understood_ || std::ranges::count(type_.fields, field) == 0)
            return false;
        json.skip();
        return true;
    }
    Content finish() override { return std::move(content_); }
    [[nodiscard]] bool holdsChildren() const override { return std::holds_alternative<PlanetContent>(content_); }
    [[nodiscard]] bool understood() const override { return understood_; }

private:
    const NodeType& type_;
    Content content_;
    bool understood_ = false;
};

class GeneratorReader : public ContentReader {
public:
    explicit GeneratorReader(const GeneratorKind& kind) : kind_(kind), parameters_(kind.parameters) {}

    bool read(std::string_view field, JsonReader& json) override { return readParameter(field, json, parameters_); }
    Content finish() override { return generated(kind_, std::move(parameters_)); }
    [[nodiscard]] bool holdsChildren() const override { return kind_.copies != nullptr; }

private:
    const GeneratorKind& kind_;
    Parameters parameters_;
};

class UnknownTypeReader : public ContentReader {
public:
    explicit UnknownTypeReader(std::string type) : type_(std::move(type)) {}

    bool read(std::string_view, JsonReader&) override { return false; }
    Content finish() override { return UnknownType{type_}; }
    [[nodiscard]] bool understood() const override { return false; }

private:
    std::string type_;
};

template <typename Reader>
std::unique_ptr<ContentReader> makeReader(const NodeType& type, const JsonReader& json, Warnings& warnings) {
    return std::make_unique<Reader>(type, json, warnings);
}

const std::vector<NodeType>& builtInTypes() {
    static const std::vector<NodeType> types{
        {"box", makeReader<PlainReader<Box>>, {"size"}, "size"},
        {"brush", makeReader<PlainReader<Brush>>, {"planes"}, "planes"},
        {"hull", makeReader<PlainReader<Hull>>, {"points"}, "points"},
        {"group", makeReader<PlainReader<Group>>, {"passThrough", "layer"}},
        {"instance", makeReader<PlainReader<Instance>>, {"prefab"}, "prefab"},
        {"model", makeReader<PlainReader<Model>>, {"class", "properties"}},
        {"entity", makeReader<PlainReader<Entity>>, {"class", "properties"}},
        {"patch", makeReader<PlainReader<CurvedSurface>>, {"columns", "rows", "points", "uvs"}, "points"},
        {"volume", makeReader<TerrainReader>, {volumeFieldNames.begin(), volumeFieldNames.end()}},
        {"planet", makeReader<TerrainReader>, {planetFieldNames.begin(), planetFieldNames.end()}},
        {"mesh", makeReader<MeshNodeReader>, {"file", "vertices", "faces", "prop"}},
        {"subdivision", makeReader<MeshNodeReader>, {"file", "vertices", "faces", "prop", "level", "creases"}}};
    return types;
}

/// Null if there is none.
const NodeType* builtInType(std::string_view name) {
    const auto found = std::ranges::find(builtInTypes(), name, &NodeType::name);
    return found == builtInTypes().end() ? nullptr : &*found;
}

} // namespace

std::unique_ptr<ContentReader> contentReaderFor(const std::string& type, const JsonReader& json, Warnings& warnings) {
    if (const NodeType* builtIn = builtInType(type))
        return builtIn->reader(*builtIn, json, warnings);
    if (const GeneratorKind* kind = findGeneratorKind(type))
        return std::make_unique<GeneratorReader>(*kind);
    return std::make_unique<UnknownTypeReader>(type);
}

std::vector<std::string_view> nodeTypeNames() {
    std::vector<std::string_view> names(builtInTypes().size());
    std::ranges::transform(builtInTypes(), names.begin(), &NodeType::name);
    for (const GeneratorKind& kind : generatorKinds())
        names.emplace_back(kind.name);
    return names;
}

std::vector<std::string_view> fieldsOfType(std::string_view type) {
    if (const NodeType* builtIn = builtInType(type))
        return builtIn->fields;
    std::vector<std::string_view> fields;
    if (const GeneratorKind* kind = findGeneratorKind(type))
        for (const Parameter& parameter : kind->parameters)
            fields.emplace_back(parameter.name);
    return fields;
}

void readProperties(JsonReader& json, Properties& properties, LiteralNames& literals) {
    json.enterObject();
    for (std::string name; json.nextField(name);) {
        const bool text = json.peek() == JsonReader::Kind::Text;
        properties.emplace_back(name, text ? json.text() : json.json());
        if (!text)
            literals.push_back(name);
    }
}

} // namespace mortise
