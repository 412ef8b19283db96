#pragma once

#include "core/editing/surfaces/surface_face.h"
#include "core/editing/tools/tool.h"

namespace mortise {

enum class UvHandle : std::uint8_t { None, Across, Down, Both, Ring };

/// The handles in the middle of a face, along its texture's axes. They keep their size on screen.
class UvGizmo {
public:
    UvGizmo(const SurfaceFace& face, const View& view);

    [[nodiscard]] UvHandle handleAt(const Vec2& pixel) const;
    void draw(Sketch& sketch, UvHandle active) const;

private:
    [[nodiscard]] Vec3 placeOf(UvHandle handle) const;
    [[nodiscard]] Vec3 onRing(int step) const;

    const View& view_;
    Vec3 centre_;
    Vec3 normal_;
    /// Both are zero if the face is seen from behind.
    Vec3 across_{0};
    Vec3 down_{0};
};

/// Changes the textures of the selected faces as the pointer moves over `leader`. With no handle, it slides them.
[[nodiscard]] std::unique_ptr<Drag> uvDrag(Workbench& bench, SurfaceFace leader, UvHandle handle, const Pointer& press);

} // namespace mortise
