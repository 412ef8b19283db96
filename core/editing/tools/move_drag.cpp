#include "core/document/tidy_number.h"
#include "core/editing/selecting.h"
#include "core/editing/shapes/placed_brush.h"
#include "core/editing/tools/constraints.h"
#include "core/editing/tools/transform_drag.h"

#include <algorithm>

namespace mortise {
namespace {

class MoveDrag : public TransformDrag {
public:
    MoveDrag(Workbench& bench, const SelectionFrame& frame, const Grip& grip, const Pointer& press)
        : TransformDrag(bench, frame, grip, press), axis_(grip.point, frame.axes[grip.axis], press),
          free_(grip.kind == Grip::Kind::Plane ? FreeConstraint(grip.point, press, frame.axes[grip.axis])
                                               : FreeConstraint(grip.point, press)),
          anchor_(grip.point) {
        if (bench.settings.snapTarget != SnapTarget::Grid)
            studySelection(press);
    }

    [[nodiscard]] QString label() const override { return duplicates() ? Error::tr("Duplicate") : Error::tr("Move"); }

    void follow(const Pointer& pointer, Typed typed) override {
        target_.reset();
        const Vec3 wanted =
            grip_.kind == Grip::Kind::Axis ? axis_.direction() * axis_.distance(pointer) : free_.offset(pointer);
        Vec3 along = wanted * frame_.axes;
        if (!typed.empty()) {
            along = typedOffset(typed, along);
        } else if (const std::optional<Vec3> landing = landingOffset(pointer)) {
            along = constrained(*landing * frame_.axes);
        } else {
            // Shift keeps to the axis that the mouse has gone furthest along.
            along = snapped(pointer.shift ? along * glm::abs(nearestAxis(along)) : along, bench_.settings);
        }
        apply({.translation = tidy(frame_.axes * along)});
    }

    void draw(Sketch& sketch) const override {
        if (grip_.kind == Grip::Kind::Axis)
            sketch.guide(frame_.pivot(), axis_.direction(), axisRole(grip_.axis));
        sketch.box(frame_.bounds, {frame_.axes}, Role::Guide, true);
        Vec3 point = frame_.pivot();
        sketch.dot(point, Role::Guide, 3);
        for (const int axis : {0, 2, 1}) {
            const Vec3 leg = frame_.axes[axis] * glm::dot(motion().translation, frame_.axes[axis]);
            sketch.line(point, point + leg, axisRole(axis), 2.5);
            point += leg;
        }
        sketch.dot(point, Role::Active);
        if (target_)
            sketch.dot(*target_, Role::Active, 5, true);
    }

    [[nodiscard]] QString readout() const override {
        const Vec3 along = tidy(motion().translation * frame_.axes);
        QStringList legs;
        for (int axis = 0; axis < 3; ++axis)
            if (along[axis] != 0)
                legs << QStringLiteral("%1 %2").arg(QString(QLatin1Char("XYZ"[axis])), lengthText(along[axis]));
        return legs.isEmpty() ? lengthText(0) : legs.join(u"   ");
    }

    [[nodiscard]] QString hint() const override {
        return grip_.kind == Grip::Kind::Free
                   ? Error::tr("Alt: up and down · Shift: one axis · Type a distance · Esc: cancel")
                   : Error::tr("Type a distance · Esc: cancel");
    }

private:
    /// The corner nearest to the press is the one that lands on other corners.
    void studySelection(const Pointer& press) {
        constexpr std::size_t mostBrushes = 1000;
        double fewest = std::numeric_limits<double>::infinity();
        for (const PlacedBrush& brush : brushesUnder(bench_.document, editableTops(bench_), mostBrushes)) {
            for (const Vec3& corner : brush.shape.corners) {
                const double pixels =
                    press.view.pixelsTo(corner, press.pixel) + 1e-3 * glm::distance(corner, grip_.point);
                if (pixels < fewest) {
                    fewest = pixels;
                    anchor_ = corner;
                }
            }
        }
        carves_ = std::ranges::all_of(bench_.selection.nodes(), [&](NodeKey key) {
            return bench_.document.node(key).operation == Operation::Subtract;
        });
    }

    [[nodiscard]] Vec3 constrained(Vec3 along) const {
        for (int axis = 0; axis < 3; ++axis)
            if (grip_.kind != Grip::Kind::Free && (axis == grip_.axis) == (grip_.kind == Grip::Kind::Plane))
                along[axis] = 0;
        return along;
    }

    /// One number goes the way that the mouse went, or along the handle; more are the free axes in order.
    [[nodiscard]] Vec3 typedOffset(Typed typed, const Vec3& mouse) const {
        if (typed.size() == 1 && grip_.kind != Grip::Kind::Axis)
            return nearestAxis(mouse) * typed[0];
        Vec3 along = constrained(Vec3(1));
        std::size_t next = 0;
        for (int axis = 0; axis < 3; ++axis)
            if (along[axis] != 0)
                along[axis] = next < typed.size() ? typed[next++] : 0;
        return along;
    }

    std::optional<Vec3> landingOffset(const Pointer& pointer) {
        const auto others = [&](const Part& part) { return !isSelected(bench_, part); };
        if (bench_.settings.snapTarget == SnapTarget::Vertex) {
            target_ = bench_.picker.corner(pointer.view, pointer.pixel, others);
            return target_ ? std::optional(*target_ - anchor_) : std::nullopt;
        }
        if (bench_.settings.snapTarget != SnapTarget::Surface || !findSurface(pointer, others))
            return std::nullopt;

        // What adds rests on the surface; what subtracts sinks in, flush with it.
        const Vec3 normal = surface_->normal;
        const double reach = glm::dot(glm::abs(normal * frame_.axes), frame_.bounds.size()) / 2;
        const Vec3 offset = snapped(*target_ - frame_.pivot(), bench_.settings);
        return offset - normal * (surface_->heightOf(frame_.pivot() + offset) + (carves_ ? reach : -reach));
    }

    /// The selection takes away the surface where it stands, so a ray through that gap keeps the last surface.
    bool findSurface(const Pointer& pointer, const Picker::Filter& others) {
        const std::optional<Hit> hit = bench_.picker.surface(pointer.ray(), others);
        target_ = surface_ ? pointOn(*surface_, pointer) : std::nullopt;
        if (target_) {
            const bool inGap = frame_.bounds.grown(1e-4).contains((*target_ - motion().translation) * frame_.axes);
            if (inGap && (!hit || surface_->heightOf(hit->point) < 0))
                return true;
        }
        target_.reset();
        if (hit) {
            surface_ = hit->plane;
            target_ = hit->point;
        }
        return hit.has_value();
    }

    AxisConstraint axis_;
    FreeConstraint free_;
    Vec3 anchor_;
    bool carves_ = false;
    std::optional<Plane> surface_;
    std::optional<Vec3> target_;
};

} // namespace

std::unique_ptr<Drag> moveDrag(Workbench& bench, const SelectionFrame& frame, const Grip& grip, const Pointer& press) {
    return std::make_unique<MoveDrag>(bench, frame, grip, press);
}

} // namespace mortise
