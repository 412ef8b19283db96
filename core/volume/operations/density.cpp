#include "core/volume/operations/density.h"

#include "core/volume/expression/batch.h"
#include "core/volume/expression/interval.h"
#include "core/volume/operations/root_search.h"

#include <algorithm>

namespace mortise::volume {
namespace {

Occupancy occupancyOver(const Expression& density, const Bounds& region) {
    const Interval range = rangeOf(density, region);
    if (range.low >= 0)
        return Occupancy::Air;
    return range.high < 0 ? Occupancy::Solid : Occupancy::Mixed;
}

/// Halves a box of points until its interval decides it, or it is cheaper to sample.
class MatterFiller {
public:
    MatterFiller(Block& block, const Expression& density, Matter matter)
        : block_(block), lattice_(block.lattice()), density_(density), matter_(matter) {}

    void fill() {
        divide(Int3(0), lattice_.count);
        sample();
    }

private:
    /// An interval costs about what forty samples do, and decides about every other box of this size.
    static constexpr int fewestWorthAnInterval = 160;
    static constexpr std::size_t pointsAtOnce = 1024;

    void divide(const Int3& low, const Int3& end) {
        const Occupancy occupancy = occupancyOver(density_, {lattice_.positionOf(low), lattice_.positionOf(end - 1)});
        const Int3 count = end - low;
        if (occupancy == Occupancy::Solid) {
            forEachPoint(low, {low.x + 1, end.y, end.z}, [&](const Int3& row) {
                std::fill_n(&block_.matter()[lattice_.indexOf(row)], count.x, matter_);
            });
        } else if (occupancy == Occupancy::Mixed && count.x * count.y * count.z < fewestWorthAnInterval) {
            queue(low, end);
        } else if (occupancy == Occupancy::Mixed) {
            const Int3 half = glm::max((count + 1) / 2, 4);
            forEachPoint(Int3(0), (count + half - 1) / half,
                         [&](const Int3& part) { divide(low + part * half, glm::min(low + (part + 1) * half, end)); });
        }
    }

    void queue(const Int3& low, const Int3& end) {
        forEachPoint(low, end, [&](const Int3& point) {
            points_[waiting_] = lattice_.positionOf(point);
            indices_[waiting_++] = lattice_.indexOf(point);
        });
        if (waiting_ >= pointsAtOnce)
            sample();
    }

    void sample() {
        evaluate(density_, std::span(points_).first(waiting_), values_);
        const std::span<Matter> matter = block_.matter();
        for (std::size_t i = 0; i < waiting_; ++i)
            matter[indices_[i]] = values_[i] < 0 ? matter_ : air;
        waiting_ = 0;
    }

    template <typename Value>
    using Queue = std::array<Value, pointsAtOnce + fewestWorthAnInterval>;

    Block& block_;
    Lattice lattice_;
    const Expression& density_;
    Matter matter_;
    std::size_t waiting_ = 0;
    Queue<Vec3> points_;
    Queue<int> indices_;
    Queue<double> values_;
};

class DensitySource final : public Source {
public:
    DensitySource(Expression density, Matter matter, const Bounds& bounds)
        : density_(std::move(density)), matter_(matter) {
        footprint_ = {.bounds = bounds, .cost = density_.cost()};
    }

    void fill(Block& block) const override {
        fillMatter(block, density_, matter_);
        findCrossings(block, density_);
    }

    [[nodiscard]] Occupancy occupancyOf(const Bounds& region) const override { return occupancyOver(density_, region); }

private:
    Expression density_;
    Matter matter_;
};

} // namespace

SharedSource densitySource(Expression density, Matter matter, const Bounds& bounds) {
    return std::make_shared<DensitySource>(std::move(density), matter, bounds);
}

void fillMatter(Block& block, const Expression& density, Matter matter) {
    MatterFiller(block, density, matter).fill();
}

void findCrossings(Block& block, const Expression& density) {
    findCrossings(block, [&](std::span<const Vec3> points, std::span<double> values, std::span<Vec3> gradients) {
        evaluate(density, points, values, gradients);
    });
}

} // namespace mortise::volume
