#pragma once

#include "core/editing/tools/select_tool.h"

namespace mortise {

/// Puts the chosen material on the faces that the pointer is pressed on or dragged over.
class PaintTool : public SelectTool {
public:
    using SelectTool::SelectTool;

    void hover(const std::optional<Pointer>& pointer) override;
    void click(const Pointer& pointer) override;
    void doubleClick(const Pointer& pointer) override { click(pointer); }
    [[nodiscard]] std::unique_ptr<Drag> beginDrag(const Pointer& press) override;
    [[nodiscard]] QString hint() const override;
};

/// Paints what is under the pointer, unless that is locked: a face, or with Shift its whole node. False on nothing.
bool paintUnder(Workbench& bench, const Pointer& pointer, const std::string& material);

} // namespace mortise
