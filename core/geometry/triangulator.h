#pragma once

#include "core/geometry/exact_point.h"

#include <span>
#include <vector>

namespace mortise {

/// Fills a region of a plane with triangles, by a sweep with exact decisions, and then flips diagonals to the
/// constrained Delaunay triangulation. The region may have islands and holes, which may touch at corners.
/// The triangles have exactly the given edges as their boundary. Keep one for each thread: it reuses its buffers.
class Triangulator {
public:
    /// Has the region on its left. No corner of the region may lie within it.
    struct Edge {
        std::uint32_t from = 0;
        std::uint32_t to = 0;
        bool marked = false;
    };
    /// Anticlockwise. Bit i of `marked`: the side from corner i to the next is a marked edge.
    struct Triangle {
        std::array<std::uint32_t, 3> corners{};
        std::uint8_t marked = 0;
    };
    /// The points that edges refer to by index, distinct and in the order of `compare`.
    struct Points {
        std::span<const ExactPoint* const> exact;
        /// Their `rounded()` positions. These only choose between good triangulations.
        std::span<const Vec3> rounded;
    };

    /// The result is good until the next call.
    [[nodiscard]] std::span<const Triangle> fill(std::span<const Edge> edges, const Points& points,
                                                 Projection projection);
    /// The same, quicker, for the edges of one strictly convex polygon, in order.
    [[nodiscard]] std::span<const Triangle> fillConvex(std::span<const Edge> edges, const Points& points,
                                                       Projection projection);

private:
    using Index = std::uint32_t;
    static constexpr Index none = ~Index{0};
    /// What lies across a side, if not the side of another triangle.
    static constexpr Index unfilled = none;
    static constexpr Index plainEdge = none - 1;
    static constexpr Index markedEdge = none - 2;

    /// An edge, turned to run the way of the sweep.
    struct Span {
        Index left;
        Index right;
        Index kind;
    };
    /// Behind the sweep, the unfilled part of each interval ends in a convex chain of these.
    struct Link {
        Index point;
        Index below = none;
        Index above = none;
        /// Index into `across_` for the segment from here to the link above.
        Index segment = none;
    };
    /// An edge that the sweep line crosses, with its end of the chain. Even ones are floors of an interval.
    struct Crossed {
        Span span;
        Index link;
    };

    void sweepTo(Index point, std::span<Span> starting);
    [[nodiscard]] std::pair<std::size_t, std::size_t> endingAt(Index point) const;
    [[nodiscard]] std::pair<Index, Index> splitChain(Index bottom, Index point);
    void closeChain(const Crossed& floor, const Crossed& ceiling, Index point);
    Index extendUp(Index top, Index point, Index segment);
    Index extendDown(Index bottom, Index point, Index segment);
    void cutEar(Index link);
    [[nodiscard]] bool isEar(Index link) const;
    [[nodiscard]] Index newLink(Index point);
    [[nodiscard]] Index newSegment(Index across);
    void attach(Index triangleSide, Index segment);
    void join(Index triangleSide, Index across);

    void flipToDelaunay();
    [[nodiscard]] bool inCircle(Index a, Index b, Index c, Index d) const;
    [[nodiscard]] int turnOf(Index a, Index b, Index c) const {
        return turn(*points_.exact[a], *points_.exact[b], *points_.exact[c], projection_);
    }

    Points points_;
    Projection projection_;
    std::vector<Span> spans_;
    std::vector<Index> stops_;
    std::vector<Crossed> crossed_;
    std::vector<Link> links_;
    /// By segment of a chain: what lies on its filled side.
    std::vector<Index> across_;
    /// Three for each triangle: the corner that each side starts at, and what lies across the side.
    std::vector<Index> sideStart_;
    std::vector<Index> opposite_;
    std::vector<Index> suspects_;
    std::vector<Triangle> triangles_;
};

} // namespace mortise
