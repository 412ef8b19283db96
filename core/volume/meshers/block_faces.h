#pragma once

#include "core/volume/meshers/surface.h"

/// The mesher that makes a cube of each solid point. Corner (i, j, k) is the lowest of the cube round place
/// (i, j, k), so places must be from 0 to 65,534.
namespace mortise::volume {

using BlockCorner = glm::vec<3, std::uint16_t>;

/// A rectangle between solid and air.
struct BlockFace {
    BlockCorner low{0};
    BlockCorner high{0};
    /// Twice the axis that it faces along, and 1 more if it faces up that axis.
    std::uint8_t side = 0;
    Matter matter = air;
};

struct BlockVertex {
    BlockCorner corner{0};
    std::uint8_t side = 0;
    Matter matter = air;

    [[nodiscard]] glm::vec3 normal() const { return unitAlong(side / 2) * (side % 2 == 1 ? 1 : -1); }
};
static_assert(sizeof(BlockVertex) == 8);

struct BlockMesh {
    std::vector<BlockVertex> vertices;
    std::vector<std::array<std::uint32_t, 3>> triangles;
};

/// One for each edge on the surface, but for those in the block's upper faces, which are the next block's.
[[nodiscard]] std::vector<BlockFace> exposedFaces(const Block& block);

/// Joins faces that lie side by side, look alike and make a rectangle, up to `longest` cubes long.
void mergeFaces(std::vector<BlockFace>& faces, int longest = 65'535);

/// Each face is split wherever another's corner lies on its rim, so merging leaves no T-junction.
[[nodiscard]] BlockMesh triangulate(std::span<const BlockFace> faces);

} // namespace mortise::volume
