#include "core/bsp/surface.h"

#include "core/csg/evaluator.h"
#include "core/csg/replay.h"

#include <utility>

namespace mortise::bsp {

std::shared_ptr<const Surface> Surface::of(const csg::Evaluator& evaluator, csg::NodeId solid) {
    auto surface = std::make_shared<Surface>();
    const csg::Tree& tree = evaluator.tree();
    tree.walk(solid, [&](csg::NodeId id) {
        if (tree[id].role != csg::Role::Brush || tree[id].solid != solid)
            return;
        const auto addKept = [&](const csg::CellTools& tools, std::uint32_t face, std::span<const csg::Piece> pieces) {
            for (const csg::Piece& piece : pieces)
                if (piece.row != csg::Row::Removed)
                    surface->add(tools.pool, piece, {id, face, piece.row == csg::Row::Flipped});
        };
        csg::Replay{[](const csg::CellTools&) {}, addKept}.run(tree, evaluator.operands(), id);
    });
    return surface;
}

void Surface::add(const csg::PiecePool& pool, const csg::Piece& piece, const Source& source) {
    Polygon polygon{keep(pool.facePlane(), source.flipped), {}, static_cast<std::uint32_t>(polygons_.size())};
    for (const csg::PiecePool::Step& step : pool.rim(piece))
        polygon.rim.push_back({{}, keep(*step.edge, false)});
    if (source.flipped)
        std::ranges::reverse(polygon.rim);
    const ExactPlane* arriving = polygon.rim.back().edge;
    for (auto& [corner, leaving] : polygon.rim)
        corner = ExactPoint::meet(*polygon.plane, *std::exchange(arriving, leaving), *leaving);
    bounds_.include(polygon.bounds());
    polygons_.push_back(std::move(polygon));
    sources_.push_back(source);
}

const ExactPlane* Surface::keep(const ExactPlane& plane, bool flipped) {
    WidePlane& kept = planes_.emplace_back(plane.isWide() ? static_cast<const WidePlane&>(plane) : WidePlane{plane});
    // Every edge of a polygon is shown, so that the splits of each method can be seen.
    kept.seam = false;
    if (flipped) {
        kept.normal = -kept.normal;
        kept.offset = -kept.offset;
        kept.wholeNormal = {-kept.wholeNormal[0], -kept.wholeNormal[1], -kept.wholeNormal[2]};
        kept.wholeOffset = -kept.wholeOffset;
    }
    return &kept;
}

} // namespace mortise::bsp
