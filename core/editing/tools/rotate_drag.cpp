#include "core/editing/tools/constraints.h"
#include "core/editing/tools/transform_drag.h"

#include <glm/trigonometric.hpp>

namespace mortise {
namespace {

class RotateDrag : public TransformDrag {
public:
    RotateDrag(Workbench& bench, const SelectionFrame& frame, const Grip& grip, const Pointer& press)
        : TransformDrag(bench, frame, grip, press), axis_(frame.axes[grip.axis]), spoke_(grip.point - frame.pivot()),
          tangent_(grip.point, glm::normalize(glm::cross(axis_, spoke_)), press),
          edgeOn_(std::abs(glm::dot(axis_, press.view.sightTo(frame.pivot()))) < 0.25),
          start_(bearing(press).value_or(0)) {}

    [[nodiscard]] QString label() const override { return Error::tr("Rotate"); }

    void follow(const Pointer& pointer, Typed typed) override {
        if (edgeOn_)
            mouse_ = glm::degrees(tangent_.distance(pointer) / glm::length(spoke_));
        else if (const auto now = bearing(pointer))
            mouse_ += std::remainder(*now - start_ - mouse_, 360);
        const double degrees = typed.empty() ? snapped(mouse_, bench_.settings.angleStep, bench_.settings) : typed[0];
        apply(about(frame_.pivot(), turnBy(degrees)));
        degrees_ = degrees;
    }

    void draw(Sketch& sketch) const override {
        constexpr int segments = 64;
        const Vec3 pivot = frame_.pivot();
        const auto rim = [&](double degrees) { return pivot + turnBy(degrees) * spoke_; };
        std::vector<Vec3> sector{pivot, rim(0)};
        for (int i = 1; i <= segments; ++i) {
            sketch.line(rim(360.0 * (i - 1) / segments), rim(360.0 * i / segments), axisRole(grip_.axis), 2);
            sector.push_back(rim(std::fmod(degrees_, 360) * i / segments));
        }
        sketch.face(sector, Role::Active);
        sketch.guide(pivot, axis_, axisRole(grip_.axis));
    }

    [[nodiscard]] QString readout() const override { return numberText(degrees_) + u'°'; }
    [[nodiscard]] QString hint() const override { return Error::tr("Type an angle · Esc: cancel"); }

private:
    [[nodiscard]] glm::dmat3 turnBy(double degrees) const {
        Placement turn;
        turn.rotation[grip_.axis] = degrees;
        return inWorld(turn.transform().linear);
    }

    /// The pointer's angle about the axis, from the grip.
    [[nodiscard]] std::optional<double> bearing(const Pointer& pointer) const {
        const std::optional<Vec3> point = pointOn(Plane::through(frame_.pivot(), axis_), pointer);
        if (!point)
            return std::nullopt;
        const Vec3 offset = *point - frame_.pivot();
        return glm::degrees(std::atan2(glm::dot(offset, glm::cross(axis_, spoke_)), glm::dot(offset, spoke_)));
    }

    Vec3 axis_;
    Vec3 spoke_;
    /// A ring that is seen edge-on is rolled along its tangent.
    AxisConstraint tangent_;
    bool edgeOn_;
    double start_;
    double mouse_ = 0;
    double degrees_ = 0;
};

} // namespace

std::unique_ptr<Drag> rotateDrag(Workbench& bench, const SelectionFrame& frame, const Grip& grip,
                                 const Pointer& press) {
    return std::make_unique<RotateDrag>(bench, frame, grip, press);
}

} // namespace mortise
