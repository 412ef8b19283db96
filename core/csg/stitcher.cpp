#include "core/csg/stitcher.h"

#include <algorithm>
#include <tuple>

namespace mortise::csg {
namespace {

constexpr std::uint32_t notYet = ~std::uint32_t{0};

/// Of corners that weld, the one that stays. Round coordinates win, so that a floor is not tilted by what meets it.
auto weldRank(const Vec3& position, bool pinned) {
    // 100 steps divide both a millimetre and 1/256 m.
    const auto odd = [](double steps) { return static_cast<int>(static_cast<std::int64_t>(steps) % 100 != 0); };
    return std::tuple(!pinned, odd(position.x) + odd(position.y) + odd(position.z), position.x, position.y, position.z);
}

} // namespace

const Patch& Stitcher::stitch(const Outlines& own, std::span<const Outlines* const> around) {
    gatherPoints(own, around);
    weldedTo_.assign(points_.size(), notYet);
    positionOf_.assign(points_.size(), notYet);
    patch_.positions.clear();
    patch_.triangles.clear();

    for (const Outlines::Face& face : own.faces) {
        const ExactPlane& plane = *face.plane;
        edges_.clear();
        for (const Outlines::Edge& edge : own.edgesOf(face))
            addEdge(edge, plane);
        const Triangulator::Points points{points_, rounded_};
        const Projection projection = Projection::facing(plane.normal);
        const bool convex = face.convex && edges_.size() == face.edgeCount;
        for (const Triangulator::Triangle& triangle : convex ? triangulator_.fillConvex(edges_, points, projection)
                                                             : triangulator_.fill(edges_, points, projection))
            addTriangle(triangle, face);
    }
    return patch_;
}

void Stitcher::gatherPoints(const Outlines& own, std::span<const Outlines* const> around) {
    const Bounds reach = own.bounds.grown(contactMargin);
    const double firstKey = own.corners.front().key - contactMargin * glm::length(ExactPoint::sortDirection);
    const double lastKey = own.corners.back().key + contactMargin * glm::length(ExactPoint::sortDirection);
    foreign_.clear();
    for (const Outlines* other : around) {
        auto corner = std::ranges::lower_bound(other->corners, firstKey, {}, &ExactPoint::key);
        for (; corner != other->corners.end() && corner->key <= lastKey; ++corner)
            if (reach.contains(corner->at))
                foreign_.push_back(&*corner);
    }
    std::ranges::sort(foreign_, [](const ExactPoint* a, const ExactPoint* b) { return compare(*a, *b) < 0; });

    points_.clear();
    pinned_.clear();
    placeOfOwn_.clear();
    const auto add = [&](const ExactPoint* point) {
        if (points_.empty() || compare(*points_.back(), *point) != 0) {
            points_.push_back(point);
            pinned_.push_back(point->pinned);
        } else {
            pinned_.back() |= point->pinned;
        }
    };
    auto next = foreign_.begin();
    for (const ExactPoint& corner : own.corners) {
        for (; next != foreign_.end() && compare(**next, corner) < 0; ++next)
            add(*next);
        placeOfOwn_.push_back(static_cast<std::uint32_t>(points_.size()));
        points_.push_back(&corner);
        pinned_.push_back(corner.pinned);
    }
    std::for_each(next, foreign_.end(), add);

    rounded_.clear();
    for (const ExactPoint* point : points_)
        rounded_.push_back(point->onGrid() ? point->at : point->rounded());
}

void Stitcher::addEdge(const Outlines::Edge& edge, const ExactPlane& facePlane) {
    std::uint32_t from = placeOfOwn_[edge.from];
    const std::uint32_t to = placeOfOwn_[edge.to];
    // Rounding keeps the order of coordinates, and `points_` has those on a line in order along it.
    const Bounds span{glm::min(rounded_[from], rounded_[to]), glm::max(rounded_[from], rounded_[to])};
    const std::uint32_t step = from < to ? 1 : -1;
    for (std::uint32_t point = from + step; point != to; point += step) {
        if (span.contains(rounded_[point]) && side(*points_[point], *edge.along) == 0 &&
            side(*points_[point], facePlane) == 0) {
            edges_.push_back({from, point, !edge.along->seam});
            from = point;
        }
    }
    edges_.push_back({from, to, !edge.along->seam});
}

void Stitcher::addTriangle(const Triangulator::Triangle& triangle, const Outlines::Face& face) {
    std::array<std::uint32_t, 3> corners = triangle.corners;
    for (std::uint32_t& corner : corners) {
        if (weldedTo_[corner] == notYet)
            weldedTo_[corner] = welded(corner);
        corner = weldedTo_[corner];
    }
    // With two corners at one place its sides cancel each other. A flat triangle with three must stay.
    const auto [a, b, c] = corners;
    if (a == b || b == c || c == a)
        return;
    for (std::uint32_t& corner : corners) {
        if (positionOf_[corner] == notYet) {
            positionOf_[corner] = static_cast<std::uint32_t>(patch_.positions.size());
            patch_.positions.push_back(inMetres(rounded_[corner]));
        }
        corner = positionOf_[corner];
    }
    patch_.add(corners, face.source, face.flipped, triangle.marked);
}

/// Planes that were meant to meet in a point miss it once they are rounded, and leave a cluster of corners. Each goes
/// to the best corner within reach of itself. That needs no chain of neighbours, so every brush finds the same one.
std::uint32_t Stitcher::welded(std::uint32_t point) const {
    if (pinned_[point])
        return point;
    const double keyReach = contactMargin * glm::length(ExactPoint::sortDirection);
    std::uint32_t first = point;
    while (first > 0 && points_[point]->key - points_[first - 1]->key <= keyReach)
        --first;
    std::uint32_t best = notYet;
    for (std::uint32_t other = first; other < points_.size() && points_[other]->key - points_[point]->key <= keyReach;
         ++other) {
        const Vec3 apart = rounded_[other] - rounded_[point];
        if (glm::dot(apart, apart) <= weldDistance * weldDistance &&
            (best == notYet || weldRank(rounded_[other], pinned_[other]) < weldRank(rounded_[best], pinned_[best])))
            best = other;
    }
    return best;
}

} // namespace mortise::csg
