#include "core/editing/tools/constraints.h"
#include "core/editing/tools/transform_drag.h"

namespace mortise {
namespace {

class ScaleDrag : public TransformDrag {
public:
    ScaleDrag(Workbench& bench, const SelectionFrame& frame, const Grip& grip, const Pointer& press)
        : TransformDrag(bench, frame, grip, press), uniform_(grip.kind == Grip::Kind::Free),
          axis_(grip.point, frame.axes[grip.axis], press), start_(press.pixel), anchor_(frame.bounds.centre()) {
        const int held = uniform_ ? 1 : grip.axis;
        const bool fromLowSide = !uniform_ && glm::dot(grip.point - frame.pivot(), axis_.direction()) < 0;
        side_ = fromLowSide ? -1 : 1;
        anchor_[held] = (fromLowSide ? frame.bounds.high : frame.bounds.low)[held];
    }

    [[nodiscard]] QString label() const override { return Error::tr("Scale"); }

    void follow(const Pointer& pointer, Typed typed) override {
        const double factor = typed.empty() ? mouseFactor(pointer) : typed[0];
        if (factor * length() < 1e-3)
            throw Error(Error::tr("that would leave no size"));
        Vec3 factors{uniform_ ? factor : 1};
        factors[grip_.axis] = factor;
        apply(about(frame_.axes * anchor_, inWorld(Placement{.scale = factors}.transform().linear)));
        factors_ = factors;
    }

    void draw(Sketch& sketch) const override {
        sketch.box(frame_.bounds, {frame_.axes}, Role::Guide, true);
        sketch.box(frame_.bounds, motion() * Transform{frame_.axes}, uniform_ ? Role::Active : axisRole(grip_.axis));
    }

    [[nodiscard]] QString readout() const override {
        const Vec3 size = frame_.bounds.size() * factors_;
        return QStringLiteral("%1   × %2").arg(sizeText({size.x, size.y, size.z}), numberText(factors_[grip_.axis]));
    }

    [[nodiscard]] QString hint() const override { return Error::tr("Type a factor · Esc: cancel"); }

private:
    [[nodiscard]] double length() const {
        return uniform_ ? largestComponent(frame_.bounds.size()) : frame_.bounds.size()[grip_.axis];
    }

    /// The size changes by whole grid steps.
    double mouseFactor(const Pointer& pointer) {
        constexpr double pixelsToDouble = 150;
        const Vec2 moved = pointer.pixel - start_;
        const double wanted = uniform_ ? length() * (std::exp2((moved.x - moved.y) / pixelsToDouble) - 1)
                                       : side_ * axis_.distance(pointer);
        const double grid = bench_.settings.grid;
        const double size = std::max(length() + snapped(wanted, grid, bench_.settings),
                                     std::min(length(), bench_.settings.snap ? grid : 0.01));
        return length() > 0 ? size / length() : 1;
    }

    bool uniform_;
    AxisConstraint axis_;
    Vec2 start_;
    /// What stays in place, in the frame's space.
    Vec3 anchor_;
    double side_ = 1;
    Vec3 factors_{1};
};

} // namespace

std::unique_ptr<Drag> scaleDrag(Workbench& bench, const SelectionFrame& frame, const Grip& grip, const Pointer& press) {
    return std::make_unique<ScaleDrag>(bench, frame, grip, press);
}

} // namespace mortise
