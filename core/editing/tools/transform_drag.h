#pragma once

#include "core/editing/shapes/placing.h"
#include "core/editing/tools/tool.h"

namespace mortise {

/// The selection's axes and extent, which gizmos stand on.
struct SelectionFrame {
    /// Square and of unit length.
    glm::dmat3 axes{1};
    /// Along those axes, from the world's origin.
    Bounds bounds;

    [[nodiscard]] Vec3 pivot() const { return axes * bounds.centre(); }
};

/// Nothing if nothing that can be moved is selected.
[[nodiscard]] std::optional<SelectionFrame> selectionFrame(const Workbench& bench, bool localAxes);

/// What was grabbed.
struct Grip {
    enum class Kind : std::uint8_t { Free, Axis, Plane };

    Kind kind = Kind::Free;
    /// The frame's axis to go along or about, or the normal of the plane.
    int axis = 0;
    Vec3 point{0};
};

/// What moving, turning and scaling share: one motion of the selection, applied to it as it was at the press.
class TransformDrag : public Drag {
public:
    TransformDrag(Workbench& bench, const SelectionFrame& frame, const Grip& grip, const Pointer& press)
        : bench_(bench), frame_(frame), grip_(grip), duplicates_(press.control) {}

    bool advance(const Pointer& pointer) override;

protected:
    void apply(const Transform& motion);
    /// A map of the frame's space, as one of world space.
    [[nodiscard]] glm::dmat3 inWorld(const glm::dmat3& map) const;
    [[nodiscard]] const Transform& motion() const { return motion_; }
    [[nodiscard]] bool duplicates() const { return duplicates_; }

    Workbench& bench_;
    const SelectionFrame frame_;
    const Grip grip_;

private:
    bool duplicates_;
    std::optional<Mover> mover_;
    Transform motion_;
};

/// Each of these works on copies if Ctrl is held at the press.
[[nodiscard]] std::unique_ptr<Drag> moveDrag(Workbench& bench, const SelectionFrame& frame, const Grip& grip,
                                             const Pointer& press);
[[nodiscard]] std::unique_ptr<Drag> rotateDrag(Workbench& bench, const SelectionFrame& frame, const Grip& grip,
                                               const Pointer& press);
/// Along an axis, the opposite side stays where it is. A free grip scales all axes, about the middle of the bottom.
[[nodiscard]] std::unique_ptr<Drag> scaleDrag(Workbench& bench, const SelectionFrame& frame, const Grip& grip,
                                              const Pointer& press);

} // namespace mortise
