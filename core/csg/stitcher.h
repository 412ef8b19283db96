#pragma once

#include "core/csg/operand.h"
#include "core/geometry/triangulator.h"

namespace mortise::csg {

/// Turns outlines into triangles that meet their neighbours' edge to edge.
///
/// The exact outlines of all brushes add up to a closed surface. Splitting each edge at every corner that lies on it
/// makes the edges cancel in pairs, and moving corners by a function of the point alone cannot part them again.
class Stitcher {
public:
    /// `around` must have all other outlines within `contactMargin`. The result is good until the next call.
    [[nodiscard]] const Patch& stitch(const Outlines& own, std::span<const Outlines* const> around);

private:
    /// A corner of the cell or of one around it.
    struct Sighting {
        double key = 0;
        const ExactPoint* point = nullptr;
        /// Its index among the cell's own corners, if it is one.
        std::uint32_t own = 0;
        /// Whether any copy of the point is.
        bool pinned = false;
    };

    void gatherSightings(const Outlines& own, std::span<const Outlines* const> around);
    void orderSightings();
    void addEdge(const Outlines::Edge& edge, const ExactPlane& facePlane);
    void addTriangle(const Triangulator::Triangle& triangle, const Outlines::Face& face);
    [[nodiscard]] std::uint32_t welded(std::uint32_t point) const;

    std::vector<Sighting> sightings_;
    /// Own and foreign corners, distinct and in the order of `compare`.
    std::vector<const ExactPoint*> points_;
    std::vector<Vec3> rounded_;
    /// For each own corner, its place in `points_`.
    std::vector<std::uint32_t> placeOfOwn_;
    std::vector<std::uint32_t> weldedTo_;
    std::vector<std::uint32_t> positionOf_;
    std::vector<Triangulator::Edge> edges_;
    Triangulator triangulator_;
    Patch patch_;
};

} // namespace mortise::csg
