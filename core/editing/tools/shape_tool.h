#pragma once

#include "core/editing/shapes/shape_handles.h"
#include "core/editing/tools/select_tool.h"

namespace mortise {

/// The select tool, with the handles of the one generator that is selected.
class ShapeTool : public SelectTool {
public:
    using SelectTool::SelectTool;

    void hover(const std::optional<Pointer>& pointer) override;
    [[nodiscard]] std::unique_ptr<Drag> beginDrag(const Pointer& press) override;
    void forget() override;
    void draw(Sketch& sketch) const override;
    [[nodiscard]] QString hint() const override;

private:
    /// None unless one generator is selected.
    [[nodiscard]] NodeKey subject() const;

    std::optional<ShapeHandle> hovered_;
};

} // namespace mortise
