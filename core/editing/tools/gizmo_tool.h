#pragma once

#include "core/editing/tools/select_tool.h"
#include "core/editing/tools/transform_drag.h"

namespace mortise {

/// The length of a gizmo's arms, and the radius of its rings, in pixels.
inline constexpr double gizmoPixels = 90;

/// The move, rotate and scale tools.
class GizmoTool : public SelectTool {
public:
    GizmoTool(Workbench& bench, ToolKind kind) : SelectTool(bench), kind_(kind) {}

    void hover(const std::optional<Pointer>& pointer) override;
    void click(const Pointer& pointer) override;
    [[nodiscard]] std::unique_ptr<Drag> beginDrag(const Pointer& press) override;
    void forget() override;
    void draw(Sketch& sketch) const override;
    [[nodiscard]] QString hint() const override;

private:
    struct Handle {
        Grip::Kind kind = Grip::Kind::Free;
        int axis = 0;
        /// A centre, the ends of an arm, the corners of a square or the points of an arc.
        std::vector<Vec3> points;
    };

    [[nodiscard]] const std::optional<SelectionFrame>& frame() const;
    [[nodiscard]] std::vector<Handle> handles(const View& view) const;
    [[nodiscard]] std::optional<Grip> gripUnder(const Pointer& pointer) const;

    ToolKind kind_;
    std::optional<Grip> hot_;
    mutable bool frameKnown_ = false;
    mutable std::optional<SelectionFrame> frame_;
};

} // namespace mortise
