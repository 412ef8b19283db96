#pragma once

#include "core/editing/tools/constraints.h"
#include "core/editing/tools/drawing_surface.h"
#include "core/editing/tools/edit_steps.h"
#include "core/editing/tools/tool.h"

namespace mortise {

/// A gesture that marks out a base on a surface, and then pulls it out to add or pushes it in to subtract.
/// A flat view has no second stage: the depth is that of what was last drawn or selected.
class DrawingDrag : public Drag {
public:
    DrawingDrag(Workbench& bench, DrawingSurface surface, const Vec3& start, bool flat);

    [[nodiscard]] QString label() const override { return Error::tr("Draw shape"); }
    void follow(const Pointer& pointer, Typed typed) final;
    bool advance(const Pointer& pointer) final;
    void draw(Sketch& sketch) const final;
    [[nodiscard]] QString hint() const final;

protected:
    virtual void followBase(const Pointer& pointer, Typed typed) = 0;
    /// At a release or Enter in the first stage. False if the base needs more.
    virtual bool finishBase(const Pointer&) { return true; }
    /// In the space of the surface, once there is a depth. Nothing while the base is no shape yet.
    [[nodiscard]] virtual std::optional<Node> shape() const = 0;
    virtual void drawBase(Sketch& sketch, Role role) const = 0;
    [[nodiscard]] virtual QString baseHint() const = 0;

    [[nodiscard]] bool pulling() const { return pull_.has_value(); }
    [[nodiscard]] Operation operation() const { return operationFor(depth_); }
    [[nodiscard]] double leastSize() const { return bench_.settings.snap ? bench_.settings.grid : 0.01; }
    /// From the base to the far end, in the space of the surface.
    [[nodiscard]] Vec3 pull() const { return glm::dmat3(surface_.side * depth_)[surface_.axis]; }

    Workbench& bench_;
    DrawingSurface surface_;
    /// On the base: where the gesture began, and where the mouse has snapped to.
    Vec3 start_;
    Vec3 end_;

private:
    [[nodiscard]] Operation operationFor(double depth) const;
    void followPull(const Pointer& pointer, Typed typed);
    void show();
    void drawPullArrows(Sketch& sketch) const;

    NodeKey parent_;
    bool flat_;
    double depth_ = 0;
    std::optional<AxisConstraint> pull_;
    ProvisionalNodes nodes_;
    std::optional<Node> shown_;
};

/// A few cells of the surface's grid around a point, since the world's grid does not show on walls.
void drawGridPatch(Sketch& sketch, const DrawingSurface& surface, const Vec3& point, double grid);

} // namespace mortise
