#pragma once

#include "core/build/level.h"

#include <map>
#include <unordered_map>

namespace mortise {

/// The corners of the brushes that are shaded smooth, with the faces that meet in each. Brushes that share a corner
/// blend across it, so the segments of an arch look like one surface. It looks at whole brushes and not at the result,
/// so a cut leaves the shading around it as it was.
class SmoothCorners {
public:
    struct Corner {
        Vec3 position{0};
        /// Of unit length, and out of the brush.
        Vec3 normal{0};
    };

    SmoothCorners() = default;
    explicit SmoothCorners(const Level& level);

    /// Takes a part as it is now, and returns the other parts whose normals that may have changed.
    std::vector<PartId> update(PartId id, const Part& part);

    /// The rim of one face, in world space. Empty if it is shaded flat.
    [[nodiscard]] std::vector<Corner> cornersOf(PartId id, std::uint32_t face) const;

private:
    /// A position to a tenth of a millimetre.
    using Place = std::array<std::int64_t, 3>;

    struct SmoothBrush {
        ConvexShape shape;
        /// By face of the shape.
        std::vector<Vec3> normals;
        double leastCosine = 1;
        /// Only brushes of one solid, which all add or all carve, blend.
        std::pair<PartId, bool> family;
        /// What the rest was made from.
        std::vector<Plane> planes;
    };
    struct Meeting {
        PartId part = PartId::None;
        Vec3 normal{0};
    };

    [[nodiscard]] static Place placeOf(const Vec3& position);
    [[nodiscard]] Vec3 blendAt(const Vec3& position, const SmoothBrush& brush, const Vec3& own) const;
    void noteNeighbours(const SmoothBrush& brush, std::vector<PartId>& parts) const;

    std::unordered_map<PartId, SmoothBrush> brushes_;
    std::map<Place, std::vector<Meeting>> meetings_;
};

/// The normal at a point of a face, between those of its corners.
[[nodiscard]] Vec3 normalWithin(std::span<const SmoothCorners::Corner> rim, const Vec3& point);

} // namespace mortise
