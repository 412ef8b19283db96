#include "core/editing/tools/transform_drag.h"

#include "core/editing/selecting.h"
#include "core/editing/shapes/placed_brush.h"
#include "core/editing/tools/edit_steps.h"

#include <glm/matrix.hpp>

namespace mortise {

std::optional<SelectionFrame> selectionFrame(const Workbench& bench, bool localAxes) {
    const std::vector<NodeKey> keys = editableTops(bench);
    if (keys.empty() || bench.selection.nodes().empty())
        return std::nullopt;
    SelectionFrame frame;
    if (localAxes)
        frame.axes = uprightAxes(bench.document.toWorld(bench.selection.nodes().back()).linear);
    frame.bounds = boundsOf(bench.document, keys, {glm::transpose(frame.axes)});
    return frame;
}

void TransformDrag::apply(const Transform& motion) {
    if (motion == motion_)
        return;
    checkRange(frame_.bounds, motion * Transform{frame_.axes});
    if (!mover_) {
        const std::vector<NodeKey> keys = editableTops(bench_);
        mover_.emplace(bench_.document, duplicates_ ? duplicateNodes(bench_, keys) : keys, bench_.settings.textureLock);
    }
    bench_.document.apply({}, mover_->edits(motion));
    motion_ = motion;
}

bool TransformDrag::advance(const Pointer&) {
    // A copy that is put back on its original would go unseen.
    if (motion_ == Transform{})
        bench_.document.rewind();
    else
        rememberMotion(bench_, motion_);
    return false;
}

glm::dmat3 TransformDrag::inWorld(const glm::dmat3& map) const {
    return map == glm::dmat3(1) ? map : frame_.axes * map * glm::transpose(frame_.axes);
}

} // namespace mortise
