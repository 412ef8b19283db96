#pragma once

#include <cstdint>
#include <vector>

namespace mortise {

struct MeshShape;
struct PolygonMesh;
enum class MeshUse : std::uint8_t;

/// How a cage becomes a surface.
struct Subdivision {
    /// An edge of the cage, by its vertices, that stays sharp for that many steps. From 10 on, for all.
    struct Crease {
        std::uint32_t from = 0;
        std::uint32_t to = 0;
        double sharpness = 0;

        bool operator==(const Crease&) const = default;
    };

    static constexpr int highestLevel = 10;

    /// The number of Catmull-Clark steps.
    int level = 2;
    std::vector<Crease> creases;

    bool operator==(const Subdivision&) const = default;
};

/// How many triangles the cage gives at that level.
[[nodiscard]] std::size_t triangleCountAt(const PolygonMesh& cage, int level);

/// The cage is welded and its faces aligned first; holes are filled afterwards. Materials and UVs are carried along.
[[nodiscard]] MeshShape subdivided(PolygonMesh cage, const Subdivision& subdivision, MeshUse use);

} // namespace mortise
