#include "core/editing/tools/shape_tool.h"

#include "core/document/generator_fields.h"
#include "core/editing/selecting.h"
#include "core/editing/tools/handle_drag.h"

namespace mortise {
namespace {

QString labelOf(const ShapeHandle& handle) {
    return handle.parameter ? translatedShapeText(handle.parameter->label) : Error::tr("Pivot");
}

} // namespace

NodeKey ShapeTool::subject() const {
    if (bench_.selection.nodes().size() != 1 || !generatorOf(bench_.document.node(bench_.selection.nodes()[0])))
        return NodeKey::None;
    const std::vector<NodeKey> editable = editableTops(bench_);
    return editable.empty() ? NodeKey::None : editable[0];
}

void ShapeTool::hover(const std::optional<Pointer>& pointer) {
    hovered_.reset();
    if (const NodeKey key = subject(); key != NodeKey::None && pointer && !pointer->shift) {
        const Transform toWorld = bench_.document.toWorld(key);
        double fewest = pickReach + 3;
        for (const ShapeHandle& handle : handlesOf(*generatorOf(bench_.document.node(key)))) {
            // In a flat view, a handle that slides towards the eye hides the middle and cannot be used.
            const Transform space = toWorld * handle.space;
            if (pointer->view.orthographic && handle.way != Vec3(0) &&
                std::abs(glm::dot(glm::normalize(space.direction(handle.way)), pointer->view.forward)) > 0.99)
                continue;
            if (const double pixels = pointer->view.pixelsTo(space.point(handle.at), pointer->pixel); pixels < fewest) {
                fewest = pixels;
                hovered_ = handle;
            }
        }
    }
    SelectTool::hover(hovered_ ? std::nullopt : pointer);
}

std::unique_ptr<Drag> ShapeTool::beginDrag(const Pointer& press) {
    hover(press);
    if (!hovered_)
        return SelectTool::beginDrag(press);
    const Vec3 point = (bench_.document.toWorld(subject()) * hovered_->space).point(hovered_->at);
    return handleDrag(bench_, subject(), *hovered_, point, press);
}

void ShapeTool::forget() {
    SelectTool::forget();
    hovered_.reset();
}

void ShapeTool::draw(Sketch& sketch) const {
    SelectTool::draw(sketch);
    const NodeKey key = subject();
    if (key == NodeKey::None)
        return;
    const Transform toWorld = bench_.document.toWorld(key);
    drawHandles(sketch, *generatorOf(bench_.document.node(key)), toWorld);
    if (!hovered_)
        return;
    const Vec3 point = toWorld.point(hovered_->space.point(hovered_->at));
    sketch.dot(point, Role::Active, 6, hovered_->kind == ShapeHandle::Kind::Side);
    if (sketch.underPointer())
        sketch.label(point + sketch.view().up * (22 * sketch.view().pixelSize(point)), labelOf(*hovered_),
                     Role::Handle);
}

QString ShapeTool::hint() const {
    if (!hovered_)
        return SelectTool::hint();
    if (hovered_->kind != ShapeHandle::Kind::Middle)
        return Error::tr("Drag: change the shape");
    return hovered_->isOnOutline() ? Error::tr("Drag: add a corner · Alt+drag: bend the edge")
                                   : Error::tr("Drag: add a corner");
}

} // namespace mortise
