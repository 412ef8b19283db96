#include "core/volume/octree.h"

#include <algorithm>

namespace mortise::volume {
namespace {

/// What a mesh is taken to stray by, as a share of its cells' side.
constexpr double errorPerCell = 0.25;

double distanceTo(const Bounds& box, const Vec3& point) {
    return glm::distance(point, glm::clamp(point, box.low, box.high));
}

class OctreeWalk {
public:
    OctreeWalk(const ChunkStore& store, const Detail& detail, const Bounds& region, std::size_t most)
        : store_(store), detail_(detail), region_(region), most_(most) {}

    /// False once there are too many.
    bool visit(Octant octant) {
        const Lattice lattice = octant.lattice(store_.grid());
        if (!lattice.grown(1).bounds().overlaps(region_) || store_.occupancyOf(lattice) != Occupancy::Mixed)
            return true;
        const int side = chunkCells << octant.level;
        if (splits(octant)) {
            for (int child = 0; child < 8; ++child) {
                const Int3 first = lattice.first + Int3(child & 1, child >> 1 & 1, child >> 2) * (side / 2);
                if (!visit({octant.level - 1, {first.x, first.y, first.z}}))
                    return false;
            }
            return true;
        }
        for (int face = 0; face < 6; ++face) {
            Octant neighbour = octant;
            neighbour.first[face / 2] += face % 2 == 0 ? -side : side;
            octant.finerNeighbours |= splits(neighbour) ? 1 << face : 0;
        }
        leaves_.push_back(octant);
        return leaves_.size() <= most_;
    }

    [[nodiscard]] std::vector<Octant> take() { return std::move(leaves_); }

private:
    [[nodiscard]] bool splits(const Octant& octant) const {
        if (octant.level <= detail_.finestLevel || !detail_.viewer)
            return octant.level > detail_.finestLevel;
        // An octant that splits within this many of its sides has neighbours within one level, whatever the viewer:
        // a neighbour's child is nearer by at most its diagonal, and splits at half the distance.
        constexpr double balancedReach = 1.75;
        const Lattice lattice = octant.lattice(store_.grid());
        const double cells = std::max(errorPerCell * detail_.viewer->distancePerError(), balancedReach * chunkCells);
        return distanceTo(lattice.bounds(), detail_.viewer->position) < cells * lattice.spacing();
    }

    const ChunkStore& store_;
    const Detail& detail_;
    Bounds region_;
    std::size_t most_;
    std::vector<Octant> leaves_;
};

} // namespace

int rootLevel(const ChunkStore& store) {
    int level = 0;
    while ((chunkCells << level) <= largestComponent(store.box().high) + 1)
        ++level;
    return level;
}

int levelFor(const ChunkStore& store, const Viewer& viewer) {
    const Grid& grid = store.grid();
    const double distance =
        distanceTo({grid.toSpace(store.box().low), grid.toSpace(store.box().high)}, viewer.position);
    int level = 0;
    while (level < rootLevel(store) && distance >= errorPerCell * viewer.distancePerError() * grid.voxel * (2 << level))
        ++level;
    return level;
}

std::optional<std::vector<Octant>> surfaceOctants(const ChunkStore& store, const Detail& detail, const Bounds& region,
                                                  std::size_t most) {
    OctreeWalk walk(store, detail, region, most);
    if (!walk.visit({rootLevel(store)}))
        return std::nullopt;
    return walk.take();
}

} // namespace mortise::volume
