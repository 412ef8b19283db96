#include "core/csg/stitcher.h"

#include <algorithm>
#include <tuple>

namespace mortise::csg {
namespace {

constexpr std::uint32_t notYet = ~std::uint32_t{0};
constexpr std::uint32_t foreign = ~std::uint32_t{0};

/// Of corners that weld, the one that stays. Round coordinates win, so that a floor is not tilted by what meets it.
auto weldRank(const Vec3& position, bool pinned) {
    // 100 steps divide both a millimetre and 1/256 m.
    const auto odd = [](double steps) { return static_cast<int>(static_cast<std::int64_t>(steps) % 100 != 0); };
    return std::tuple(!pinned, odd(position.x) + odd(position.y) + odd(position.z), position.x, position.y, position.z);
}

/// Most corners within a cell's bounds lie deep inside its brush, or beside it.
bool mayBeNearAFace(const Outlines& outlines, const Vec3& point) {
    constexpr std::size_t mostWorthTrying = 16;
    if (outlines.faces.size() > mostWorthTrying)
        return true;
    bool near = false;
    for (const Outlines::Face& face : outlines.faces)
        near |=
            std::abs(glm::dot(face.plane->normal, point) - face.plane->offset) <= contactMargin * face.plane->weight;
    return near;
}

} // namespace

const Patch& Stitcher::stitch(const Outlines& own, std::span<const Outlines* const> around) {
    gatherSightings(own, around);
    orderSightings();
    points_.clear();
    rounded_.clear();
    placeOfOwn_.resize(own.corners.size());
    for (const Sighting& sighting : sightings_) {
        if (sighting.own != foreign)
            placeOfOwn_[sighting.own] = static_cast<std::uint32_t>(points_.size());
        points_.push_back(sighting.point);
        rounded_.push_back(sighting.point->onGrid() ? sighting.point->at : sighting.point->rounded());
    }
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

void Stitcher::gatherSightings(const Outlines& own, std::span<const Outlines* const> around) {
    sightings_.clear();
    for (std::uint32_t i = 0; i < own.corners.size(); ++i)
        sightings_.push_back({own.corners[i].key, &own.corners[i], i, own.corners[i].pinned});
    const Bounds reach = own.bounds.grown(contactMargin);
    const double firstKey = own.corners.front().key - contactMargin * glm::length(ExactPoint::sortDirection);
    const double lastKey = own.corners.back().key + contactMargin * glm::length(ExactPoint::sortDirection);
    for (const Outlines* other : around) {
        auto corner = std::ranges::lower_bound(other->corners, firstKey, {}, &ExactPoint::key);
        for (; corner != other->corners.end() && corner->key <= lastKey; ++corner)
            if (reach.contains(corner->at) && mayBeNearAFace(own, corner->at))
                sightings_.push_back({corner->key, &*corner, foreign, corner->pinned});
    }
}

/// Leaves one for each point, in the order of `compare`. The keys get that nearly right, so that one exact comparison
/// mostly finds a sighting its place or its twin.
void Stitcher::orderSightings() {
    std::ranges::sort(sightings_, {}, &Sighting::key);
    auto end = sightings_.begin();
    for (const Sighting next : sightings_) {
        auto place = end;
        int order = 1;
        for (; place != sightings_.begin(); --place) {
            order = compare(*next.point, *place[-1].point);
            if (order >= 0)
                break;
        }
        if (order == 0) {
            place[-1].own = std::min(place[-1].own, next.own);
            place[-1].pinned |= next.pinned;
        } else {
            std::move_backward(place, end, end + 1);
            *place = next;
            ++end;
        }
    }
    sightings_.erase(end, sightings_.end());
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
    if (sightings_[point].pinned)
        return point;
    const double keyReach = contactMargin * glm::length(ExactPoint::sortDirection);
    std::uint32_t first = point;
    while (first > 0 && sightings_[point].key - sightings_[first - 1].key <= keyReach)
        --first;
    std::uint32_t best = notYet;
    for (std::uint32_t other = first;
         other < points_.size() && sightings_[other].key - sightings_[point].key <= keyReach; ++other) {
        const Vec3 apart = rounded_[other] - rounded_[point];
        if (glm::dot(apart, apart) <= weldDistance * weldDistance &&
            (best == notYet ||
             weldRank(rounded_[other], sightings_[other].pinned) < weldRank(rounded_[best], sightings_[best].pinned)))
            best = other;
    }
    return best;
}

} // namespace mortise::csg
