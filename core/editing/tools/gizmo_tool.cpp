#include "core/editing/tools/gizmo_tool.h"

#include "core/editing/tools/constraints.h"

#include <numbers>

namespace mortise {
namespace {

/// Only the near half of a tilted ring is shown, so that the three do not tangle.
std::vector<Vec3> visibleArc(const Vec3& centre, const Vec3& axis, const Vec3& anySpoke, const Vec3& sight,
                             double radius) {
    constexpr int segments = 48;
    const Vec3 slope = axis * glm::dot(sight, axis) - sight;
    const bool whole = glm::length(slope) < 0.3;
    const Vec3 front = whole ? anySpoke : glm::normalize(slope);
    const double sweep = std::numbers::pi * (whole ? 2 : 1.15);
    std::vector<Vec3> points;
    for (int i = 0; i <= segments; ++i) {
        const double angle = sweep * (static_cast<double>(i) / segments - 0.5);
        points.push_back(centre + (front * std::cos(angle) + glm::cross(axis, front) * std::sin(angle)) * radius);
    }
    return points;
}

bool isOnSquare(std::span<const Vec3> corners, const Pointer& pointer) {
    const Vec3 u = corners[1] - corners[0];
    const Vec3 v = corners[3] - corners[0];
    const std::optional<Vec3> point = pointOn(Plane::through(corners[0], glm::cross(u, v)), pointer);
    const auto within = [&](const Vec3& side) {
        return std::abs(glm::dot(*point - corners[0], side) / glm::dot(side, side) - 0.5) <= 0.6;
    };
    return point && within(u) && within(v);
}

} // namespace

const std::optional<SelectionFrame>& GizmoTool::frame() const {
    if (!std::exchange(frameKnown_, true))
        frame_ = selectionFrame(bench_, bench_.settings.localAxes);
    return frame_;
}

std::vector<GizmoTool::Handle> GizmoTool::handles(const View& view) const {
    if (!frame() || !view.project(frame()->pivot()))
        return {};
    const Vec3 pivot = frame()->pivot();
    const glm::dmat3& axes = frame()->axes;
    const Vec3 sight = view.sightTo(pivot);
    const double length = gizmoPixels * view.pixelSize(pivot);
    const auto towardsViewer = [&](int axis) {
        return axes[axis % 3] * (glm::dot(axes[axis % 3], sight) > 1e-6 ? -length : length);
    };

    std::vector<Handle> all;
    for (int axis = 0; axis < 3; ++axis) {
        const double facing = std::abs(glm::dot(axes[axis], sight));
        if (kind_ == ToolKind::Rotate) {
            if (!view.orthographic || facing > 0.05)
                all.push_back(
                    {Grip::Kind::Axis, axis, visibleArc(pivot, axes[axis], axes[(axis + 1) % 3], sight, length)});
            continue;
        }
        const Vec3 arm = axes[axis] * length;
        if (facing < 0.985)
            all.push_back({Grip::Kind::Axis, axis, {pivot + arm * 0.15, pivot + arm}});
        if (facing < 0.985 && kind_ == ToolKind::Scale)
            all.push_back({Grip::Kind::Axis, axis, {pivot - arm * 0.15, pivot - arm}});
        if (facing > 0.25 && kind_ == ToolKind::Move) {
            const Vec3 u = towardsViewer(axis + 1) * 0.22;
            const Vec3 v = towardsViewer(axis + 2) * 0.22;
            const Vec3 corner = pivot + (u + v) * 1.2;
            all.push_back({Grip::Kind::Plane, axis, {corner, corner + u, corner + u + v, corner + v}});
        }
    }
    if (kind_ != ToolKind::Rotate)
        all.push_back({Grip::Kind::Free, 0, {pivot}});
    return all;
}

std::optional<Grip> GizmoTool::gripUnder(const Pointer& pointer) const {
    std::optional<Grip> best;
    double fewest = pickReach + 2;
    for (const Handle& handle : pointer.shift ? std::vector<Handle>() : handles(pointer.view)) {
        View::Nearest nearest{handle.points[0]};
        if (handle.kind == Grip::Kind::Free)
            nearest.pixels = pointer.view.pixelsTo(handle.points[0], pointer.pixel) - 4;
        else if (handle.kind == Grip::Kind::Plane && isOnSquare(handle.points, pointer))
            nearest.pixels = 3;
        for (std::size_t i = 1; handle.kind == Grip::Kind::Axis && i < handle.points.size(); ++i)
            if (const auto on = pointer.view.nearestOn(handle.points[i - 1], handle.points[i], pointer.pixel);
                on.pixels < nearest.pixels)
                nearest = on;
        if (nearest.pixels < fewest) {
            fewest = nearest.pixels;
            best = {handle.kind, handle.axis, nearest.point};
        }
    }
    return best;
}

void GizmoTool::hover(const std::optional<Pointer>& pointer) {
    hot_ = pointer ? gripUnder(*pointer) : std::nullopt;
    SelectTool::hover(hot_ ? std::nullopt : pointer);
}

void GizmoTool::click(const Pointer& pointer) {
    if (pointer.control || !gripUnder(pointer))
        SelectTool::click(pointer);
}

std::unique_ptr<Drag> GizmoTool::beginDrag(const Pointer& press) {
    if (const std::optional<Grip> grip = gripUnder(press)) {
        const auto begin = kind_ == ToolKind::Move ? moveDrag : kind_ == ToolKind::Rotate ? rotateDrag : scaleDrag;
        return begin(bench_, *frame(), *grip, press);
    }
    // The move tool takes hold of whatever is pressed, in one gesture.
    if (kind_ == ToolKind::Move && !press.shift && !grabbedPoint(press))
        if (const NodeKey key = nodeUnder(press); key != NodeKey::None)
            bench_.selection.set({key});
    return SelectTool::beginDrag(press);
}

void GizmoTool::forget() {
    SelectTool::forget();
    frameKnown_ = false;
    hot_.reset();
}

void GizmoTool::draw(Sketch& sketch) const {
    SelectTool::draw(sketch);
    for (const auto& [kind, axis, points] : handles(sketch.view())) {
        const bool onThisSide = kind_ != ToolKind::Scale || !hot_ ||
                                glm::dot(hot_->point - frame()->pivot(), points.back() - frame()->pivot()) >= 0;
        const bool hot = hot_ && sketch.underPointer() && hot_->kind == kind && hot_->axis == axis && onThisSide;
        const Role role = hot ? Role::Active : kind == Grip::Kind::Free ? Role::Handle : axisRole(axis);
        const double width = hot ? 3.5 : 2.5;
        if (kind == Grip::Kind::Free) {
            sketch.dot(points[0], role, width + 3, kind_ == ToolKind::Scale);
        } else if (kind == Grip::Kind::Plane) {
            sketch.face(points, role, hot ? 0.7 : 0.35);
        } else if (kind_ == ToolKind::Move) {
            sketch.arrow(points[0], points[1], role, width);
        } else {
            for (std::size_t i = 1; i < points.size(); ++i)
                sketch.line(points[i - 1], points[i], role, width);
            if (kind_ == ToolKind::Scale)
                sketch.dot(points.back(), role, width + 3, true);
        }
    }
}

QString GizmoTool::hint() const {
    if (hoversFace() || bench_.selection.nodes().empty())
        return SelectTool::hint();
    if (kind_ == ToolKind::Move)
        return Error::tr("Drag an arrow, a square or the selection to move it · Ctrl+drag: duplicate");
    if (kind_ == ToolKind::Rotate)
        return Error::tr("Drag a ring to rotate · Ctrl+drag: duplicate");
    return Error::tr("Drag a handle to stretch that side, or the centre to scale evenly");
}

} // namespace mortise
