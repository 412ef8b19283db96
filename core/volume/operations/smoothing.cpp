#include "core/volume/operations/smoothing.h"

#include <algorithm>

namespace mortise::volume {
namespace {

/// In voxels. A point's mean plane is of the crossings within this, and an edge needs both its ends.
constexpr int smoothingReach = 4;
constexpr double kernelRadius = 2.75;

/// What the crossings near a point say of it. Lengths are in voxels, from the point.
struct Surroundings {
    double weight = 0;
    Vec3 offset{0};
    Vec3 normal{0};
    /// To the nearest tangent plane of the point's own edges.
    double clearance = 1;
    Matter nearestMatter = air;
    double nearestWeight = 0;
};

std::vector<Surroundings> survey(const Block& block) {
    const Lattice& lattice = block.lattice();
    std::vector<Surroundings> all(lattice.size());
    block.forEachEdge([&](const Edge& edge) {
        if (!edge.onSurface())
            return;
        const Crossing& crossing = block.crossing(edge);
        const Vec3 along = Vec3(unitAlong(edge.axis)) * static_cast<double>(crossing.at);
        const Int3 low = glm::max(edge.point - 2, 0);
        forEachPoint(low, glm::min(edge.point + 3 + unitAlong(edge.axis), lattice.count), [&](const Int3& point) {
            const Vec3 offset = Vec3(edge.point - point) + along;
            const double nearness = 1 - glm::dot(offset, offset) / (kernelRadius * kernelRadius);
            if (nearness <= 0)
                return;
            Surroundings& here = all[lattice.indexOf(point)];
            const double weight = nearness * nearness;
            here.weight += weight;
            here.offset += offset * weight;
            here.normal += Vec3(crossing.normal) * weight;
            if (point == edge.point || point == edge.point + unitAlong(edge.axis))
                here.clearance = std::min(here.clearance, std::abs(glm::dot(offset, Vec3(crossing.normal))));
            if (weight > here.nearestWeight) {
                here.nearestWeight = weight;
                here.nearestMatter = block.skinOf(edge);
            }
        });
    });
    return all;
}

class Smoothing final : public Stage {
public:
    Smoothing(const Vec3& centre, double radius, double voxel) : centre_(centre), radius_(radius) {
        footprint_ = {Bounds{centre, centre}.grown(radius + voxel), smoothingReach, 50};
    }

    void apply(Block& block) const override {
        if (block.uniform())
            return;
        const Lattice& lattice = block.lattice();
        const std::vector<Surroundings> all = survey(block);
        std::vector<double> distances(lattice.size());
        Block next(lattice);
        forEachPoint(Int3(0), lattice.count, [&](const Int3& point) {
            const int index = lattice.indexOf(point);
            const Matter matter = block.matter()[index];
            const double strength = strengthAt(lattice, point, all[index]);
            distances[index] = distanceAfter(all[index], matter != air, strength);
            const Matter solid = matter != air ? matter : all[index].nearestMatter;
            next.matter()[index] = strength == 0 ? matter : (distances[index] < 0 ? solid : air);
        });
        next.forEachEdge([&](const Edge& edge) { next.setCrossing(edge, crossingAfter(block, edge, all, distances)); });
        block = std::move(next);
    }

    [[nodiscard]] Occupancy after(Occupancy before, const Bounds&) const override { return before; }

private:
    /// Nothing where the normals nearby cancel, as on both sides of a thin wall.
    [[nodiscard]] double strengthAt(const Lattice& lattice, const Int3& point, const Surroundings& here) const {
        const double out = glm::distance(lattice.positionOf(point), centre_) / radius_;
        if (out >= 1 || glm::length(here.normal) <= 0.1 * here.weight)
            return 0;
        return std::min(1.0, 1.5 * (1 - out * out));
    }

    /// Signed, from the surface.
    static double distanceAfter(const Surroundings& here, bool solid, double strength) {
        const double before = solid ? -here.clearance : here.clearance;
        if (strength == 0)
            return before;
        return glm::mix(before, -glm::dot(here.offset / here.weight, glm::normalize(here.normal)), strength);
    }

    [[nodiscard]] Crossing crossingAfter(const Block& old, const Edge& edge, std::span<const Surroundings> all,
                                         std::span<const double> distances) const {
        const Lattice& lattice = old.lattice();
        const int upper = edge.index + lattice.strides()[edge.axis];
        const Edge before = old.edge(edge.point, edge.axis);
        const double strength = std::max(strengthAt(lattice, edge.point, all[edge.index]),
                                         strengthAt(lattice, edge.point + unitAlong(edge.axis), all[upper]));
        const bool unchanged = before.lower == edge.lower && before.upper == edge.upper;
        if (unchanged && (strength == 0 || !edge.onSurface()))
            return old.crossing(before);
        const double drop = distances[edge.index] - distances[upper];
        const double at = edge.onSurface() && drop != 0 ? distances[edge.index] / drop : 0.5;
        const Crossing moved =
            Crossing::of(at, glm::mix(all[edge.index].normal, all[upper].normal, at), edge.outward());
        if (!unchanged)
            return moved;
        const Crossing& was = old.crossing(before);
        return Crossing::of(glm::mix(was.at, moved.at, strength), glm::mix(was.normal, moved.normal, strength),
                            edge.outward());
    }

    Vec3 centre_;
    double radius_;
};

} // namespace

SharedStage smoothingStage(const Vec3& centre, double radius, double voxel) {
    return std::make_shared<Smoothing>(centre, radius, voxel);
}

} // namespace mortise::volume
