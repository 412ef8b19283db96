#include "ui/inspectors/cut_brushes.h"

#include "core/build/builder.h"
#include "ui/inspectors/category_look.h"
#include "ui/render/colours.h"
#include "ui/render/qt_vectors.h"
#include "ui/viewport/world_painter.h"

#include <algorithm>
#include <map>

namespace mortise::ui {
namespace {

constexpr std::size_t mostPieces = 2000;
/// A triangle is a sliver if it is this many times longer than it is wide.
constexpr double sliverRatio = 200;

CutBrushes::Neighbour neighbourOf(const Level& level, PartId id) {
    CutBrushes::Neighbour neighbour;
    for (PartId above = id; level.part(above).parent != PartId::None; above = level.part(above).parent)
        neighbour.path.insert(neighbour.path.begin(), {above, level.part(above).node});
    const Part& part = level.part(id);
    if (!isBrush(part)) {
        neighbour.shape = convexShapeOf(planesAround(part.bounds)).value_or(ConvexShape());
        return neighbour;
    }
    neighbour.shape = convexShapeOf(planesOf(part)).value_or(ConvexShape());
    for (Vec3& corner : neighbour.shape.corners)
        corner = part.toWorld.point(corner);
    return neighbour;
}

Vec3 normalOf(std::span<const Vec3> corners) {
    Vec3 sum{0};
    for (std::size_t i = 2; i < corners.size(); ++i)
        sum += glm::cross(corners[i - 1] - corners[0], corners[i] - corners[0]);
    return sum;
}

QPen edgePen(inspect::EdgeKind kind, double opacity) {
    switch (kind) {
    case inspect::EdgeKind::Original: return {withOpacity(Qt::white, opacity), 1.6};
    case inspect::EdgeKind::Cut: return {withOpacity(colours::accent, opacity), 1};
    case inspect::EdgeKind::Seam: break;
    }
    return {withOpacity(colours::dimText, opacity), 1};
}

} // namespace

CutBrushes::CutBrushes(const Builder& builder, std::span<const PartId> parts) {
    const Level& level = builder.level();
    std::map<PartId, Neighbour> known;
    for (const PartId id : parts) {
        for (inspect::RoutedCell& routed : inspect::routingOf(builder, id)) {
            complete_ = pieces_.size() < mostPieces;
            if (!complete_)
                return;
            for (const inspect::RoutedPiece& piece : routed.pieces)
                pieces_.push_back({cells_.size(), piece, inspect::reasonFor(level, routed, piece)});
            routed.pieces.clear();
            Cell& cell = cells_.emplace_back(Cell{std::move(routed)});
            for (const PartId stage : cell.routed.stages) {
                if (!known.contains(stage))
                    known[stage] = neighbourOf(level, stage);
                cell.neighbours.push_back(known[stage]);
            }
        }
        for (const auto& patch : level.part(id).patches)
            addTriangles(*patch);
    }
}

std::vector<std::size_t> CutBrushes::piecesUnder(const View& view, const Vec2& pixel) const {
    std::multimap<double, std::size_t> byDistance;
    for (std::size_t i = 0; i < pieces_.size(); ++i) {
        const std::vector<Vec3>& corners = pieces_[i].routed.corners;
        if (onScreen(view, corners).containsPoint(toQt(pixel), Qt::OddEvenFill))
            if (const auto distance = view.ray(pixel).distanceTo(Plane::through(corners[0], normalOf(corners))))
                byDistance.emplace(*distance, i);
    }
    std::vector<std::size_t> found;
    for (const auto& [distance, piece] : byDistance)
        found.push_back(piece);
    return found;
}

void CutBrushes::paint(QPainter& painter, const View& view, Colouring colouring) const {
    const WorldPainter world(painter, view);
    // Pieces that look away are faint, and go first.
    for (const bool facing : {false, true}) {
        for (const Piece& piece : pieces_) {
            const auto& [face, corners, edges, route, fate] = piece.routed;
            const Vec3 normal = normalOf(corners) * (fate == csg::Row::Flipped ? -1.0 : 1.0);
            if ((glm::dot(normal, view.sightTo(corners[0])) < 0) != facing)
                continue;
            const double strength = (facing ? 1 : 0.2) * (fate == csg::Row::Removed ? 0.5 : 1);
            world.polygon(corners, withOpacity(colourOf(piece, colouring), 0.62 * strength));
            for (std::size_t i = 0; i < corners.size(); ++i)
                world.line(corners[i], corners[(i + 1) % corners.size()], edgePen(edges[i], strength));
        }
    }
    for (const Diagonal& diagonal : diagonals_)
        if (glm::dot(diagonal.normal, view.sightTo(diagonal.from)) < 0)
            world.line(diagonal.from, diagonal.to, QPen(withOpacity(Qt::black, 0.5), 1, Qt::DotLine));
    for (const Vec3& sliver : slivers_)
        world.dot(sliver, 6, Qt::transparent, QPen(colours::problem, 1.5));
}

void CutBrushes::addTriangles(const Patch& patch) {
    for (const Patch::Triangle& triangle : patch.triangles) {
        std::array<Vec3, 3> corners{};
        std::ranges::transform(triangle.corners, corners.begin(), [&](auto corner) { return patch.positions[corner]; });
        const Vec3 normal = normalOf(corners);
        double longest = 0;
        for (std::size_t i = 0; i < 3; ++i) {
            const std::size_t next = (i + 1) % 3;
            longest = std::max(longest, glm::distance(corners[i], corners[next]));
            if (((triangle.outline >> i) & 1) == 0 && triangle.corners[i] < triangle.corners[next])
                diagonals_.push_back({corners[i], corners[next], normal});
        }
        if (longest * longest > sliverRatio * glm::length(normal))
            slivers_.push_back(middleOf(corners));
    }
}

QColor CutBrushes::colourOf(const Piece& piece, Colouring colouring) const {
    const inspect::RoutedCell& cell = cells_[piece.cell].routed;
    if (colouring == Colouring::Brush)
        return numberedColour(static_cast<std::size_t>(cell.stages[cell.self]));
    if (colouring == Colouring::Fate)
        return lookOf(piece.routed.fate).colour;
    const inspect::RouteStep* step = decidingStep(piece.routed);
    return lookOf(step && step->seen ? *step->seen : csg::Category::Outside).colour;
}

const inspect::RouteStep* decidingStep(const inspect::RoutedPiece& piece) {
    const auto step = std::find_if(piece.route.rbegin(), piece.route.rend(), [](const auto& each) {
        return each.before != each.after && (each.seen != csg::Category::Outside || each.after == csg::Row::Removed);
    });
    return step == piece.route.rend() ? nullptr : &*step;
}

} // namespace mortise::ui
