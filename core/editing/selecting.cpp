#include "core/editing/selecting.h"

#include "core/editing/shapes/placed_brush.h"

#include <algorithm>

namespace mortise {
namespace {

bool isUnlockedPart(const Part& part) {
    return !part.locked;
}

/// How far the bounds reach to either side of their centre, along a normal.
double reachAlong(const Bounds& bounds, const Vec3& normal) {
    return glm::dot(glm::abs(normal), bounds.size()) / 2;
}

/// The four sides of the space behind a rectangle, facing out.
std::array<Plane, 4> sidesBehind(const View& view, const Vec2& low, const Vec2& high) {
    const std::array<Vec2, 4> pixels{low, {high.x, low.y}, high, {low.x, high.y}};
    std::array<Plane, 4> sides;
    for (std::size_t i = 0; i < 4; ++i) {
        const Ray ray = view.ray(pixels[i]);
        const Vec3 along = view.ray(pixels[(i + 1) % 4]).at(1) - ray.at(1);
        sides[i] = Plane::through(ray.origin, glm::cross(along, ray.direction));
        if (sides[i].heightOf(view.ray((low + high) / 2.0).at(1)) > 0)
            sides[i] = sides[i].flipped();
    }
    return sides;
}

} // namespace

NodeKey selectableOf(const Workbench& bench, NodeKey key) {
    const Document& document = bench.document;
    std::vector<NodeKey> entered{NodeKey::Root};
    if (!bench.selection.nodes().empty())
        for (NodeKey above = bench.selection.nodes().back(); above != NodeKey::None;)
            entered.push_back(above = document.parent(above));

    NodeKey outermost = key;
    for (NodeKey above = document.parent(key);
         above != NodeKey::None && document.parent(above) != NodeKey::None && std::ranges::count(entered, above) == 0;
         above = document.parent(above)) {
        const auto* group = std::get_if<Group>(&document.node(above).content);
        if (!group || !group->layer)
            outermost = above;
    }
    return outermost;
}

std::vector<NodeKey> selectablesOf(const Workbench& bench, std::span<const PartId> parts) {
    std::vector<NodeKey> keys;
    for (const PartId id : parts)
        keys.push_back(selectableOf(bench, bench.picker.part(id).owner));
    return topsInOrder(bench.document, keys);
}

bool isLocked(const Document& document, NodeKey key) {
    return key != NodeKey::None && (document.node(key).locked || isLocked(document, document.parent(key)));
}

bool isSelected(const Workbench& bench, const Part& part) {
    return bench.selection.covering(part.owner) != NodeKey::None;
}

std::vector<NodeKey> editableTops(const Workbench& bench) {
    std::vector<NodeKey> keys = bench.selection.nodes();
    for (const FaceKey& face : bench.selection.faces())
        keys.push_back(face.node);
    std::erase_if(keys, [&](NodeKey key) { return isLocked(bench.document, key); });
    return topsInOrder(bench.document, keys);
}

std::vector<NodeKey> nodesWithin(const Workbench& bench, const View& view, const Vec2& from, const Vec2& to) {
    const std::array<Plane, 4> sides = sidesBehind(view, glm::min(from, to) - 0.5, glm::max(from, to) + 0.5);
    const auto reaches = [&](const Bounds& bounds) {
        return std::ranges::all_of(sides, [&](const Plane& side) {
            return side.heightOf(bounds.centre()) <= reachAlong(bounds, side.normal);
        });
    };
    const auto holdsAll = [&](const auto& corners) {
        return std::ranges::all_of(corners, [&](const Vec3& corner) { return reaches({corner, corner}); });
    };
    const auto within = [&](const Part& part) {
        if (part.mesh)
            return !part.locked && holdsAll(cornersOf(part.bounds));
        if (part.locked || !isBrush(part))
            return !part.locked && holdsAll(std::array{part.toWorld.translation});
        return holdsAll(cornersOf(part.bounds)) || holdsAll(placeBrush(part).value_or(PlacedBrush{}).shape.corners);
    };
    return selectablesOf(bench, bench.picker.search(reaches, within));
}

std::vector<FaceKey> coplanarFaces(const Workbench& bench, const Hit& hit) {
    const auto crosses = [&](const Bounds& bounds) {
        return std::abs(hit.plane.heightOf(bounds.centre())) <= reachAlong(bounds, hit.plane.normal) + 1e-5;
    };
    std::vector<FaceKey> faces;
    for (const PartId id : bench.picker.search(crosses, isUnlockedPart)) {
        const Part& part = bench.picker.part(id);
        if (part.mesh)
            continue;
        const std::vector<Plane> planes = planesOf(part);
        for (const auto& patch : part.patches) {
            for (const Patch::Triangle& triangle : patch->triangles) {
                const FaceKey face{part.key, nodeFaceOf(part, triangle.face)};
                const Plane plane = part.toWorld.plane(planes[triangle.face]).normalised();
                if (samePlane(triangle.flipped ? plane.flipped() : plane, hit.plane) &&
                    (faces.empty() || faces.back() != face))
                    faces.push_back(face);
            }
        }
    }
    return faces;
}

} // namespace mortise
