#pragma once

#include "core/editing/tools/drawing_surface.h"
#include "core/editing/tools/select_tool.h"

namespace mortise {

/// Mark out a base, then pull it out to add or push it in to subtract.
class DrawTool : public SelectTool {
public:
    /// `kind` says whether the base is a rectangle or an outline.
    DrawTool(Workbench& bench, ToolKind kind) : SelectTool(bench), outlines_(kind == ToolKind::Outline) {}

    void hover(const std::optional<Pointer>& pointer) override;
    [[nodiscard]] std::unique_ptr<Drag> beginDrag(const Pointer& press) override;
    [[nodiscard]] bool beginsByClick(const Pointer& press) const override { return outlines_ && !press.shift; }
    void draw(Sketch& sketch) const override;
    [[nodiscard]] QString hint() const override;

private:
    bool outlines_;
    DrawingSurface surface_;
    /// Where a drag would start, on that surface.
    std::optional<Vec3> start_;
};

} // namespace mortise
