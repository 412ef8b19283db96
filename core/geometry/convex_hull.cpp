#include "core/geometry/convex_hull.h"

#include "core/geometry/limits.h"
#include "core/geometry/magnitudes.h"
#include "core/geometry/wide_plane.h"

#include <algorithm>
#include <numeric>
#include <optional>

namespace mortise {
namespace {

/// The hull's triangles, found by adding one point at a time. The points are first put on a fine grid of their own,
/// so that every decision is exact in 128 bits: 39 for a difference, 79 for a normal, 120 for a height.
class HullTriangles {
public:
    using Corners = std::array<std::uint32_t, 3>;

    HullTriangles(std::span<const Vec3> points, const Bounds& bounds) {
        const double scale = std::ldexp(1.0, 37 - std::ilogb(largestComponent(bounds.size())));
        grid_.reserve(points.size());
        for (const Vec3& point : points)
            grid_.emplace_back((point - bounds.low) * scale + 0.5);

        // Outer points first, so that few triangles are made only to be buried.
        std::vector<std::uint32_t> order(points.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::sort(order, {}, [&, centre = bounds.centre()](std::uint32_t i) {
            return std::pair(-glm::dot(points[i] - centre, points[i] - centre), i);
        });
        if (!startFromTetrahedron(order))
            return;
        for (const std::uint32_t point : order)
            if (triangles_.size() <= 8 * limits::planesPerBrush)
                add(point);
    }

    [[nodiscard]] std::vector<Corners> corners() const {
        std::vector<Corners> all;
        all.reserve(triangles_.size());
        for (const Triangle& triangle : triangles_)
            all.push_back(triangle.corners);
        return all;
    }

private:
    using Whole = glm::vec<3, std::int64_t>;
    struct Triangle {
        Corners corners;
        std::array<Int128, 3> normal;
    };

    [[nodiscard]] Triangle triangle(std::uint32_t a, std::uint32_t b, std::uint32_t c) const {
        const Whole p = grid_[b] - grid_[a];
        const Whole q = grid_[c] - grid_[a];
        return {{a, b, c},
                {Int128{p.y} * q.z - Int128{p.z} * q.y, Int128{p.z} * q.x - Int128{p.x} * q.z,
                 Int128{p.x} * q.y - Int128{p.y} * q.x}};
    }

    [[nodiscard]] Int128 height(const Triangle& base, std::uint32_t point) const {
        const Whole p = grid_[point] - grid_[base.corners[0]];
        return base.normal[0] * p.x + base.normal[1] * p.y + base.normal[2] * p.z;
    }

    bool startFromTetrahedron(std::span<const std::uint32_t> order) {
        const std::uint32_t a = order.front();
        const auto b = std::ranges::find_if(order, [&](std::uint32_t i) { return grid_[i] != grid_[a]; });
        const auto c = std::find_if(
            b, order.end(), [&](std::uint32_t i) { return triangle(a, *b, i).normal != std::array<Int128, 3>{}; });
        const auto d =
            std::find_if(c, order.end(), [&](std::uint32_t i) { return height(triangle(a, *b, *c), i) != 0; });
        if (d == order.end())
            return false;
        triangles_.reserve(2 * order.size());
        screens_.reserve(2 * order.size());
        addTriangle(a, *b, *c);
        addTriangle(a, *c, *b);
        add(*d);
        return true;
    }

    void addTriangle(std::uint32_t a, std::uint32_t b, std::uint32_t c) {
        triangles_.push_back(triangle(a, b, c));
        const Vec3 p(grid_[b] - grid_[a]);
        const Vec3 q(grid_[c] - grid_[a]);
        // Coordinates stay under 2^38, so rounding moves a height by under a quarter of this.
        const double slack = 0x1p-6 * largestComponent(magnitudes(p)) * largestComponent(magnitudes(q));
        screens_.push_back(Plane::through(Vec3(grid_[a]), glm::cross(p, q)));
        screens_.back().offset -= slack;
    }

    void add(std::uint32_t point) {
        horizon_.clear();
        const Vec3 at(grid_[point]);
        for (std::size_t i = 0; i < triangles_.size();) {
            if (screens_[i].heightOf(at) < 0 || height(triangles_[i], point) <= 0) {
                ++i;
                continue;
            }
            const Corners corners = triangles_[i].corners;
            for (std::size_t edge = 0; edge < 3; ++edge)
                toggleOnHorizon(corners[edge], corners[(edge + 1) % 3]);
            triangles_[i] = triangles_.back();
            triangles_.pop_back();
            screens_[i] = screens_.back();
            screens_.pop_back();
        }
        for (const auto& [from, to] : horizon_)
            addTriangle(from, to, point);
    }

    void toggleOnHorizon(std::uint32_t from, std::uint32_t to) {
        const auto opposite = std::ranges::find(horizon_, std::pair(to, from));
        if (opposite == horizon_.end()) {
            horizon_.emplace_back(from, to);
        } else {
            *opposite = horizon_.back();
            horizon_.pop_back();
        }
    }

    std::vector<Whole> grid_;
    std::vector<Triangle> triangles_;
    /// For each triangle, a plane in doubles that lies surely behind it. It spares nearly all of the exact tests.
    std::vector<Plane> screens_;
    std::vector<std::pair<std::uint32_t, std::uint32_t>> horizon_;
};

} // namespace

std::vector<Plane> convexHull(std::span<const Vec3> points) {
    Bounds bounds;
    for (const Vec3& point : points)
        bounds.include(point);
    const double extent = largestComponent(bounds.size());
    if (points.size() < 4 || !std::isfinite(extent) || extent < 1 / stepsPerMetre)
        return {};

    struct Candidate {
        HullTriangles::Corners corners;
        Vec3 normal;
        double area;
    };
    const std::vector<HullTriangles::Corners> triangles = HullTriangles(points, bounds).corners();
    std::vector<Candidate> candidates;
    candidates.reserve(triangles.size());
    for (const auto& corners : triangles) {
        const Vec3 normal =
            glm::cross(points[corners[1]] - points[corners[0]], points[corners[2]] - points[corners[0]]);
        candidates.push_back({corners, normal, glm::length(normal)});
    }
    // Noise breaks a flat face into triangles, some of them needles that point anywhere. The largest speaks for all.
    std::ranges::sort(candidates, {}, [](const Candidate& c) { return std::pair(-c.area, c.corners); });

    const double flatness = std::max(1e-7, extent * 1e-10);
    std::vector<Plane> planes;
    for (const Candidate& candidate : candidates) {
        const auto holds = [&](const Plane& plane) {
            return std::ranges::all_of(candidate.corners,
                                       [&](std::uint32_t i) { return plane.heightOf(points[i]) > -flatness; });
        };
        if (candidate.area > 0 && planes.size() <= limits::planesPerBrush && std::ranges::none_of(planes, holds))
            planes.push_back(Plane::through(points[candidate.corners[0]], candidate.normal / candidate.area));
    }
    if (planes.size() < 4)
        planes.clear();
    return planes;
}

} // namespace mortise
