#include "core/editing/tools/drawing_drag.h"

#include "core/editing/shapes/placed_brush.h"
#include "core/editing/shapes/placing.h"

namespace mortise {
namespace {

/// A shape goes last, so that it acts on all that is seen; into a group only when that is entered and drawn on.
NodeKey parentForDrawing(const Workbench& bench, const DrawingSurface& surface) {
    // What is drawn on a prefab that is being edited joins it.
    const NodeKey top = surface.owner == NodeKey::None ? NodeKey::Root : bench.document.topOf(surface.owner);
    if (bench.selection.nodes().empty())
        return top;
    const NodeKey entered = bench.document.parent(bench.selection.nodes().back());
    const auto* group = std::get_if<Group>(&bench.document.node(entered).content);
    for (NodeKey above = surface.owner; above != NodeKey::None; above = bench.document.parent(above))
        if (above == entered && !(group && group->passThrough))
            return entered;
    return top;
}

} // namespace

void drawGridPatch(Sketch& sketch, const DrawingSurface& surface, const Vec3& point, double grid) {
    constexpr int cells = 3;
    const Vec3 centre = surface.toWorld.point(point);
    if (grid < 5 * sketch.view().pixelSize(centre))
        return;
    for (const int turn : {1, 2}) {
        const Vec3 along = surface.toWorld.linear[(surface.axis + turn) % 3] * grid;
        const Vec3 across = surface.toWorld.linear[(surface.axis + 3 - turn) % 3] * grid;
        for (int i = 1 - cells; i < cells; ++i) {
            const Vec3 middle = centre + across * static_cast<double>(i);
            const Vec3 reach = along * std::sqrt(cells * cells - i * i - 1.0);
            sketch.line(middle - reach, middle + reach, i == 0 ? Role::Hover : Role::Guide, 1);
        }
    }
}

DrawingDrag::DrawingDrag(Workbench& bench, DrawingSurface surface, const Vec3& start, bool flat)
    : bench_(bench), surface_(std::move(surface)), start_(start), end_(start),
      parent_(parentForDrawing(bench, surface_)), flat_(flat), nodes_(bench) {
    if (!flat)
        return;
    if (!bench.selection.nodes().empty())
        bench.lastBounds = boundsOf(bench.document, bench.selection.tops());
    start_[surface_.axis] = bench.lastBounds.low[surface_.axis];
    depth_ = std::max(bench.lastBounds.size()[surface_.axis], bench.settings.grid);
}

void DrawingDrag::follow(const Pointer& pointer, Typed typed) {
    pull_ ? followPull(pointer, typed) : followBase(pointer, typed);
    if (pull_ || flat_)
        show();
}

bool DrawingDrag::advance(const Pointer& pointer) {
    if (!pull_ && !finishBase(pointer))
        return true;
    if (!pull_ && !flat_) {
        pull_.emplace(surface_.toWorld.point(end_), surface_.normal(), pointer);
        return true;
    }
    if (!shown_)
        show();
    bench_.lastBounds = boundsOf(bench_.document, bench_.selection.nodes());
    return false;
}

void DrawingDrag::draw(Sketch& sketch) const {
    drawBase(sketch, operationRole(operation()));
    if (pull_ && sketch.underPointer())
        drawPullArrows(sketch);
    else if (!flat_ && !pull_)
        drawGridPatch(sketch, surface_, end_, bench_.settings.grid);
}

QString DrawingDrag::hint() const {
    if (!pull_)
        return baseHint();
    return Error::tr(
        "Move the mouse out to add, or in to subtract, then click · Or type a depth, then Enter · Esc: cancel");
}

Operation DrawingDrag::operationFor(double depth) const {
    const bool carves = depth < 0 && surface_.owner != NodeKey::None;
    return carves && bench_.settings.operation == Operation::Add ? Operation::Subtract : bench_.settings.operation;
}

/// A typed depth goes the way that the mouse has gone, and a minus always goes in.
void DrawingDrag::followPull(const Pointer& pointer, Typed typed) {
    const double mouse = snapped(pull_->distance(pointer), bench_.settings.grid, bench_.settings);
    if (!typed.empty() && std::abs(typed[0]) >= 1e-3)
        depth_ = mouse < 0 ? -std::abs(typed[0]) : typed[0];
    else
        depth_ = mouse == 0 ? leastSize() : mouse;
}

void DrawingDrag::show() {
    const std::optional<Node> drawn = shape();
    if (!drawn || drawn == shown_)
        return;
    Node node = *drawn;
    node.operation = operation();
    node.material = bench_.settings.material.empty() ? surface_.material : bench_.settings.material;
    const Transform toParent = bench_.document.toWorld(parent_).inverse() * surface_.toWorld;
    nodes_.show({{parent_, std::nullopt, transformed(treeOf(std::move(node)), toParent)}});
    shown_ = drawn;
}

void DrawingDrag::drawPullArrows(Sketch& sketch) const {
    const Vec3 origin = pull_->origin();
    const Vec3 pixel = pull_->steering(sketch.view()) * sketch.view().pixelSize(origin);
    const std::array names{Error::tr("add"), Error::tr("subtract"), Error::tr("intersect")};
    for (const double way : {1.0, -1.0}) {
        const Operation result = operationFor(way);
        sketch.arrow(origin, origin + pixel * (way * 48), operationRole(result), 1.5);
        if (operationFor(1) != operationFor(-1))
            sketch.label(origin + pixel * (way * 84), names[static_cast<std::size_t>(result)], operationRole(result));
    }
}

} // namespace mortise
