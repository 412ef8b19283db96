#include "core/document/node.h"

#include "core/document/curved_surface.h"
#include "core/geometry/convex_hull.h"
#include "core/shapes/generator.h"
#include "core/shapes/mesh_source.h"

#include <array>

namespace mortise {

bool MeshContent::operator==(const MeshContent& other) const {
    if (file != other.file || prop != other.prop || subdivision != other.subdivision)
        return false;
    return source == other.source ||
           (file.empty() && source && other.source && source->polygons() == other.source->polygons());
}

bool GeneratorContent::operator==(const GeneratorContent& other) const {
    return generator == other.generator ||
           (generator && other.generator && &generator->kind() == &other.generator->kind() &&
            generator->parameters() == other.generator->parameters());
}

std::vector<Plane> planesOf(const Node& node) {
    if (const auto* box = std::get_if<Box>(&node.content)) {
        const Vec3 half = box->size * 0.5;
        return {{{-1, 0, 0}, half.x}, {{1, 0, 0}, half.x},  {{0, -1, 0}, half.y},
                {{0, 1, 0}, half.y},  {{0, 0, -1}, half.z}, {{0, 0, 1}, half.z}};
    }
    if (const auto* brush = std::get_if<Brush>(&node.content))
        return brush->planes;
    if (const auto* hull = std::get_if<Hull>(&node.content))
        return convexHull(hull->points);
    return {};
}

bool isBrush(const Node& node) {
    return std::holds_alternative<Box>(node.content) || std::holds_alternative<Brush>(node.content) ||
           std::holds_alternative<Hull>(node.content);
}

bool hasShape(const Node& node) {
    return isBrush(node) || std::holds_alternative<MeshContent>(node.content) ||
           std::holds_alternative<VolumeContent>(node.content) || std::holds_alternative<CurvedSurface>(node.content);
}

std::shared_ptr<const MeshShape> meshShapeOf(const Node& node) {
    if (const auto* curved = std::get_if<CurvedSurface>(&node.content))
        return tessellate(*curved);
    const auto* mesh = std::get_if<MeshContent>(&node.content);
    if (!mesh || !mesh->source || !mesh->source->failure().empty())
        return nullptr;
    return mesh->source->shape(mesh->subdivision, mesh->prop ? MeshUse::Prop : MeshUse::Solid);
}

const Generator* generatorOf(const Node& node) {
    const auto* content = std::get_if<GeneratorContent>(&node.content);
    return content ? content->generator.get() : nullptr;
}

std::size_t faceCountOf(const Node& node) {
    const Generator* generator = generatorOf(node);
    return generator && !generator->repeats() ? surfaceCount : planesOf(node).size();
}

bool holdsChildren(const Node& node) {
    if (const Generator* generator = generatorOf(node))
        return generator->repeats();
    return std::holds_alternative<Group>(node.content) || std::holds_alternative<Model>(node.content) ||
           std::holds_alternative<PlanetContent>(node.content);
}

std::string_view typeName(const Node& node) {
    static constexpr std::array names{"box",    "brush", "hull",      "group",  "instance", "model",
                                      "entity", "mesh",  "generator", "volume", "planet",   "patch"};
    static_assert(names.size() + 1 == std::variant_size_v<Content>);
    if (const auto* unknown = std::get_if<UnknownType>(&node.content))
        return unknown->type;
    if (const Generator* generator = generatorOf(node))
        return generator->kind().name;
    if (const auto* mesh = std::get_if<MeshContent>(&node.content); mesh && mesh->subdivision)
        return "subdivision";
    return names[node.content.index()];
}

std::string_view operationName(Operation operation) {
    static constexpr std::array names{"add", "subtract", "intersect"};
    return names[static_cast<std::size_t>(operation)];
}

NodeTree treeOf(Node node, std::vector<NodeTree> children) {
    return {std::make_shared<const Node>(std::move(node)), std::move(children)};
}

} // namespace mortise
