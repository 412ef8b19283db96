#include "core/document/node.h"

#include "core/geometry/convex_hull.h"

#include <array>

namespace mortise {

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

bool holdsChildren(const Node& node) {
    return std::holds_alternative<Group>(node.content) || std::holds_alternative<Model>(node.content);
}

std::string_view typeName(const Node& node) {
    static constexpr std::array names{"box", "brush", "hull", "group", "instance", "model", "entity"};
    static_assert(names.size() + 1 == std::variant_size_v<Content>);
    if (const auto* unknown = std::get_if<UnknownType>(&node.content))
        return unknown->type;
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
