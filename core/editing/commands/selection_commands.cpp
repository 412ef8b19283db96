#include "core/document/texture_projection.h"
#include "core/editing/commands.h"
#include "core/editing/selecting.h"
#include "core/editing/shapes/placed_brush.h"

#include <algorithm>
#include <set>

namespace mortise::commands {
namespace {

void gatherSelectables(const Document& document, NodeKey parent, std::vector<NodeKey>& keys) {
    for (const NodeKey key : document.children(parent)) {
        const Node& node = document.node(key);
        const auto* group = std::get_if<Group>(&node.content);
        if (node.hidden || node.locked)
            continue;
        group && group->layer ? gatherSelectables(document, key, keys) : keys.push_back(key);
    }
}

std::vector<PartId> allParts(const Workbench& bench, const Picker::Filter& filter) {
    return bench.picker.search([](const Bounds&) { return true; }, filter);
}

/// Half-spaces that hold the brush and a hair around it.
std::vector<Plane> grownPlanes(const PlacedBrush& brush) {
    std::vector<Plane> planes = brush.worldPlanes();
    for (Plane& plane : planes)
        plane.offset += 1e-4;
    return planes;
}

bool holdsPoints(std::span<const Plane> planes, std::span<const Vec3> points) {
    return std::ranges::all_of(planes, [&](const Plane& plane) {
        return std::ranges::all_of(points, [&](const Vec3& point) { return plane.heightOf(point) <= 0; });
    });
}

/// Selects the parts, other than the selected, for which `relates(planes of a selected brush, the part as a brush)`.
template <typename Relation>
void selectRelated(Workbench& bench, const Relation& relates) {
    const std::vector<PlacedBrush> brushes = brushesUnder(bench.document, bench.selection.tops());
    if (brushes.empty())
        throw Error(Error::tr("select a brush first"));
    std::vector<PartId> found;
    for (const PlacedBrush& brush : brushes) {
        const std::vector<Plane> planes = grownPlanes(brush);
        const Bounds reach = boundsOf(bench.document, {&brush.key, 1}).grown(1e-4);
        const auto related = [&](const Part& part) {
            if (part.locked || isSelected(bench, part))
                return false;
            const std::optional<PlacedBrush> other = placeBrush(part);
            return other ? relates(planes, *other) : holdsPoints(planes, {&part.toWorld.translation, 1});
        };
        const auto parts = bench.picker.search([&](const Bounds& bounds) { return bounds.overlaps(reach); }, related);
        found.insert(found.end(), parts.begin(), parts.end());
    }
    bench.selection.set(selectablesOf(bench, found));
}

const std::string& materialOn(const Part& part, std::size_t face) {
    const std::string& own = styleOf(*part.node, face).material;
    return own.empty() ? part.material : own;
}

void selectWithMaterials(Workbench& bench, const std::set<std::string>& materials) {
    const auto wears = [&](const Part& part) {
        const std::size_t faces = part.locked ? 0 : part.node->faces.empty() ? isBrush(part) : faceCountOf(*part.node);
        for (std::size_t face = 0; face < faces; ++face)
            if (materials.contains(materialOn(part, face)))
                return true;
        return false;
    };
    std::vector<NodeKey> keys;
    for (const PartId id : allParts(bench, wears))
        keys.push_back(bench.picker.part(id).owner);
    bench.selection.set(topsInOrder(bench.document, keys));
}

} // namespace

void selectAll(Workbench& bench) {
    std::vector<NodeKey> keys;
    gatherSelectables(bench.document, NodeKey::Root, keys);
    bench.selection.set(std::move(keys));
}

void selectNone(Workbench& bench) {
    bench.selection.clear();
}

void invertSelection(Workbench& bench) {
    const auto others = [&](const Part& part) { return !part.locked && !isSelected(bench, part); };
    bench.selection.set(selectablesOf(bench, allParts(bench, others)));
}

void selectTouching(Workbench& bench) {
    selectRelated(bench, [](std::vector<Plane> planes, const PlacedBrush& other) {
        std::ranges::copy(other.worldPlanes(), std::back_inserter(planes));
        return faultOf(planes) != ShapeFault::Empty;
    });
}

void selectInside(Workbench& bench) {
    selectRelated(bench, [](std::span<const Plane> planes, const PlacedBrush& other) {
        return holdsPoints(planes, other.shape.corners);
    });
}

void selectByMaterial(Workbench& bench, const std::string& material) {
    selectWithMaterials(bench, {material});
}

void selectSameMaterial(Workbench& bench) {
    if (bench.selection.empty())
        throw Error(Error::tr("select a brush or a face first"));
    std::set<NodeKey> withFaces;
    for (const FaceKey& face : bench.selection.faces())
        withFaces.insert(face.node);
    std::set<std::string> materials;
    for (const PartId id :
         allParts(bench, [&](const Part& part) { return withFaces.contains(part.key) || isSelected(bench, part); })) {
        const Part& part = bench.picker.part(id);
        const std::size_t faces = faceCountOf(*part.node);
        for (std::uint32_t face = 0; face < faces; ++face)
            if (withFaces.empty() || bench.selection.contains(FaceKey{part.key, face}))
                materials.insert(materialOn(part, face));
    }
    selectWithMaterials(bench, materials);
}

} // namespace mortise::commands
