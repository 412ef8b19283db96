#include "core/geometry/triangulator.h"

#include <algorithm>
#include <tuple>

namespace mortise {
namespace {

std::uint32_t nextSide(std::uint32_t side) {
    return side % 3 == 2 ? side - 2 : side + 1;
}

} // namespace

std::span<const Triangulator::Triangle> Triangulator::fill(std::span<const Edge> edges, const Points& points,
                                                           Projection projection) {
    points_ = points;
    projection_ = projection;
    spans_.clear();
    stops_.clear();
    for (const Edge& edge : edges) {
        spans_.push_back(
            {std::min(edge.from, edge.to), std::max(edge.from, edge.to), edge.marked ? markedEdge : plainEdge});
        stops_.push_back(edge.from);
    }
    std::ranges::sort(spans_, {}, &Span::left);
    std::ranges::sort(stops_);
    stops_.erase(std::unique(stops_.begin(), stops_.end()), stops_.end());

    links_.clear();
    across_.clear();
    sideStart_.clear();
    opposite_.clear();
    auto first = spans_.begin();
    for (const Index point : stops_) {
        const auto end = std::find_if(first, spans_.end(), [&](const Span& span) { return span.left != point; });
        sweepTo(point, {first, end});
        first = end;
    }
    flipToDelaunay();

    triangles_.resize(sideStart_.size() / 3);
    for (std::size_t side = 0; Triangle & triangle : triangles_) {
        triangle = {};
        for (std::size_t i = 0; i < 3; ++i, ++side) {
            triangle.corners[i] = sideStart_[side];
            triangle.marked |= static_cast<unsigned>(opposite_[side] == markedEdge) << i;
        }
    }
    return triangles_;
}

std::span<const Triangulator::Triangle> Triangulator::fillConvex(std::span<const Edge> edges, const Points& points,
                                                                 Projection projection) {
    if (edges.size() > 4)
        return fill(edges, points, projection);
    points_ = points;
    projection_ = projection;
    const auto corner = [&](const Edge& a, const Edge& b, bool marked) {
        return Triangle{{a.from, b.from, b.to}, static_cast<std::uint8_t>(a.marked | b.marked << 1 | marked << 2)};
    };
    if (edges.size() == 3) {
        triangles_ = {corner(edges[0], edges[1], edges[2].marked)};
    } else if (inCircle(edges[0].from, edges[1].from, edges[2].from, edges[3].from)) {
        triangles_ = {corner(edges[1], edges[2], false), corner(edges[3], edges[0], false)};
    } else {
        triangles_ = {corner(edges[0], edges[1], false), corner(edges[2], edges[3], false)};
    }
    return triangles_;
}

void Triangulator::sweepTo(Index point, std::span<Span> starting) {
    if (starting.size() > 1)
        std::ranges::sort(starting, [&](const Span& a, const Span& b) { return turnOf(point, a.right, b.right) > 0; });
    const auto [first, end] = endingAt(point);
    const bool filledBelow = first % 2 == 1;
    const bool filledAbove = end % 2 == 1;

    // The point's links at the top of the chain below it, and at the bottom of the chain above it.
    Index under = none;
    Index over = none;
    if (first == end && filledBelow) {
        std::tie(under, over) = splitChain(crossed_[first - 1].link, point);
    } else {
        if (filledBelow)
            under = extendUp(crossed_[first].link, point, newSegment(crossed_[first].span.kind));
        for (std::size_t floor = first + (filledBelow ? 1 : 0); floor + 1 < end; floor += 2)
            closeChain(crossed_[floor], crossed_[floor + 1], point);
        if (filledAbove)
            over = extendDown(crossed_[end - 1].link, point, newSegment(crossed_[end - 1].span.kind));
    }
    if (starting.empty() && filledBelow) {
        links_[under].above = links_[over].above;
        links_[under].segment = links_[over].segment;
        links_[links_[over].above].below = under;
    }

    const auto place = crossed_.begin() + static_cast<std::ptrdiff_t>(first);
    if (end - first > starting.size())
        crossed_.erase(place, place + static_cast<std::ptrdiff_t>(end - first - starting.size()));
    else
        crossed_.insert(place, starting.size() - (end - first), Crossed{});
    for (std::size_t i = 0; i < starting.size(); ++i) {
        // A floor and the ceiling over it share their first link.
        if ((first + i) % 2 == 0)
            under = i + 1 == starting.size() ? over : newLink(point);
        crossed_[first + i] = {starting[i], under};
    }
}

/// The run of crossed edges that end at the point; if none does, the empty run at its height.
std::pair<std::size_t, std::size_t> Triangulator::endingAt(Index point) const {
    const auto endsHere = [&](const Crossed& edge) { return edge.span.right == point; };
    auto first = std::ranges::find_if(crossed_, endsHere);
    auto end = std::find_if_not(first, crossed_.end(), endsHere);
    if (first == end) {
        const auto isBelow = [&](const Crossed& edge) { return turnOf(edge.span.left, edge.span.right, point) > 0; };
        first = end = std::ranges::partition_point(crossed_, isBelow);
    }
    return {first - crossed_.begin(), end - crossed_.begin()};
}

/// A point in the middle of an interval can see the foremost link of its chain.
std::pair<Triangulator::Index, Triangulator::Index> Triangulator::splitChain(Index bottom, Index point) {
    Index foremost = bottom;
    while (links_[foremost].above != none && links_[links_[foremost].above].point > links_[foremost].point)
        foremost = links_[foremost].above;
    const Index twin = newLink(links_[foremost].point);
    links_[twin].above = links_[foremost].above;
    links_[twin].segment = links_[foremost].segment;
    if (links_[twin].above != none) {
        links_[links_[twin].above].below = twin;
    } else {
        const auto isCeiling = [&](const Crossed& edge) { return edge.link == foremost; };
        std::find_if(crossed_.rbegin(), crossed_.rend(), isCeiling)->link = twin;
    }
    const Index diagonal = newSegment(unfilled);
    const Index under = extendUp(foremost, point, diagonal);
    return {under, extendDown(twin, point, diagonal)};
}

void Triangulator::closeChain(const Crossed& floor, const Crossed& ceiling, Index point) {
    const Index link = extendDown(floor.link, point, newSegment(floor.span.kind));
    join(across_[links_[link].segment], ceiling.span.kind);
}

Triangulator::Index Triangulator::extendUp(Index top, Index point, Index segment) {
    const Index link = newLink(point);
    links_[link].below = top;
    links_[top].above = link;
    links_[top].segment = segment;
    while (isEar(links_[link].below))
        cutEar(links_[link].below);
    return link;
}

Triangulator::Index Triangulator::extendDown(Index bottom, Index point, Index segment) {
    const Index link = newLink(point);
    links_[link].above = bottom;
    links_[link].segment = segment;
    links_[bottom].below = link;
    while (isEar(links_[link].above))
        cutEar(links_[link].above);
    return link;
}

bool Triangulator::isEar(Index link) const {
    const Link& tip = links_[link];
    return tip.below != none && tip.above != none &&
           turnOf(links_[tip.below].point, links_[tip.above].point, tip.point) > 0;
}

void Triangulator::cutEar(Index link) {
    const Link tip = links_[link];
    Link& below = links_[tip.below];
    const auto side = static_cast<Index>(sideStart_.size());
    for (const Index point : {below.point, links_[tip.above].point, tip.point}) {
        sideStart_.push_back(point);
        opposite_.push_back(unfilled);
    }
    attach(side + 1, tip.segment);
    attach(side + 2, below.segment);
    below.above = tip.above;
    below.segment = newSegment(side);
    links_[tip.above].below = tip.below;
}

Triangulator::Index Triangulator::newLink(Index point) {
    links_.push_back({point});
    return static_cast<Index>(links_.size() - 1);
}

Triangulator::Index Triangulator::newSegment(Index across) {
    across_.push_back(across);
    return static_cast<Index>(across_.size() - 1);
}

void Triangulator::attach(Index triangleSide, Index segment) {
    if (across_[segment] == unfilled)
        across_[segment] = triangleSide;
    else
        join(triangleSide, across_[segment]);
}

void Triangulator::join(Index triangleSide, Index across) {
    opposite_[triangleSide] = across;
    if (across < markedEdge)
        opposite_[across] = triangleSide;
}

/// Lawson's flips. Each lowers the triangles when lifted onto a paraboloid, so they come to an end.
void Triangulator::flipToDelaunay() {
    for (Index side = 0; side < opposite_.size(); ++side)
        if (opposite_[side] < side)
            suspects_.push_back(side);
    while (!suspects_.empty()) {
        const Index ab = suspects_.back();
        suspects_.pop_back();
        const Index ba = opposite_[ab];
        if (ba >= markedEdge)
            continue;
        const Index bc = nextSide(ab);
        const Index ca = nextSide(bc);
        const Index ad = nextSide(ba);
        const Index db = nextSide(ad);
        const Index a = sideStart_[ab];
        const Index b = sideStart_[bc];
        const Index c = sideStart_[ca];
        const Index d = sideStart_[db];
        if (!inCircle(a, b, c, d) || turnOf(d, b, c) <= 0 || turnOf(c, a, d) <= 0)
            continue;
        sideStart_[ab] = d;
        sideStart_[ba] = c;
        const Index acrossCa = opposite_[ca];
        join(ab, opposite_[db]);
        join(ba, acrossCa);
        join(ca, db);
        for (const Index side : {ab, bc, ba, ad})
            if (opposite_[side] < markedEdge)
                suspects_.push_back(side);
    }
}

/// Whether d is surely inside the circle through a, b and c.
bool Triangulator::inCircle(Index a, Index b, Index c, Index d) const {
    const Vec2 origin = projection_(points_.rounded[d]);
    const Vec2 p = projection_(points_.rounded[a]) - origin;
    const Vec2 q = projection_(points_.rounded[b]) - origin;
    const Vec2 r = projection_(points_.rounded[c]) - origin;
    const Vec3 lifted{glm::dot(p, p), glm::dot(q, q), glm::dot(r, r)};
    const Vec3 forward{q.x * r.y, r.x * p.y, p.x * q.y};
    const Vec3 backward{q.y * r.x, r.y * p.x, p.y * q.x};
    return glm::dot(lifted, forward - backward) > 1e-14 * glm::dot(lifted, magnitudes(forward) + magnitudes(backward));
}

} // namespace mortise
