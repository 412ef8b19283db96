#include "core/editing/tools/draw_tool.h"

#include "core/document/tidy_number.h"
#include "core/editing/shapes/drawn_shapes.h"
#include "core/editing/shapes/placing.h"
#include "core/editing/tools/constraints.h"
#include "core/editing/tools/edit_steps.h"

namespace mortise {
namespace {

/// A few cells of the surface's grid around a point, since the world's grid does not show on walls.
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

/// A shape goes last, so that it acts on all that is seen; into a group only when that is entered and drawn on.
NodeKey parentForDrawing(const Workbench& bench, const DrawingSurface& surface) {
    if (bench.selection.nodes().empty())
        return NodeKey::Root;
    const NodeKey entered = bench.document.parent(bench.selection.nodes().back());
    const auto* group = std::get_if<Group>(&bench.document.node(entered).content);
    for (NodeKey above = surface.owner; above != NodeKey::None; above = bench.document.parent(above))
        if (above == entered && !(group && group->passThrough))
            return entered;
    return NodeKey::Root;
}

class DrawDrag : public Drag {
public:
    DrawDrag(Workbench& bench, DrawingSurface surface, const Vec3& start, bool flat)
        : bench_(bench), surface_(std::move(surface)), parent_(parentForDrawing(bench, surface_)), flat_(flat),
          start_(start), end_(start), mouse_(start), nodes_(bench) {
        if (!flat)
            return;
        if (!bench.selection.nodes().empty())
            bench.lastBounds = boundsOf(bench.document, bench.selection.tops());
        start_[surface_.axis] = bench.lastBounds.low[surface_.axis];
        depth_ = std::max(bench.lastBounds.size()[surface_.axis], bench.settings.grid);
    }

    [[nodiscard]] QString label() const override { return Error::tr("Draw shape"); }

    void follow(const Pointer& pointer, Typed typed) override {
        pull_ ? followPull(pointer, typed) : followBase(pointer, typed);
        if (pull_ || flat_)
            show();
    }

    bool advance(const Pointer& pointer) override {
        if (pull_ || flat_) {
            if (!bench_.selection.nodes().empty())
                bench_.lastBounds = boundsOf(bench_.document, bench_.selection.nodes());
            return false;
        }
        pull_.emplace(surface_.toWorld.point(end_), surface_.normal(), pointer);
        return true;
    }

    void draw(Sketch& sketch) const override {
        const Role role = operationRole(operation());
        Vec3 corner = start_;
        std::vector<Vec3> base;
        for (int i = 0; i < 4; ++i) {
            base.push_back(surface_.toWorld.point(corner));
            const int axis = baseAxes()[i % 2];
            corner[axis] = (i < 2 ? end_ : start_)[axis];
        }
        sketch.face(base, role, pull_ ? 0.1 : 0.25);
        sketch.box(bounds(), surface_.toWorld, role);
        if (pull_ && sketch.underPointer())
            drawPullArrows(sketch);
        else if (!flat_ && !pull_)
            drawGridPatch(sketch, surface_, end_, bench_.settings.grid);
    }

    [[nodiscard]] QString readout() const override {
        const Vec3 size = bounds().size();
        if (!pull_)
            return sizeText({size[baseAxes()[0]], size[baseAxes()[1]]});
        return sizeText({size[baseAxes()[0]], size[baseAxes()[1]], size[surface_.axis]});
    }

    [[nodiscard]] QString hint() const override {
        if (!pull_)
            return Error::tr("Drag the base and release · Or type two sizes, then Enter · Esc: cancel");
        return Error::tr(
            "Move the mouse out to add, or in to subtract, then click · Or type a depth, then Enter · Esc: cancel");
    }

private:
    /// Width before height, on a wall.
    [[nodiscard]] std::array<int, 2> baseAxes() const {
        return std::array<std::array<int, 2>, 3>{{{2, 1}, {0, 2}, {0, 1}}}[surface_.axis];
    }

    [[nodiscard]] double leastSize() const { return bench_.settings.snap ? bench_.settings.grid : 0.01; }

    void followBase(const Pointer& pointer, Typed typed) {
        mouse_ = surface_.pointUnder(pointer).value_or(mouse_);
        end_ = surface_.snappedOnIt(mouse_, bench_.settings);
        end_[surface_.axis] = start_[surface_.axis];
        for (std::size_t i = 0; i < 2; ++i) {
            const int axis = baseAxes()[i];
            const double way = mouse_[axis] < start_[axis] ? -1 : 1;
            if (i < typed.size() && std::abs(typed[i]) >= 1e-3)
                end_[axis] = tidy(start_[axis] + way * typed[i]);
            else if (end_[axis] == start_[axis])
                end_[axis] = tidy(start_[axis] + way * leastSize());
        }
    }

    /// A typed depth goes the way that the mouse has gone, and a minus always goes in.
    void followPull(const Pointer& pointer, Typed typed) {
        const double mouse = snapped(pull_->distance(pointer), bench_.settings.grid, bench_.settings);
        if (!typed.empty() && std::abs(typed[0]) >= 1e-3)
            depth_ = mouse < 0 ? -std::abs(typed[0]) : typed[0];
        else
            depth_ = mouse == 0 ? leastSize() : mouse;
    }

    [[nodiscard]] Bounds bounds() const {
        Vec3 far = end_;
        far[surface_.axis] += surface_.side * depth_;
        return {glm::min(start_, far), glm::max(start_, far)};
    }

    [[nodiscard]] Operation operationFor(double depth) const {
        const bool carves = depth < 0 && surface_.owner != NodeKey::None;
        return carves && bench_.settings.operation == Operation::Add ? Operation::Subtract : bench_.settings.operation;
    }

    [[nodiscard]] Operation operation() const { return operationFor(depth_); }

    void show() {
        const DrawnBox box{bounds(), surface_.axis, nearestAxis(Vec3(0, 1, 0) * surface_.toWorld.linear),
                           end_ - start_};
        if (box == shown_)
            return;
        checkRange(box.bounds, surface_.toWorld);
        NodeTree tree = drawnShape(bench_.settings.shape, box, bench_.settings.grid);
        Node node = *tree.node;
        node.operation = operation();
        node.material = bench_.settings.material.empty() ? surface_.material : bench_.settings.material;
        const Transform toParent = bench_.document.toWorld(parent_).inverse() * surface_.toWorld;
        nodes_.show(
            {{parent_, std::nullopt, transformed(treeOf(std::move(node), std::move(tree.children)), toParent)}});
        shown_ = box;
    }

    void drawPullArrows(Sketch& sketch) const {
        const Vec3 origin = pull_->origin();
        const Vec3 pixel = pull_->steering(sketch.view()) * sketch.view().pixelSize(origin);
        const std::array names{Error::tr("add"), Error::tr("subtract"), Error::tr("intersect")};
        for (const double way : {1.0, -1.0}) {
            const Operation result = operationFor(way);
            sketch.arrow(origin, origin + pixel * (way * 48), operationRole(result), 1.5);
            if (operationFor(1) != operationFor(-1))
                sketch.label(origin + pixel * (way * 84), names[static_cast<std::size_t>(result)],
                             operationRole(result));
        }
    }

    Workbench& bench_;
    DrawingSurface surface_;
    NodeKey parent_;
    /// A flat view has no second stage.
    bool flat_;
    Vec3 start_;
    Vec3 end_;
    Vec3 mouse_;
    double depth_ = 0;
    std::optional<AxisConstraint> pull_;
    ProvisionalNodes nodes_;
    std::optional<DrawnBox> shown_;
};

} // namespace

void DrawTool::hover(const std::optional<Pointer>& pointer) {
    SelectTool::hover(pointer && pointer->shift ? pointer : std::nullopt);
    start_.reset();
    if (!pointer || pointer->shift)
        return;
    surface_ = drawingSurfaceUnder(bench_, *pointer);
    if (const std::optional<Vec3> point = surface_.pointUnder(*pointer))
        start_ = surface_.snappedOnIt(*point, bench_.settings);
}

std::unique_ptr<Drag> DrawTool::beginDrag(const Pointer& press) {
    if (press.shift)
        return SelectTool::beginDrag(press);
    hover(press);
    if (!start_)
        throw Error(Error::tr("start on the ground or on a surface"));
    return std::make_unique<DrawDrag>(bench_, surface_, *start_, press.view.orthographic);
}

void DrawTool::draw(Sketch& sketch) const {
    SelectTool::draw(sketch);
    if (!start_ || !sketch.underPointer())
        return;
    if (!sketch.view().orthographic)
        drawGridPatch(sketch, surface_, *start_, bench_.settings.grid);
    sketch.dot(surface_.toWorld.point(*start_), operationRole(bench_.settings.operation));
}

QString DrawTool::hint() const {
    return hoversFace() ? SelectTool::hint()
                        : Error::tr("Drag a base on the ground or on any surface · Shift+drag: push or pull a face");
}

} // namespace mortise
