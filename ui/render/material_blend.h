#pragma once

#include "core/csg/patch.h"

#include <span>

namespace mortise {
struct MeshShape;
}

namespace mortise::ui {

/// A volume's triangles have one material each, so its borders follow the grid. For drawing they are rounded off:
/// a triangle near one is drawn in both materials, and each keeps the pixels where it leads.
class MaterialBlend {
public:
    struct Coat {
        /// Index into the shape's materials.
        std::uint32_t material = 0;
        /// For each corner, as triplanar.glsl reads it.
        std::array<float, 3> leads{};
    };

    MaterialBlend(const Patch& patch, const MeshShape& shape);

    /// One or two.
    [[nodiscard]] std::span<const Coat> coatsOf(const Patch::Triangle& triangle);

private:
    [[nodiscard]] float shareAt(std::uint32_t corner, std::size_t used) const;

    /// The patch's materials, in order, and for each position the area of each round it.
    std::vector<std::uint32_t> used_;
    std::vector<float> areas_;
    std::array<Coat, 2> coats_;
};

} // namespace mortise::ui
