#include "core/build/convex_pieces.h"

#include "core/build/expansion.h"
#include "core/csg/local_tree.h"

namespace mortise {
namespace {

using csg::LocalTree;
using csg::NodeId;
using csg::Stage;

/// The local tree for points inside the brush, with every jump led past the brushes that cannot matter there.
LocalTree treeWithin(const csg::Evaluator& evaluator, std::span<const NodeId> brushes, Stage self) {
    LocalTree local;
    local.compile(evaluator.tree(), brushes, self);
    const auto leadOn = [&](Stage& target) {
        if (target < brushes.size() && local.jumps[target].ifInside == local.jumps[target].ifOutside)
            target = local.jumps[target].ifInside;
    };
    for (auto stage = static_cast<Stage>(brushes.size()); stage-- > 0;) {
        auto& [ifInside, ifOutside] = local.jumps[stage];
        leadOn(ifInside);
        leadOn(ifOutside);
        if (stage == self)
            ifOutside = ifInside;
        else if (!evaluator.operand(brushes[stage]).shape)
            ifInside = ifOutside;
    }
    leadOn(local.start);
    return local;
}

ConvexPiece wholeBrush(const Level& level, NodeId id) {
    const Part& part = level.part(partOf(id));
    ConvexPiece piece;
    for (const Plane& plane : planesOf(part)) {
        piece.sources.push_back({partOf(id), static_cast<std::uint32_t>(piece.planes.size())});
        piece.planes.push_back(part.toWorld.plane(plane));
    }
    return piece;
}

/// Keeps the planes that have a face. Nothing if they bound no solid, or a sliver that welding would flatten.
std::optional<ConvexPiece> trimmed(const ConvexPiece& piece) {
    const std::optional<ConvexShape> shape = convexShapeOf(piece.planes);
    if (!shape || shape->faces.size() < 4)
        return std::nullopt;
    ConvexPiece kept;
    for (const ConvexShape::Face& face : shape->faces) {
        const Plane plane = piece.planes[face.plane].normalised();
        const auto isDeep = [&](const Vec3& corner) { return plane.heightOf(corner) < -weldDistance / stepsPerMetre; };
        if (std::ranges::none_of(shape->corners, isDeep))
            return std::nullopt;
        kept.planes.push_back(piece.planes[face.plane]);
        kept.sources.push_back(piece.sources[face.plane]);
    }
    return kept;
}

ConvexPiece with(ConvexPiece piece, const Plane& plane, const ConvexPiece::Source& source) {
    piece.planes.push_back(plane);
    piece.sources.push_back(source);
    return piece;
}

struct Cut {
    std::optional<ConvexPiece> inside;
    std::vector<ConvexPiece> outside;
};

Cut cutBy(ConvexPiece piece, const Level& level, NodeId brush) {
    const ConvexPiece cutter = wholeBrush(level, brush);
    ConvexPiece both = piece;
    for (std::size_t i = 0; i < cutter.planes.size(); ++i)
        both = with(std::move(both), cutter.planes[i], cutter.sources[i]);
    Cut cut{trimmed(both)};
    if (!cut.inside) {
        cut.outside.push_back(std::move(piece));
        return cut;
    }
    // Only the cutter's faces that run through the piece need to split it.
    for (std::size_t i = 0; i < cut.inside->planes.size(); ++i) {
        const Plane& plane = cut.inside->planes[i];
        const ConvexPiece::Source& source = cut.inside->sources[i];
        if (source.brush != partOf(brush))
            continue;
        if (std::optional<ConvexPiece> beyond = trimmed(with(piece, plane.flipped(), source)))
            cut.outside.push_back(std::move(*beyond));
        piece = with(std::move(piece), plane, source);
    }
    return cut;
}

} // namespace

std::vector<ConvexPiece> convexPiecesOf(const Builder& builder, PartId brush) {
    const csg::Evaluator& evaluator = builder.evaluator();
    const NodeId id = nodeOf(brush);
    if (!evaluator.operand(id).shape || !isSimplyAdded(builder, brush))
        return {};
    std::vector<NodeId> brushes = evaluator.operand(id).contacts;
    brushes.push_back(id);
    std::ranges::sort(brushes, [&](NodeId a, NodeId b) { return evaluator.tree().precedes(a, b); });
    const LocalTree local =
        treeWithin(evaluator, brushes, static_cast<Stage>(std::ranges::find(brushes, id) - brushes.begin()));

    std::vector<ConvexPiece> solid;
    std::vector<std::pair<ConvexPiece, Stage>> open;
    const auto sendOn = [&](std::optional<ConvexPiece> piece, Stage stage) {
        if (piece && stage == LocalTree::solid)
            solid.push_back(std::move(*piece));
        else if (piece && stage != LocalTree::air)
            open.emplace_back(std::move(*piece), stage);
    };
    sendOn(trimmed(wholeBrush(builder.level(), id)), local.start);
    while (!open.empty()) {
        auto [piece, stage] = std::move(open.back());
        open.pop_back();
        Cut cut = cutBy(std::move(piece), builder.level(), brushes[stage]);
        for (ConvexPiece& outside : cut.outside)
            sendOn(std::move(outside), local.jumps[stage].ifOutside);
        sendOn(std::move(cut.inside), local.jumps[stage].ifInside);
    }
    return solid;
}

std::vector<ConvexPiece> disjointPiecesOf(const Builder& builder, PartId brush,
                                          const std::function<bool(PartId)>& hasPieces) {
    const csg::Evaluator& evaluator = builder.evaluator();
    // The larger stays whole, which makes the fewest pieces. The tree's order settles a tie.
    const auto comesFirst = [&](NodeId a, NodeId b) {
        const auto bulk = [&](NodeId id) {
            const Vec3 size = evaluator.operand(id).bounds.size();
            return size.x * size.y * size.z;
        };
        return bulk(a) == bulk(b) ? evaluator.tree().precedes(a, b) : bulk(a) > bulk(b);
    };
    std::vector<NodeId> larger = evaluator.operand(nodeOf(brush)).contacts;
    std::erase_if(larger, [&](NodeId other) {
        return !comesFirst(other, nodeOf(brush)) || !isSimplyAdded(builder, partOf(other)) || !hasPieces(partOf(other));
    });
    std::ranges::sort(larger, comesFirst);

    std::vector<ConvexPiece> pieces = convexPiecesOf(builder, brush);
    for (const NodeId other : larger)
        for (ConvexPiece& piece : std::exchange(pieces, {}))
            std::ranges::move(cutBy(std::move(piece), builder.level(), other).outside, std::back_inserter(pieces));
    return pieces;
}

bool isSimplyAdded(const Builder& builder, PartId brush) {
    const csg::Tree& tree = builder.evaluator().tree();
    for (NodeId id = nodeOf(brush); tree[id].role != csg::Role::Solid; id = tree[id].parent)
        if (tree[id].role != csg::Role::PassThrough && tree[id].operation != Operation::Add)
            return false;
    return true;
}

} // namespace mortise
