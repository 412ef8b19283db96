#pragma once

#include "core/editing/tools/face_drag.h"

namespace mortise {

/// Selects, moves what is selected, and pushes faces. The other tools build on it, so these gestures work in all.
class SelectTool : public Tool {
public:
    explicit SelectTool(Workbench& bench) : bench_(bench) {}

    void hover(const std::optional<Pointer>& pointer) override;
    void click(const Pointer& pointer) override;
    void doubleClick(const Pointer& pointer) override;
    [[nodiscard]] std::unique_ptr<Drag> beginDrag(const Pointer& press) override;
    [[nodiscard]] bool wantsKey(const KeyPress& key) const override;
    void key(const KeyPress& key) override;
    void forget() override;
    void draw(Sketch& sketch) const override;
    [[nodiscard]] QString hint() const override;

protected:
    /// The point of the selection that is under the pointer. A hole can be grabbed by the air in it.
    [[nodiscard]] std::optional<Vec3> grabbedPoint(const Pointer& pointer) const;
    /// None if the pointer is on nothing.
    [[nodiscard]] NodeKey nodeUnder(const Pointer& pointer) const;
    [[nodiscard]] bool hoversFace() const { return face_.has_value(); }

    Workbench& bench_;

private:
    NodeKey hovered_ = NodeKey::None;
    std::optional<PlacedBrush> hoveredBrush_;
    Bounds hoveredBounds_;
    std::optional<PickedFace> face_;
};

/// A rubber band. At its end, `finish` is given the view and two opposite corners.
[[nodiscard]] std::unique_ptr<Drag> bandDrag(const Pointer& press, std::function<void(const View&, Vec2, Vec2)> finish);

/// Selects the node that is `steps` further along the pointer's ray than the selected one.
void drillThrough(Workbench& bench, const Pointer& pointer, int steps);

} // namespace mortise
