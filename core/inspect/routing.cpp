#include "core/inspect/routing.h"

#include "core/build/builder.h"
#include "core/build/expansion.h"
#include "core/csg/replay.h"
#include "core/document/node_check.h"

#include <map>

namespace mortise::inspect {
namespace {

class Reason {
    Q_DECLARE_TR_FUNCTIONS(mortise::inspect::Reason)
};

/// The cutter notes only the stages that a piece is not outside of.
std::vector<RouteStep> routeOf(const csg::CellTools& tools, const csg::RoutingTable& table, const csg::Piece& piece,
                               bool wholeFace) {
    std::map<Stage, std::optional<Category>> noted;
    for (std::uint32_t turn = piece.lastTurn; turn != 0; turn = tools.cutter.turns()[turn].previous)
        noted[tools.cutter.turns()[turn].stage] = tools.cutter.turns()[turn].seen;
    if (wholeFace && noted.size() == 1) {
        const auto& [stage, seen] = *noted.begin();
        if (seen && table.dooms(stage, *seen))
            return {{stage, seen, table.start(), Row::Removed}};
    }
    std::vector<RouteStep> route;
    Row row = table.start();
    for (Stage stage = 0; stage < tools.stages().size() && row != Row::Removed; ++stage) {
        if (stage == tools.localTree().self)
            continue;
        const std::optional<Category> seen = noted.contains(stage) ? noted[stage] : Category::Outside;
        route.push_back({stage, seen, row, table.next(stage, row, seen.value_or(Category::Outside))});
        row = route.back().after;
    }
    return route;
}

EdgeKind kindOf(const ExactPlane* edge, const csg::PiecePool& pool, const csg::Operand& operand) {
    if (edge->seam)
        return EdgeKind::Seam;
    const bool own =
        operand.shape
            ? std::ranges::any_of(operand.shape->planes(), [&](const ExactPlane& plane) { return &plane == edge; })
            : std::ranges::count(pool.rim({.stepCount = 3}), edge, &csg::PiecePool::Step::edge) > 0;
    return own ? EdgeKind::Original : EdgeKind::Cut;
}

QString reasonForRemoval(const Level& level, const RoutedCell& cell, const RoutedPiece& piece) {
    const bool carves = level.part(cell.stages[cell.self]).carves;
    if (piece.route.empty())
        return carves ? Reason::tr("Removed: this brush touches nothing that it could carve.")
                      : Reason::tr("Removed: an intersection leaves nothing of this brush.");
    const RouteStep& last = piece.route.back();
    const Part& other = level.part(cell.stages[last.stage]);
    const QString name = describe(*other.node);
    const Category seen = last.seen.value_or(Category::Outside);
    if (csg::coincides(seen) && last.stage > cell.self)
        return seen == Category::ReverseAligned && !carves && !other.carves
                   ? Reason::tr("Removed: it lies face to face with %1, which comes later and so decides this area.")
                         .arg(name)
                   : Reason::tr("Removed: %1 comes later and has a face here too, so the area is that brush's.")
                         .arg(name);
    if (csg::coincides(seen))
        return Reason::tr("Removed: it lies in a face of %1, and together they leave the same on both sides.")
            .arg(name);
    if (seen == Category::Inside)
        return other.carves
                   ? Reason::tr("Removed: it lies inside %1, which carves away both sides of it.").arg(name)
                   : Reason::tr("Removed: it lies inside %1, which leaves solid on both sides of it.").arg(name);
    return carves && last.stage < cell.self
               ? Reason::tr("Removed: there is no solid here for it to carve.")
               : Reason::tr("Removed: it lies outside %1, and only what is inside that counts here.").arg(name);
}

} // namespace

std::vector<RoutedCell> routingOf(const Builder& builder, PartId part) {
    const csg::Evaluator& evaluator = builder.evaluator();
    std::vector<RoutedCell> cells;
    const csg::RoutingTable* table = nullptr;
    const auto addCell = [&](const csg::CellTools& tools) {
        table = &csg::RoutingTable::cached(tools.localTree());
        RoutedCell& cell = cells.emplace_back(RoutedCell{.self = tools.localTree().self,
                                                         .table = {table->rows().begin(), table->rows().end()},
                                                         .start = table->start(),
                                                         .unmerged = csg::RoutingTable::unmerged(tools.localTree())});
        std::ranges::transform(tools.stages(), std::back_inserter(cell.stages), partOf);
    };
    const auto addFace = [&](const csg::CellTools& tools, std::uint32_t face, std::span<const csg::Piece> pieces) {
        for (const csg::Piece& piece : pieces) {
            RoutedPiece routed{
                .face = face, .route = routeOf(tools, *table, piece, pieces.size() == 1), .fate = piece.row};
            for (const auto& [corner, edge] : tools.pool.rim(piece)) {
                routed.corners.push_back(inMetres(tools.pool.corners()[corner].rounded()));
                routed.edges.push_back(kindOf(edge, tools.pool, evaluator.operand(nodeOf(part))));
            }
            cells.back().pieces.push_back(std::move(routed));
        }
    };
    csg::Replay{addCell, addFace}.run(evaluator.tree(), evaluator.operands(), nodeOf(part));
    std::erase_if(cells, [](const RoutedCell& cell) { return cell.pieces.empty(); });
    return cells;
}

QString reasonFor(const Level& level, const RoutedCell& cell, const RoutedPiece& piece) {
    if (piece.fate == Row::Removed)
        return reasonForRemoval(level, cell, piece);
    if (piece.fate == Row::Kept)
        return Reason::tr("Kept: the result is solid behind it and empty in front.");
    const auto cutFrom = [&](const RouteStep& step) {
        return step.seen && csg::solidInFront(*step.seen) && !level.part(cell.stages[step.stage]).carves;
    };
    const auto step = std::ranges::find_if(piece.route, cutFrom);
    if (step == piece.route.end())
        return Reason::tr("Flipped: the result is empty behind it and solid in front.");
    return Reason::tr("Flipped: it is a wall of the hole in %1, so it faces into the hole.")
        .arg(describe(*level.part(cell.stages[step->stage]).node));
}

} // namespace mortise::inspect
