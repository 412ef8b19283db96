#pragma once

#include "core/build/level.h"
#include "ui/render/mesh.h"

namespace mortise {
class PartShading;
}

namespace mortise::ui {

class SurfacePalette;

/// How a part is shown, beyond what the part itself says.
struct PartLook {
    bool selected = false;
    std::vector<std::uint32_t> selectedFaces;
    /// Triggers, water and the like are seen through.
    bool translucent = false;

    bool operator==(const PartLook&) const = default;
};

/// The faces and feature edges of one of the part's patches.
[[nodiscard]] Drawing drawPatch(const Patch& patch, const Part& part, const PartLook& look, PartShading& shading,
                                SurfacePalette& palette);

/// What is shown of a part besides the result: the outline of a brush that carves,
/// intersects or is selected. No pieces if there is nothing.
[[nodiscard]] Drawing drawGuides(const Part& part, const PartLook& look);

} // namespace mortise::ui
