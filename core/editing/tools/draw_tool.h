#pragma once

#include "core/editing/tools/drawing_surface.h"
#include "core/editing/tools/select_tool.h"

namespace mortise {

/// Drag a base, then pull it out to add or push it in to subtract.
class DrawTool : public SelectTool {
public:
    using SelectTool::SelectTool;

    void hover(const std::optional<Pointer>& pointer) override;
    [[nodiscard]] std::unique_ptr<Drag> beginDrag(const Pointer& press) override;
    void draw(Sketch& sketch) const override;
    [[nodiscard]] QString hint() const override;

private:
    DrawingSurface surface_;
    /// Where a drag would start, on that surface.
    std::optional<Vec3> start_;
};

} // namespace mortise
