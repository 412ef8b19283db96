#pragma once

#include "core/volume/hermite/block.h"

#include <array>

namespace mortise::volume {

/// Triangles over shared vertices, which are in voxels of the grid. The surfaces of neighbouring chunks meet in
/// vertices that are equal to the bit.
struct Surface {
    struct Triangle {
        /// Anticlockwise from the air.
        std::array<std::uint32_t, 3> corners{};
        std::array<glm::vec3, 3> normals{};
        Matter matter = air;
    };

    std::vector<Vec3> places;
    std::vector<Triangle> triangles;
};

} // namespace mortise::volume
