#pragma once

#include "core/editing/surfaces/uv_drag.h"
#include "core/editing/tools/select_tool.h"

namespace mortise {

/// Selects faces with a plain click, and slides, stretches, turns, fits and wraps their textures.
class UvTool : public SelectTool {
public:
    using SelectTool::SelectTool;

    void hover(const std::optional<Pointer>& pointer) override;
    void click(const Pointer& pointer) override;
    void doubleClick(const Pointer& pointer) override;
    [[nodiscard]] std::unique_ptr<Drag> beginDrag(const Pointer& press) override;
    void forget() override;
    void draw(Sketch& sketch) const override;
    [[nodiscard]] QString hint() const override;

private:
    [[nodiscard]] std::optional<SurfaceFace> faceUnder(const Pointer& pointer) const;
    /// The selected face that has the handles: the one last clicked, or else the first.
    [[nodiscard]] std::optional<SurfaceFace> leadingFace() const;
    [[nodiscard]] UvHandle handleUnder(const Pointer& pointer) const;

    std::optional<SurfaceFace> clicked_;
    UvHandle hovered_ = UvHandle::None;
};

} // namespace mortise
