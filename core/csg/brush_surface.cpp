#include "core/csg/brush_surface.h"

#include "core/csg/outline_tracer.h"
#include "core/csg/stitcher.h"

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
std::optional<ExactPlane> dividingWall(const BrushRecords& brushes, const Polyhedron& shape, const Site& site) {
    if (site.neighbours.size() <= mostNeighbours)
        return std::nullopt;
    std::vector<Bounds> crowd;
    for (const NodeId neighbour : site.neighbours) {
        // Furniture in the middle of a room is no reason to divide its walls.
        const Bounds bounds = brushes[indexOf(neighbour)].bounds.grown(contactMargin).within(site.box);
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
        if (2 * std::ranges::count_if(crowd, inBoth) <= std::ssize(crowd))
            return ExactPlane::below(axis, place);
    }
    return std::nullopt;
}

/// Calls `work(Cell&, const Site&)` for each half that reaches into the region.
template <typename Work>
void forHalvesIn(const BrushRecords& brushes, Cell::Halves& halves, const Site& site, const Bounds& region,
                 const Work& work) {
    const auto workOn = [&](bool above) {
        Bounds box = site.box;
        (above ? box.low : box.high)[halves.wall.axis()] = halves.wall.offset;
        if (!box.overlaps(region))
            return;
        std::vector<NodeId> neighbours;
        neighbours.reserve(site.neighbours.size());
        std::ranges::copy_if(
            site.neighbours, std::back_inserter(neighbours),
            [&, reach = box.grown(contactMargin)](NodeId id) { return reach.overlaps(brushes[indexOf(id)].bounds); });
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

Site siteOf(const BrushRecord& brush) {
    return {brush.bounds, brush.contacts, {}};
}

/// The buffers of one thread. Nothing that uses them waits for another task.
struct Workbench {
    std::vector<NodeId> inOrder;
    std::vector<Neighbour> neighbours;
    std::vector<const Outlines*> around;
    LocalTree localTree;
    FaceCutter cutter;
    OutlineTracer tracer;
    Stitcher stitcher;

    static Workbench& ofThisThread() {
        thread_local Workbench bench;
        return bench;
    }
};

class CellCutter {
public:
    CellCutter(const Tree& tree, const BrushRecords& brushes, NodeId id)
        : tree_(tree), brushes_(brushes), id_(id), shape_(*brushes[indexOf(id)].shape) {}

    Bounds cut(Cell& cell, const Site& site, const Bounds& region) const {
        const std::optional<ExactPlane> wall = dividingWall(brushes_, shape_, site);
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
        forHalvesIn(brushes_, *cell.halves, site, due, [&](Cell& half, const Site& where) {
            changed[where.walls.back().inFront ? 1 : 0] = cut(half, where, due);
        });
        changed[0].include(changed[1]);
        return redivided ? site.box : changed[0];
    }

private:
    [[nodiscard]] Outlines outlinesAt(const Site& site) const {
        if (!site.walls.empty() && !shape_.surfaceMayReach(site.box, contactMargin))
            return {};
        Workbench& bench = Workbench::ofThisThread();
        bench.inOrder.assign(site.neighbours.begin(), site.neighbours.end());
        bench.inOrder.push_back(id_);
        std::ranges::sort(bench.inOrder, [&](NodeId a, NodeId b) { return tree_.precedes(a, b); });

        Stage self = 0;
        bench.neighbours.clear();
        for (Stage stage = 0; stage < bench.inOrder.size(); ++stage) {
            const BrushRecord& brush = brushes_[indexOf(bench.inOrder[stage])];
            if (bench.inOrder[stage] == id_)
                self = stage;
            else
                bench.neighbours.push_back({brush.bounds, brush.shape.get(), stage});
        }
        bench.localTree.compile(tree_, bench.inOrder, self);
        const RoutingTable& table = RoutingTable::cached(bench.localTree);
        if (table.start() == Row::Removed)
            return {};
        bench.cutter.begin(shape_, site.walls, bench.neighbours, table);
        return bench.tracer.trace(shape_, bench.cutter);
    }

    const Tree& tree_;
    const BrushRecords& brushes_;
    NodeId id_;
    const Polyhedron& shape_;
};

void stitchCell(const BrushRecords& brushes, const BrushRecord& brush, Cell& cell, const Site& site,
                const Bounds& region) {
    if (cell.halves) {
        forHalvesIn(brushes, *cell.halves, site, region,
                    [&](Cell& half, const Site& where) { stitchCell(brushes, brush, half, where, region); });
        return;
    }
    if (cell.outlines.faces.empty()) {
        cell.patch.reset();
        return;
    }
    Workbench& bench = Workbench::ofThisThread();
    bench.around.clear();
    const Bounds reach = cell.outlines.bounds.grown(contactMargin);
    const auto consider = [&](const Cell& other) {
        if (&other != &cell && other.outlines.bounds.overlaps(reach))
            bench.around.push_back(&other.outlines);
    };
    brush.cell.forEachIn(reach, consider);
    for (const NodeId neighbour : site.neighbours)
        brushes[indexOf(neighbour)].cell.forEachIn(reach, consider);

    const Patch& patch = bench.stitcher.stitch(*brush.shape, cell.outlines, site.walls, bench.around);
    if (patch.triangles.empty())
        cell.patch.reset();
    else if (!cell.patch || *cell.patch != patch)
        cell.patch = std::make_shared<const Patch>(patch);
}

} // namespace

Bounds cutBrush(const Tree& tree, BrushRecords& brushes, NodeId id, const Bounds& region) {
    BrushRecord& brush = brushes[indexOf(id)];
    return CellCutter(tree, brushes, id).cut(brush.cell, siteOf(brush), region);
}

void stitchBrush(BrushRecords& brushes, NodeId id, const Bounds& region) {
    BrushRecord& brush = brushes[indexOf(id)];
    stitchCell(brushes, brush, brush.cell, siteOf(brush), region);
}

} // namespace mortise::csg
