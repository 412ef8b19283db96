#pragma once

#include "core/bsp/polygon.h"
#include "core/geometry/wide_plane.h"

#include <deque>
#include <memory>

namespace mortise::csg {
class Evaluator;
enum class NodeId : std::uint32_t;
} // namespace mortise::csg

namespace mortise::bsp {

/// The skin of a solid as exact convex polygons, with the planes that they point at. It cannot be copied.
class Surface {
public:
    /// The pieces that the evaluator keeps for one solid, before any corner is rounded. So the surface is closed and
    /// never crosses itself, whatever the operands were, which a solid-leaf tree relies on.
    [[nodiscard]] static std::shared_ptr<const Surface> of(const csg::Evaluator& evaluator, csg::NodeId solid);

    Surface() = default;
    Surface(const Surface&) = delete;
    Surface& operator=(const Surface&) = delete;

    [[nodiscard]] std::span<const Polygon> polygons() const { return polygons_; }
    /// In steps.
    [[nodiscard]] const Bounds& bounds() const { return bounds_; }

    /// Where a polygon came from.
    struct Source {
        csg::NodeId operand;
        std::uint32_t face = 0;
        bool flipped = false;
    };
    [[nodiscard]] const Source& sourceOf(const Polygon& polygon) const { return sources_[polygon.origin]; }

private:
    void add(const csg::PiecePool& pool, const csg::Piece& piece, const Source& source);
    [[nodiscard]] const ExactPlane* keep(const ExactPlane& plane, bool flipped);

    std::deque<WidePlane> planes_;
    std::vector<Polygon> polygons_;
    std::vector<Source> sources_;
    Bounds bounds_;
};

} // namespace mortise::bsp
