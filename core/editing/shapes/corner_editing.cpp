#include "core/editing/shapes/corner_editing.h"

#include "core/document/node_check.h"
#include "core/editing/shapes/reshaping.h"

#include <algorithm>

namespace mortise {
namespace {

Node soundOrRefused(const PlacedBrush& brush, std::vector<Vec3> corners) {
    std::optional<Node> node = withWorldCorners(brush, std::move(corners));
    if (!node)
        throw Error(Error::tr("%1 would have no volume").arg(describe(*brush.node)));
    return std::move(*node);
}

} // namespace

bool isAmong(const Vec3& corner, std::span<const Vec3> corners) {
    return std::ranges::any_of(corners, [&](const Vec3& other) { return samePlace(corner, other); });
}

std::optional<Node> withWorldCorners(const PlacedBrush& brush, std::vector<Vec3> corners) {
    const Transform fromWorld = brush.toWorld.inverse();
    for (Vec3& corner : corners)
        corner = fromWorld.point(corner);
    return withCorners(*brush.node, std::move(corners), styledPlanesOf(*brush.node));
}

std::vector<Edit> movingCorners(std::span<const PlacedBrush> brushes, std::span<const Vec3> corners,
                                const Vec3& offset) {
    std::vector<Edit> edits;
    for (const PlacedBrush& brush : brushes) {
        std::vector<Vec3> all = brush.shape.corners;
        std::vector<Vec3> moved;
        for (Vec3& corner : all)
            if (isAmong(corner, corners))
                moved.push_back(corner += offset);
        if (moved.empty())
            continue;
        const SharedNode node =
            offset == Vec3(0) ? brush.node : std::make_shared<const Node>(soundOrRefused(brush, std::move(all)));

        const Transform parentToWorld = brush.toWorld * brush.node->placement.transform().inverse();
        const auto after = placeBrush(brush.key, node, parentToWorld * node->placement.transform());
        if (!after ||
            !std::ranges::all_of(moved, [&](const Vec3& corner) { return isAmong(corner, after->shape.corners); }))
            throw Error(Error::tr("%1 would not be convex").arg(describe(*brush.node)));
        edits.emplace_back(SetNode{brush.key, *node});
    }
    return edits;
}

std::vector<Edit> movingCorners(std::span<const PlacedBrush> brushes, std::vector<PlacedCage> cages,
                                std::span<const Vec3> corners, const Vec3& offset) {
    std::vector<Edit> edits = movingCorners(brushes, corners, offset);
    std::ranges::move(movingCageCorners(std::move(cages), corners, offset), std::back_inserter(edits));
    return edits;
}

std::vector<Edit> removingCorners(std::span<const PlacedBrush> brushes, std::span<const Vec3> corners) {
    std::vector<Edit> edits;
    for (const PlacedBrush& brush : brushes) {
        std::vector<Vec3> rest = brush.shape.corners;
        if (std::erase_if(rest, [&](const Vec3& corner) { return isAmong(corner, corners); }) > 0)
            edits.emplace_back(SetNode{brush.key, soundOrRefused(brush, std::move(rest))});
    }
    return edits;
}

} // namespace mortise
