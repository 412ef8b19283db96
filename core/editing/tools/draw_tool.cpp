#include "core/editing/tools/draw_tool.h"

#include "core/document/tidy_number.h"
#include "core/editing/shapes/drawn_shapes.h"
#include "core/editing/tools/outline_drag.h"
#include "core/shapes/generator.h"

namespace mortise {
namespace {

class BoxDrag : public DrawingDrag {
public:
    using DrawingDrag::DrawingDrag;

    [[nodiscard]] QString readout() const override {
        const Vec3 size = bounds().size();
        if (!pulling())
            return sizeText({size[baseAxes()[0]], size[baseAxes()[1]]});
        return sizeText({size[baseAxes()[0]], size[baseAxes()[1]], size[surface_.axis]});
    }

private:
    /// Width before height, on a wall.
    [[nodiscard]] std::array<int, 2> baseAxes() const {
        return std::array<std::array<int, 2>, 3>{{{2, 1}, {0, 2}, {0, 1}}}[surface_.axis];
    }

    void followBase(const Pointer& pointer, Typed typed) override {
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

    [[nodiscard]] Bounds bounds() const { return {glm::min(start_, end_ + pull()), glm::max(start_, end_ + pull())}; }

    [[nodiscard]] std::optional<Node> shape() const override {
        checkRange(bounds(), surface_.toWorld);
        return drawnShape(bench_.settings.shape,
                          {bounds(), nearestAxis(pull()), nearestAxis(Vec3(0, 1, 0) * surface_.toWorld.linear),
                           end_ - start_, operation() == Operation::Subtract});
    }

    void drawBase(Sketch& sketch, Role role) const override {
        Vec3 corner = start_;
        std::vector<Vec3> base;
        for (int i = 0; i < 4; ++i) {
            base.push_back(surface_.toWorld.point(corner));
            const int axis = baseAxes()[i % 2];
            corner[axis] = (i < 2 ? end_ : start_)[axis];
        }
        sketch.face(base, role, pulling() ? 0.1 : 0.25);
        sketch.box(bounds(), surface_.toWorld, role);
    }

    [[nodiscard]] QString baseHint() const override {
        return Error::tr("Drag the base and release · Or type two sizes, then Enter · Esc: cancel");
    }

    Vec3 mouse_ = start_;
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
    if (outlines_)
        return outlineDrag(bench_, surface_, *start_, press.view.orthographic);
    return std::make_unique<BoxDrag>(bench_, surface_, *start_, press.view.orthographic);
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
    if (hoversFace())
        return SelectTool::hint();
    if (outlines_)
        return Error::tr("Click the first corner, on the ground or on any surface");
    if (const GeneratorKind* kind = findGeneratorKind(bench_.settings.shape);
        kind && kind->stance == GeneratorKind::Stance::Rising)
        return Error::tr("Drag from the foot to the top, then pull up");
    return Error::tr("Drag a base on the ground or on any surface · Shift+drag: push or pull a face");
}

} // namespace mortise
