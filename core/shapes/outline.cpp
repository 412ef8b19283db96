#include "core/shapes/outline.h"

#include "core/geometry/limits.h"
#include "core/geometry/triangulator.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace mortise {
namespace {

using Ring = std::vector<Vec2>;
using Edge = OutlinePart::Edge;

/// Parts of an outline that come nearer than this, in metres, meet.
constexpr double leastGap = 1e-4;

double crossOf(const Vec2& a, const Vec2& b) {
    return a.x * b.y - a.y * b.x;
}

double distanceToSegment(const Vec2& point, const Vec2& a, const Vec2& b) {
    const double share = a == b ? 0 : std::clamp(glm::dot(point - a, b - a) / glm::dot(b - a, b - a), 0.0, 1.0);
    return glm::distance(point, glm::mix(a, b, share));
}

/// Drops repeated points, and those in the middle of a straight edge.
Ring withTrueCorners(Ring ring) {
    for (std::size_t i = ring.size(); i-- > 0 && ring.size() > 2;)
        if (distanceToSegment(ring[i], ring[(i + ring.size() - 1) % ring.size()], ring[(i + 1) % ring.size()]) < 1e-9)
            ring.erase(ring.begin() + static_cast<std::ptrdiff_t>(i));
    return ring;
}

bool encloses(const Ring& ring, const Vec2& point) {
    bool inside = false;
    Vec2 from = ring.back();
    for (const Vec2& to : ring) {
        if ((from.y > point.y) != (to.y > point.y) && (crossOf(to - from, point - from) > 0) == (to.y > from.y))
            inside = !inside;
        from = to;
    }
    return inside;
}

bool runsAnticlockwise(const Ring& ring) {
    double area = 0;
    for (std::size_t i = 2; i < ring.size(); ++i)
        area += crossOf(ring[i - 1] - ring[0], ring[i] - ring[0]);
    return area > 0;
}

/// The corners of all rings, each with the edge that leaves it and has the region on its left.
struct Border {
    std::vector<Vec2> corners;
    std::vector<std::uint32_t> next;
    std::vector<Edge> edges;

    void add(Ring ring, bool hole) {
        if (runsAnticlockwise(ring) == hole)
            std::ranges::reverse(ring);
        const std::size_t first = corners.size();
        for (std::size_t i = 0; i < ring.size(); ++i) {
            corners.push_back(ring[i]);
            next.push_back(static_cast<std::uint32_t>(first + (i + 1) % ring.size()));
            edges.push_back(hole ? Edge::Hole : Edge::Outer);
        }
    }

    [[nodiscard]] bool meetsItself() const {
        const auto straddles = [&](std::size_t edge, std::size_t other) {
            const Vec2 along = corners[next[other]] - corners[other];
            return crossOf(along, corners[edge] - corners[other]) *
                       crossOf(along, corners[next[edge]] - corners[other]) <
                   -1e-24;
        };
        for (std::size_t a = 0; a < corners.size(); ++a)
            for (std::size_t b = 0; b < corners.size(); ++b)
                if (b != a && b != next[a] &&
                    (distanceToSegment(corners[b], corners[a], corners[next[a]]) < leastGap ||
                     (straddles(a, b) && straddles(b, a))))
                    return true;
        return false;
    }
};

Border borderOf(const Outline& outline, const std::string& name, int sides) {
    std::vector<Ring> rings;
    std::size_t points = 0;
    for (const auto& given : outline) {
        if (std::ranges::any_of(given, [](const OutlinePoint& point) { return std::abs(point.arc) > 359; }))
            throw SenselessParameter(name, shapeText("has an arc of more than 359 degrees"));
        const Ring ring = flattened(given, sides);
        points += ring.size();
        if (points > mostOutlinePoints)
            throw SenselessParameter(name, shapeText("has more points than the limit of 2,048"));
        if (std::ranges::any_of(ring,
                                [](const Vec2& p) { return largestComponent({glm::abs(p), 0}) > limits::coordinate; }))
            throw SenselessParameter(name, shapeText("passes the limit on coordinates"));
        rings.push_back(withTrueCorners(ring));
    }
    if (rings.empty() || std::ranges::any_of(rings, [](const Ring& ring) { return ring.size() < 3; }))
        throw SenselessParameter(name, shapeText("needs three corners that are not in line"));

    Border border;
    for (const Ring& ring : rings) {
        const auto around = [&](const Ring& other) { return &other != &ring && encloses(other, ring[0]); };
        border.add(ring, std::ranges::count_if(rings, around) % 2 == 1);
    }
    if (border.meetsItself())
        throw SenselessParameter(name, shapeText("crosses or touches itself"));
    return border;
}

using Loop = std::vector<std::uint32_t>;

std::vector<Loop> trianglesOf(const Border& border) {
    const std::size_t count = border.corners.size();
    std::vector<std::array<ExactPlane, 3>> planes(count);
    std::vector<ExactPoint> points(count);
    for (std::size_t i = 0; i < count; ++i) {
        const Vec3 corner(border.corners[i], 0);
        for (int axis = 0; axis < 3; ++axis)
            planes[i][axis] = ExactPlane::nearest(Plane::through(corner, glm::dmat3(1)[axis]));
        points[i] = ExactPoint::meet(planes[i][0], planes[i][1], planes[i][2]);
    }
    Loop order(count);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, [&](std::uint32_t a, std::uint32_t b) { return compare(points[a], points[b]) < 0; });

    std::vector<const ExactPoint*> exact(count);
    std::vector<Vec3> rounded(count);
    Loop rank(count);
    for (std::uint32_t i = 0; i < count; ++i) {
        exact[i] = &points[order[i]];
        rounded[i] = exact[i]->rounded();
        rank[order[i]] = i;
    }
    std::vector<Triangulator::Edge> edges(count);
    for (std::size_t i = 0; i < count; ++i)
        edges[i] = {rank[i], rank[border.next[i]]};

    Triangulator triangulator;
    std::vector<Loop> triangles;
    for (const auto& [corners, marked] : triangulator.fill(edges, {exact, rounded}, Projection{}))
        triangles.push_back({order[corners[0]], order[corners[1]], order[corners[2]]});
    return triangles;
}

/// Removes each diagonal that leaves a convex loop, the longest first. A loop that is merged away is left empty.
void mergeLoops(std::vector<Loop>& loops, const std::vector<Vec2>& corners) {
    using Side = std::pair<std::uint32_t, std::uint32_t>;
    std::map<Side, std::size_t> loopOf;
    const auto enter = [&](std::size_t loop) {
        for (std::size_t i = 0; i < loops[loop].size(); ++i)
            loopOf[{loops[loop][i], loops[loop][(i + 1) % loops[loop].size()]}] = loop;
    };
    for (std::size_t loop = 0; loop < loops.size(); ++loop)
        enter(loop);
    std::vector<Side> diagonals;
    for (const auto& [side, loop] : loopOf)
        if (side.first < side.second && loopOf.contains({side.second, side.first}))
            diagonals.push_back(side);
    std::ranges::stable_sort(diagonals, std::greater(), [&](const Side& side) {
        return glm::distance(corners[side.first], corners[side.second]);
    });

    // A straight corner stays divided: its two edges may be different surfaces.
    const auto turnsLeft = [&](std::uint32_t a, std::uint32_t b, std::uint32_t c) {
        return crossOf(glm::normalize(corners[b] - corners[a]), glm::normalize(corners[c] - corners[b])) > 1e-9;
    };
    for (const auto& [from, to] : diagonals) {
        const std::size_t kept = loopOf[{from, to}];
        Loop& one = loops[kept];
        Loop& other = loops[loopOf[{to, from}]];
        std::ranges::rotate(one, std::ranges::find(one, to));
        std::ranges::rotate(other, std::ranges::find(other, from));
        if (!turnsLeft(one[one.size() - 2], from, other[1]) || !turnsLeft(other[other.size() - 2], to, one[1]))
            continue;
        one.insert(one.end(), other.begin() + 1, other.end() - 1);
        other.clear();
        enter(kept);
    }
}

} // namespace

std::vector<Vec2> flattened(std::span<const OutlinePoint> ring, int sides) {
    std::vector<Vec2> points;
    for (std::size_t i = 0; i < ring.size(); ++i) {
        const auto& [from, arc] = ring[i];
        points.push_back(from);
        const int steps = static_cast<int>(std::ceil(std::abs(arc) * sides / 360 - 1e-9));
        if (steps < 2)
            continue;
        const Vec2 half = (ring[(i + 1) % ring.size()].at - from) * 0.5;
        const Vec2 halfTurn = cosineAndSine(arc / 2);
        const Vec2 spoke = -half - Vec2(-half.y, half.x) * (halfTurn.x / halfTurn.y);
        for (int step = 1; step < steps; ++step) {
            const Vec2 turn = cosineAndSine(arc * step / steps);
            points.push_back(from - spoke + spoke * turn.x + Vec2(-spoke.y, spoke.x) * turn.y);
        }
    }
    return points;
}

std::vector<OutlinePart> convexPartsOf(const Parameters& parameters, const std::string& name, int sides) {
    const Border border = borderOf(parameters.outline(name), name, sides);
    std::vector<Loop> loops = trianglesOf(border);
    mergeLoops(loops, border.corners);
    std::erase(loops, Loop{});

    std::vector<OutlinePart> parts;
    for (const Loop& loop : loops) {
        OutlinePart& part = parts.emplace_back();
        for (std::size_t i = 0; i < loop.size(); ++i) {
            part.corners.push_back(border.corners[loop[i]]);
            const bool onBorder = border.next[loop[i]] == loop[(i + 1) % loop.size()];
            part.edges.push_back(onBorder ? border.edges[loop[i]] : Edge::Joint);
        }
    }
    return parts;
}

Outline stretched(Outline outline, const Vec2& factors) {
    for (auto& ring : outline)
        for (OutlinePoint& point : ring)
            point.at *= factors;
    return outline;
}

} // namespace mortise
