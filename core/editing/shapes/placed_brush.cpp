#include "core/editing/shapes/placed_brush.h"

#include "core/document/document.h"
#include "core/document/tidy_number.h"
#include "core/document/volume_description.h"
#include "core/editing/picker.h"
#include "core/shapes/generator.h"
#include "core/shapes/mesh_shape.h"

#include <algorithm>

namespace mortise {
namespace {

std::optional<ConvexShape> ownShapeOf(const Node& node, std::span<const Plane> planes) {
    if (const auto* box = std::get_if<Box>(&node.content)) {
        const std::array<Vec3, 8> corners = cornersOf(Bounds{box->size * -0.5, box->size * 0.5});
        return ConvexShape{{corners.begin(), corners.end()},
                           {{0, {0, 4, 6, 2}},
                            {1, {1, 3, 7, 5}},
                            {2, {0, 1, 5, 4}},
                            {3, {2, 6, 7, 3}},
                            {4, {0, 2, 3, 1}},
                            {5, {4, 5, 7, 6}}}};
    }
    std::optional<ConvexShape> shape = convexShapeOf(planes);
    // A hull's own points are exact, where those found from its planes have noise that would grow with each edit.
    if (const auto* hull = std::get_if<Hull>(&node.content); hull && shape)
        for (Vec3& corner : shape->corners)
            for (const Vec3& point : hull->points)
                if (samePlace(corner, point))
                    corner = point;
    return shape;
}

void gatherBrushes(const Document& document, NodeKey key, const Transform& toWorld, std::size_t most,
                   std::vector<PlacedBrush>& brushes) {
    if (brushes.size() >= most || document.node(key).locked)
        return;
    if (auto brush = placeBrush(key, document.sharedNode(key), toWorld))
        brushes.push_back(std::move(*brush));
    for (const NodeKey child : document.children(key))
        gatherBrushes(document, child, toWorld * document.node(child).placement.transform(), most, brushes);
}

void includeNode(const Document& document, NodeKey key, const Transform& transform, Bounds& bounds) {
    const Node& node = document.node(key);
    const auto include = [&](const auto& corners) {
        for (const Vec3& corner : corners)
            bounds.include(transform.point(corner));
    };
    if (const auto* box = std::get_if<Box>(&node.content)) {
        include(cornersOf(Bounds{box->size * -0.5, box->size * 0.5}));
    } else if (const auto* hull = std::get_if<Hull>(&node.content)) {
        include(hull->points);
    } else if (const auto* brush = std::get_if<Brush>(&node.content)) {
        include(convexShapeOf(brush->planes).value_or(ConvexShape{}).corners);
    } else if (const VolumeDescription* volume = volumeOf(node)) {
        include(cornersOf(Bounds{volume->recipe().size * -0.5, volume->recipe().size * 0.5}));
    } else if (std::holds_alternative<PlanetContent>(node.content)) {
        bounds.include(transform.translation);
    } else if (const auto mesh = meshShapeOf(node)) {
        include(mesh->surface.vertices);
    } else if (const Generator* generator = generatorOf(node)) {
        for (const Piece& piece : generator->pieces())
            for (const Piece::Face& face : piece.faces)
                include(face.corners);
        for (const Transform& copy : generator->copies())
            for (const NodeKey child : document.children(key))
                includeNode(document, child, transform * copy * document.node(child).placement.transform(), bounds);
    } else if (std::holds_alternative<Entity>(node.content)) {
        bounds.include(Bounds{transform.translation, transform.translation}.grown(entityMarkerSize / 2));
    } else {
        const auto* instance = std::get_if<Instance>(&node.content);
        for (const NodeKey child : document.children(instance ? document.prefab(instance->prefab) : key))
            includeNode(document, child, transform * document.node(child).placement.transform(), bounds);
    }
}

} // namespace

std::vector<Plane> PlacedBrush::worldPlanes() const {
    std::vector<Plane> all(planes.size());
    for (std::size_t face = 0; face < planes.size(); ++face)
        all[face] = worldPlane(face);
    return all;
}

std::vector<Vec3> PlacedBrush::cornersOf(std::size_t face) const {
    std::vector<Vec3> corners;
    if (const auto found = std::ranges::find(shape.faces, face, &ConvexShape::Face::plane); found != shape.faces.end())
        for (const std::uint32_t corner : found->corners)
            corners.push_back(shape.corners[corner]);
    return corners;
}

std::vector<PlacedBrush::Edge> PlacedBrush::edges() const {
    std::vector<Edge> all;
    std::map<std::pair<std::uint32_t, std::uint32_t>, std::size_t> indices;
    for (const ConvexShape::Face& face : shape.faces) {
        std::uint32_t from = face.corners.back();
        for (const std::uint32_t to : face.corners) {
            const auto [place, isNew] = indices.try_emplace(std::minmax(from, to), all.size());
            if (isNew)
                all.push_back({{shape.corners[from], shape.corners[to]}, {face.plane, face.plane}});
            else
                all[place->second].faces[1] = face.plane;
            from = to;
        }
    }
    return all;
}

std::optional<PlacedBrush> placeBrush(NodeKey key, const SharedNode& node, const Transform& toWorld) {
    if (!isBrush(*node))
        return std::nullopt;
    std::vector<Plane> planes = planesOf(*node);
    std::optional<ConvexShape> shape = ownShapeOf(*node, planes);
    if (!shape)
        return std::nullopt;
    for (Vec3& corner : shape->corners)
        corner = tidy(toWorld.point(corner));
    return PlacedBrush{key, node, toWorld, std::move(planes), std::move(*shape)};
}

std::optional<PlacedBrush> placeBrush(const Part& part) {
    const SharedNode brush =
        part.piece() ? std::make_shared<const Node>(Node{.content = Brush{planesOf(part)}}) : part.node;
    return placeBrush(part.key, brush, part.toWorld);
}

std::vector<PlacedBrush> brushesUnder(const Document& document, std::span<const NodeKey> keys, std::size_t most) {
    std::vector<PlacedBrush> brushes;
    for (const NodeKey key : keys)
        gatherBrushes(document, key, document.toWorld(key), most, brushes);
    return brushes;
}

Bounds boundsOf(const Document& document, std::span<const NodeKey> keys, const Transform& fromWorld) {
    Bounds all;
    for (const NodeKey key : keys) {
        const Transform transform = fromWorld * document.toWorld(key);
        Bounds own;
        includeNode(document, key, transform, own);
        all.include(own.empty() ? Bounds{transform.translation, transform.translation} : own);
    }
    return {tidy(all.low), tidy(all.high)};
}

std::array<Vec3, 8> cornersOf(const Bounds& bounds) {
    std::array<Vec3, 8> corners{};
    for (int i = 0; i < 8; ++i)
        for (int axis = 0; axis < 3; ++axis)
            corners[i][axis] = (i >> axis & 1) != 0 ? bounds.high[axis] : bounds.low[axis];
    return corners;
}

bool samePlane(const Plane& a, const Plane& b) {
    return samePlace(a.normal, b.normal) && std::abs(a.offset - b.offset) < 1e-5;
}

} // namespace mortise
