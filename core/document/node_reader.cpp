#include "core/document/node_reader.h"

#include "core/document/curved_surface.h"
#include "core/document/generator_fields.h"
#include "core/document/mesh_fields.h"
#include "core/document/node_check.h"
#include "core/document/planet_description.h"
#include "core/document/spelling.h"
#include "core/document/volume_description.h"
#include "core/document/volume_fields.h"
#include "core/geometry/limits.h"

#include <algorithm>
#include <array>

namespace mortise {
namespace {

constexpr auto nodeFields = std::to_array<std::string_view>(
    {"id",          "name",          "type",   "op",         "position",   "rotation", "scale",  "material",
     "enabled",     "hidden",        "locked", "faceStyles", "size",       "planes",   "points", "children",
     "passThrough", "prefab",        "class",  "properties", "file",       "vertices", "faces",  "creases",
     "smoothAngle", "textureMotion", "voxel",  "mesher",     "operations", "radius",   "height", "surface"});
constexpr auto faceFields =
    std::to_array<std::string_view>({"material", "u", "v", "offset", "texels", "drawn", "collides"});

struct NodeType {
    std::string_view name;
    Content content;
    /// The field that it cannot do without.
    std::string_view required;
};

using NodeTypes = std::array<NodeType, 12>;

const NodeTypes& nodeTypes() {
    static const NodeTypes types{{{"box", Box{}, "size"},
                                  {"brush", Brush{}, "planes"},
                                  {"hull", Hull{}, "points"},
                                  {"group", Group{}, ""},
                                  {"instance", Instance{}, "prefab"},
                                  {"model", Model{}, ""},
                                  {"entity", Entity{}, ""},
                                  {"volume", VolumeContent{}, ""},
                                  {"planet", PlanetContent{}, ""},
                                  {"patch", CurvedSurface{}, "points"},
                                  {"mesh", MeshContent{}, ""},
                                  {"subdivision", MeshContent{.subdivision = Subdivision{}}, ""}}};
    return types;
}

std::string_view requiredField(const Content& content) {
    const auto* found =
        std::ranges::find(nodeTypes(), content.index(), [](const NodeType& type) { return type.content.index(); });
    return found == nodeTypes().end() ? "" : found->required;
}

/// Where the three axes go, and then the origin.
Transform readTransform(JsonReader& json) {
    std::vector<Vec3> columns;
    for (json.enterArray(); json.nextItem();)
        columns.push_back(json.numbers<3>());
    if (columns.size() != 4)
        throw json.error(Error::tr("\"textureMotion\" must hold four vectors"));
    return {{columns[0], columns[1], columns[2]}, columns[3]};
}

void readAhead(const JsonReader& json, Content& content, Warnings& warnings) {
    if (std::holds_alternative<VolumeContent>(content))
        content = readVolume(json, warnings);
    else if (std::holds_alternative<PlanetContent>(content))
        content = readPlanet(json);
}

bool wasReadAhead(const Content& content, std::string_view field) {
    const auto* volume = std::get_if<VolumeContent>(&content);
    const auto* planet = std::get_if<PlanetContent>(&content);
    return (volume && holdsField(*volume, field)) || (planet && holdsField(*planet, field));
}

/// The fields of a volume or a planet that could not be read are kept too, and are no slips.
bool keepsAllFields(const Node& node) {
    return std::holds_alternative<UnknownType>(node.content) || (volumeOf(node) && !volumeOf(node)->readable()) ||
           (planetOf(node) && !planetOf(node)->unreadable.empty());
}

} // namespace

bool isBuiltInType(std::string_view type) {
    return std::ranges::count(nodeTypes(), type, &NodeType::name) > 0;
}

bool isFieldOfAnyNode(std::string_view field) {
    constexpr auto common = std::to_array<std::string_view>({"id", "name", "type", "op", "position", "rotation",
                                                             "scale", "material", "enabled", "hidden", "locked",
                                                             "faceStyles", "smoothAngle", "textureMotion", "children"});
    return std::ranges::count(common, field) > 0;
}

std::vector<NodeTree> NodeReader::nodes(std::size_t depth) {
    if (depth > limits::nesting)
        throw nestingError().at(json_.place());
    std::vector<NodeTree> list;
    json_.enterArray();
    while (json_.nextItem()) {
        list.push_back(node(depth));
        if (!progress_)
            continue;
        progress_->done.store(json_.shareRead(), std::memory_order_relaxed);
        if (progress_->cancelled)
            throw Error(Error::tr("reading was cancelled"));
    }
    return list;
}

NodeTree NodeReader::node(std::size_t depth) {
    json_.enterObject();
    const JsonReader start = json_;
    const std::string type = typeAhead();
    Node values{.content = contentOf(type)};
    const GeneratorKind* kind =
        std::holds_alternative<GeneratorContent>(values.content) ? findGeneratorKind(type) : nullptr;
    Parameters parameters(kind ? std::span(kind->parameters) : std::span<const Parameter>());
    readAhead(json_, values.content, warnings_);
    std::vector<NodeTree> children;
    std::string_view missing = requiredField(values.content);
    auto* mesh = std::get_if<MeshContent>(&values.content);
    MeshFieldReader meshFields;
    for (std::string name; json_.nextField(name);) {
        if (name == missing)
            missing = {};
        if (name == "children" && (kind ? kind->copies != nullptr : holdsChildren(values)))
            children = nodes(depth + 1);
        else if (wasReadAhead(values.content, name))
            json_.skip();
        else if (!readCommonField(name, values) && !readContentField(name, values.content) &&
                 !(mesh && meshFields.read(name, json_, *mesh)) && !readParameter(name, json_, parameters))
            keepNodeField(name, kind, values);
    }
    try {
        if (!missing.empty())
            throw Error(Error::tr("%1 is missing").arg(inQuotes(missing)));
        if (mesh)
            meshFields.finish(*mesh);
        if (kind) {
            values.content = generated(*kind, std::move(parameters));
            countGeneratedFaces(*generatorOf(values));
        }
    } catch (const Error& error) {
        throw error.at(describeAs(type, values)).at(start.place());
    }
    try {
        checkNode(values);
    } catch (const Error& error) {
        throw error.at(start.place());
    }
    return treeOf(std::move(values), std::move(children));
}

/// The type says what the other fields mean, and may come after them.
std::string NodeReader::typeAhead() const {
    JsonReader ahead = json_;
    for (std::string name; ahead.nextField(name); ahead.skip())
        if (name == "type")
            return ahead.text();
    throw json_.error(Error::tr("a node has no \"type\""));
}

Content NodeReader::contentOf(const std::string& type) {
    const auto* found = std::ranges::find(nodeTypes(), type, &NodeType::name);
    if (found != nodeTypes().end())
        return found->content;
    if (findGeneratorKind(type))
        return GeneratorContent{};

    std::vector<std::string_view> names(nodeTypes().size());
    std::ranges::transform(nodeTypes(), names.begin(), &NodeType::name);
    for (const GeneratorKind& kind : generatorKinds())
        names.emplace_back(kind.name);
    QString message = Error::tr("nodes of the unknown type %1 are kept, but are no part of the result");
    message = message.arg(inQuotes(type));
    if (const auto nearest = nearestWord(type, names))
        message += Error::tr("; did you mean %1?").arg(inQuotes(*nearest));
    warnOnce(message);
    return UnknownType{type};
}

void NodeReader::keepNodeField(const std::string& name, const GeneratorKind* kind, Node& node) {
    std::vector<std::string_view> known;
    if (kind)
        for (const Parameter& parameter : kind->parameters)
            known.emplace_back(parameter.name);
    if (!keepsAllFields(node))
        known.insert(known.end(), nodeFields.begin(), nodeFields.end());
    keep(name, known, node.unknown);
}

/// A line of text can ask for megabytes, so a file is stopped long before its brushes could be counted.
void NodeReader::countGeneratedFaces(const Generator& generator) {
    generatedFaces_ += generator.copies().size();
    for (const Piece& piece : generator.pieces())
        generatedFaces_ += piece.faces.size();
    if (generatedFaces_ > limits::generatedFaces)
        throw Error(Error::tr("the generators make more faces than the limit of %1").arg(limits::generatedFaces));
}

bool NodeReader::readCommonField(const std::string& name, Node& node) {
    const std::string_view field = name;
    if (field == "type") {
        json_.skip();
    } else if (field == "id") {
        node.id = json_.text();
    } else if (field == "position") {
        node.placement.position = json_.numbers<3>();
    } else if (field == "op") {
        node.operation = readOperation();
    } else if (field == "rotation") {
        node.placement.rotation = json_.numbers<3>();
    } else if (field == "scale") {
        node.placement.scale = json_.numbers<3>();
    } else if (field == "name") {
        node.name = json_.text();
    } else if (field == "material") {
        node.material = readUse(materialsUsed_);
    } else if (field == "enabled") {
        node.enabled = json_.flag();
    } else if (field == "hidden") {
        node.hidden = json_.flag();
    } else if (field == "locked") {
        node.locked = json_.flag();
    } else if (field == "smoothAngle") {
        node.smoothAngle = json_.number();
    } else if (field == "textureMotion") {
        node.textureMotion = readTransform(json_);
    } else if (field == "faceStyles") {
        node.faces.clear();
        for (json_.enterArray(); json_.nextItem();)
            node.faces.push_back(readFaceStyle());
    } else {
        return false;
    }
    return true;
}

bool NodeReader::readContentField(const std::string& name, Content& content) {
    const std::string_view field = name;
    const auto readClassField = [&](auto* owner) {
        if (owner && field == "class")
            owner->className = json_.text();
        else if (owner && field == "properties")
            readProperties(owner->properties, owner->literals);
        else
            return false;
        return true;
    };

    if (auto* curved = std::get_if<CurvedSurface>(&content))
        return readCurvedSurfaceField(field, json_, *curved);
    if (std::holds_alternative<Box>(content) && field == "size") {
        content = Box{json_.numbers<3>()};
    } else if (std::holds_alternative<Brush>(content) && field == "planes") {
        std::vector<Plane> planes;
        for (json_.enterArray(); json_.nextItem();) {
            const glm::dvec4 plane = json_.numbers<4>();
            planes.push_back({Vec3(plane), plane.w});
        }
        content = Brush{{planes.begin(), planes.end()}};
    } else if (std::holds_alternative<Hull>(content) && field == "points") {
        std::vector<Vec3> points;
        for (json_.enterArray(); json_.nextItem();)
            points.push_back(json_.numbers<3>());
        content = Hull{{points.begin(), points.end()}};
    } else if (std::holds_alternative<Group>(content) && field == "passThrough") {
        std::get<Group>(content).passThrough = json_.flag();
    } else if (std::holds_alternative<Group>(content) && field == "layer") {
        std::get<Group>(content).layer = json_.flag();
    } else if (std::holds_alternative<Instance>(content) && field == "prefab") {
        content = Instance{readUse(prefabsUsed_)};
    } else {
        return readClassField(std::get_if<Model>(&content)) || readClassField(std::get_if<Entity>(&content));
    }
    return true;
}

Operation NodeReader::readOperation() {
    const std::string name = json_.text();
    for (const Operation operation : {Operation::Add, Operation::Subtract, Operation::Intersect})
        if (name == operationName(operation))
            return operation;
    throw json_.error(Error::tr("\"op\" is %1, but must be add, subtract or intersect").arg(inQuotes(name)));
}

FaceStyle NodeReader::readFaceStyle() {
    FaceStyle style;
    const auto projection = [&]() -> TextureProjection& {
        return style.projection ? *style.projection : style.projection.emplace();
    };
    json_.enterObject();
    for (std::string name; json_.nextField(name);) {
        if (name == "material")
            style.material = readUse(materialsUsed_);
        else if (name == "u")
            projection().u = json_.numbers<3>();
        else if (name == "v")
            projection().v = json_.numbers<3>();
        else if (name == "offset")
            projection().offset = json_.numbers<2>();
        else if (name == "texels")
            projection().inTexels = json_.flag();
        else if (name == "drawn")
            style.drawn = json_.flag();
        else if (name == "collides")
            style.collides = json_.flag();
        else
            keep(name, faceFields, style.unknown);
    }
    return style;
}

std::string NodeReader::readUse(Uses& uses) {
    std::string name = json_.text();
    if (!uses.contains(name))
        uses.emplace(name, json_.place());
    return name;
}

void NodeReader::readProperties(Properties& properties, LiteralNames& literals) {
    json_.enterObject();
    for (std::string name; json_.nextField(name);) {
        const bool text = json_.peek() == JsonReader::Kind::Text;
        properties.emplace_back(name, text ? json_.text() : json_.json());
        if (!text)
            literals.push_back(name);
    }
}

void NodeReader::keep(const std::string& name, std::span<const std::string_view> known, UnknownFields& unknown) {
    const auto nearest = nearestWord(name, known);
    if (nearest == name)
        warnOnce(Error::tr("%1 means nothing to this type of node").arg(inQuotes(name)));
    else if (nearest)
        warnOnce(Error::tr("%1 is not a known field; did you mean %2?").arg(inQuotes(name), inQuotes(*nearest)));
    unknown.emplace_back(name, json_.json());
}

void NodeReader::warnOnce(const QString& message) {
    if (warned_.insert(message).second)
        warnings_ << json_.error(message).message();
}

} // namespace mortise
