#include "core/document/node_reader.h"

#include "core/document/content_readers.h"
#include "core/document/node_check.h"
#include "core/geometry/limits.h"
#include "core/shapes/generator.h"

#include <algorithm>
#include <array>

namespace mortise {
namespace {

constexpr auto commonFields =
    std::to_array<std::string_view>({"id", "name", "type", "op", "position", "rotation", "scale", "material", "enabled",
                                     "hidden", "locked", "faceStyles", "smoothAngle", "textureMotion", "children"});
constexpr auto faceFields =
    std::to_array<std::string_view>({"material", "u", "v", "offset", "texels", "drawn", "collides"});

/// Where the three axes go, and then the origin.
Transform readTransform(JsonReader& json) {
    const std::vector<Vec3> columns = readPoints(json);
    if (columns.size() != 4)
        throw json.error(Error::tr("\"textureMotion\" must hold four vectors"));
    return {{columns[0], columns[1], columns[2]}, columns[3]};
}

void noteUse(NodeReader::Uses& uses, const std::string& name, const JsonReader& place) {
    if (!uses.contains(name))
        uses.emplace(name, place.place());
}

/// Empty for a field that may be the user's own. Those of the node's type are the likeliest to have been meant.
QString nodeFieldWarning(std::string_view name, std::string_view type) {
    std::vector<std::string_view> known = fieldsOfType(type);
    known.insert(known.end(), commonFields.begin(), commonFields.end());
    if (QString slip = slipWarning(name, known); !slip.isEmpty())
        return slip;
    const auto hasField = [&](std::string_view other) { return std::ranges::count(fieldsOfType(other), name) > 0; };
    const bool misplaced = isFieldOfAnyNode(name) || std::ranges::any_of(nodeTypeNames(), hasField);
    return misplaced ? Error::tr("%1 means nothing to this type of node").arg(inQuotes(name)) : QString();
}

} // namespace

bool isFieldOfAnyNode(std::string_view field) {
    return std::ranges::count(commonFields, field) > 0;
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
    const std::unique_ptr<ContentReader> content = contentReaderFor(type, json_, warnings_);
    Node values;
    std::vector<NodeTree> children;
    std::string_view missing = content->required();
    for (std::string name; json_.nextField(name);) {
        if (name == missing)
            missing = {};
        if (name == "children" && content->holdsChildren())
            children = nodes(depth + 1);
        else if (!readCommonField(name, values) && !content->read(name, json_))
            keepNodeField(name, content->understood() ? type : "", values);
    }

    try {
        if (!missing.empty())
            throw Error(whyMissing(start, missing));
        values.content = content->finish();
        noteContent(values, start);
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
    if (std::optional<JsonReader> type = findField(json_, "type"))
        return type->text();
    throw json_.error(whyMissing(json_, "type", Error::tr("a node has no \"type\"")));
}

/// No type: the field is kept without a look at its name.
void NodeReader::keepNodeField(const std::string& name, const std::string& type, Node& node) {
    if (!type.empty() && keptFields_.emplace(type, name).second)
        warnOnce(nodeFieldWarning(name, type), json_);
    node.unknown.emplace_back(name, json_.json());
}

void NodeReader::noteContent(const Node& node, const JsonReader& start) {
    if (const auto* instance = std::get_if<Instance>(&node.content)) {
        noteUse(prefabsUsed_, instance->prefab, start);
    } else if (const Generator* generator = generatorOf(node)) {
        countGeneratedFaces(*generator);
    } else if (const auto* unknown = std::get_if<UnknownType>(&node.content)) {
        const QString message = Error::tr("nodes of the unknown type %1 are kept, but are no part of the result");
        warnOnce(message.arg(inQuotes(unknown->type)) + suggestionFor(unknown->type, nodeTypeNames()), start);
    }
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
        node.material = readMaterialName();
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
            style.material = readMaterialName();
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

std::string NodeReader::readMaterialName() {
    std::string name = json_.text();
    noteUse(materialsUsed_, name, json_);
    return name;
}

void NodeReader::keep(const std::string& name, Names known, UnknownFields& unknown) {
    warnOnce(slipWarning(name, known), json_);
    unknown.emplace_back(name, json_.json());
}

void NodeReader::warnOnce(const QString& message, const JsonReader& place) {
    if (!message.isEmpty() && warned_.insert(message).second)
        warnings_ << place.error(message).message();
}

} // namespace mortise
