#pragma once

#include "core/csg/face_cutter.h"
#include "core/csg/outlines.h"
#include "core/csg/patch.h"
#include "core/geometry/triangulator.h"

namespace mortise::csg {

/// How far around itself a brush must know its neighbours, in steps: as far as welding reaches, and some for rounding.
inline constexpr double contactMargin = weldDistance + 4;

/// Turns outlines into triangles that meet their neighbours' edge to edge.
///
/// The exact outlines of all brushes add up to a closed surface. Splitting each edge at every corner that lies on it
/// makes the edges cancel in pairs, and moving corners by a function of the point alone cannot part them again.
/// Keep one for each thread: it reuses its buffers.
class Stitcher {
public:
    /// `around` must have all other outlines within `contactMargin`. The result is good until the next call.
    [[nodiscard]] const Patch& stitch(const Polyhedron& brush, const Outlines& own, std::span<const Wall> walls,
                                      std::span<const Outlines* const> around);

private:
    void gatherPoints(const Outlines& own, std::span<const Outlines* const> around);
    void addEdge(const Outlines::Edge& edge, const ExactPlane& facePlane, bool seam);
    void addTriangle(const Triangulator::Triangle& triangle, const Outlines::Face& face);
    [[nodiscard]] std::uint32_t welded(std::uint32_t point) const;

    /// Own and foreign corners, distinct and in the order of `compare`.
    std::vector<const ExactPoint*> points_;
    std::vector<Vec3> rounded_;
    /// For each own corner, its place in `points_`.
    std::vector<std::uint32_t> placeOfOwn_;
    std::vector<const ExactPoint*> foreign_;
    std::vector<std::uint32_t> weldedTo_;
    std::vector<std::uint32_t> positionOf_;
    std::vector<Triangulator::Edge> edges_;
    Triangulator triangulator_;
    Patch patch_;
};

} // namespace mortise::csg
