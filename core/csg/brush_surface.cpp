#include "core/csg/brush_surface.h"

#include "core/csg/cell_tools.h"

#include <tbb/parallel_invoke.h>

#include <algorithm>

namespace mortise::csg {
namespace {

/// Within a cell the work grows with the square of this. Each division adds a seam, and so triangles.
constexpr std::size_t mostNeighbours = 48;

/// Where a cell lies, and which brushes reach it.
struct Site {
    Bounds box;
    std::span<const NodeId> neighbours;
    std::span<const Wall> walls;
};

/// The roundest power of two in metres in the middle half. Level geometry tends to have edges there already,
/// and the choice holds still while brushes move.
double roundestBetween(double low, double high) {
    const double unit = std::ldexp(stepsPerMetre, std::ilogb((high - low) / 2 / stepsPerMetre));
    return std::round((low + high) / 2 / unit) * unit;
}

/// A pure function of the site, so that the cells do not depend on the edits that led to them.
std::optional<ExactPlane> dividingWall(const Operands& operands, const Polyhedron& shape, const Site& site) {
    if (site.neighbours.size() <= mostNeighbours)
        return std::nullopt;
    std::vector<Bounds> crowd;
    for (const NodeId neighbour : site.neighbours) {
        // Furniture in the middle of a room is no reason to divide its walls.
        const Bounds bounds = operands[indexOf(neighbour)].bounds.grown(contactMargin).within(site.box);
        if (shape.surfaceMayReach(bounds, contactMargin))
            crowd.push_back(bounds);
    }
    if (crowd.size() <= mostNeighbours)
        return std::nullopt;

    constexpr double leastSize = stepsPerMetre / 64;
    Vec3 untried = site.box.size();
    for (int axis = dominantAxis(untried); untried[axis] >= leastSize;
         untried[axis] = 0, axis = dominantAxis(untried)) {
        const double place = roundestBetween(site.box.low[axis], site.box.high[axis]);
        const auto inBoth = [&](const Bounds& bounds) {
            return bounds.low[axis] <= place && bounds.high[axis] >= place;
        };
        if (2 * std::ranges::count_if(crowd, inBoth) <= std::ssize(crowd)) {
            ExactPlane wall = ExactPlane::below(axis, place);
            wall.seam = true;
            return wall;
        }
    }
    return std::nullopt;
}

/// Calls `work(Cell&, const Site&)` for each half that reaches into the region.
template <typename Work>
void forHalvesIn(const Operands& operands, Cell::Halves& halves, const Site& site, const Bounds& region,
                 const Work& work) {
    const auto workOn = [&](bool above) {
        const Bounds box = halves.half(site.box, above);
        if (!box.overlaps(region))
            return;
        const std::vector<NodeId> neighbours = thoseNear(operands, site.neighbours, box);
        std::vector<Wall> walls(site.walls.begin(), site.walls.end());
        walls.push_back({&halves.wall, above});
        work(above ? halves.above : halves.below, Site{box, neighbours, walls});
    };
    const int axis = halves.wall.axis();
    if (region.low[axis] < halves.wall.offset && region.high[axis] > halves.wall.offset) {
        tbb::parallel_invoke([&] { workOn(false); }, [&] { workOn(true); });
    } else {
        workOn(false);
        workOn(true);
    }
}

Site siteOf(const Operand& brush) {
    return {brush.bounds, brush.contacts, {}};
}

class CellCutter {
public:
    CellCutter(const Tree& tree, const Operands& operands, NodeId id)
        : tree_(tree), operands_(operands), id_(id), shape_(*operands[indexOf(id)].shape) {}

    Bounds cut(Cell& cell, const Site& site, const Bounds& region) const {
        const std::optional<ExactPlane> wall = dividingWall(operands_, shape_, site);
        const bool redivided = wall ? !cell.halves || cell.halves->wall.axes != wall->axes : cell.halves != nullptr;
        if (redivided) {
            cell = {};
            if (wall)
                cell.halves = std::make_unique<Cell::Halves>(Cell::Halves{*wall});
        }
        if (!wall) {
            cell.outlines = outlinesAt(site);
            return redivided ? site.box : Bounds{};
        }
        std::array<Bounds, 2> changed;
        const Bounds& due = redivided ? site.box : region;
        forHalvesIn(operands_, *cell.halves, site, due, [&](Cell& half, const Site& where) {
            changed[where.walls.back().inFront ? 1 : 0] = cut(half, where, due);
        });
        changed[0].include(changed[1]);
        return redivided ? site.box : changed[0];
    }

private:
    [[nodiscard]] Outlines outlinesAt(const Site& site) const {
        CellTools& tools = CellTools::ofThisThread();
        const bool buried = !site.walls.empty() && !shape_.surfaceMayReach(site.box, contactMargin);
        if (buried || !tools.beginCutting(tree_, operands_, id_, site.neighbours))
            return {};
        tools.pool.beginCell(&shape_);
        tools.tracer.beginCell();
        for (const Polyhedron::Face& face : shape_.faces())
            tools.tracer.addFace(face.plane, tools.cutter.cut(shape_, face, site.walls));
        return tools.tracer.finishCell();
    }

    const Tree& tree_;
    const Operands& operands_;
    NodeId id_;
    const Polyhedron& shape_;
};

void stitchCell(const Operands& operands, const Operand& brush, Cell& cell, const Site& site, const Bounds& region) {
    if (cell.halves) {
        forHalvesIn(operands, *cell.halves, site, region,
                    [&](Cell& half, const Site& where) { stitchCell(operands, brush, half, where, region); });
    } else {
        CellTools::ofThisThread().stitch(operands, brush, cell, site.neighbours);
    }
}

} // namespace

Bounds cutBrush(const Tree& tree, Operands& operands, NodeId id, const Bounds& region) {
    Operand& brush = operands[indexOf(id)];
    return CellCutter(tree, operands, id).cut(brush.cell, siteOf(brush), region);
}

void stitchBrush(Operands& operands, NodeId id, const Bounds& region) {
    Operand& brush = operands[indexOf(id)];
    stitchCell(operands, brush, brush.cell, siteOf(brush), region);
}

} // namespace mortise::csg
