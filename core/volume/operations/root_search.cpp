#include "core/volume/operations/root_search.h"

#include <cmath>
#include <utility>

namespace mortise::volume {
namespace {

/// Newton's method along one edge, kept within a bracket. Places run from 0 to 1.
class RootSearch {
public:
    RootSearch(const Edge& edge, double atLower, double atUpper) : edge_(edge) {
        (atLower < 0 ? solid_ : open_) = {0, atLower};
        (atLower < 0 ? open_ : solid_) = {1, atUpper};
        at_ = secant();
    }

    [[nodiscard]] const Edge& edge() const { return edge_; }
    [[nodiscard]] double at() const { return at_; }

    /// Takes the value and the slope at `at()`, and moves on. True if it has arrived.
    bool step(double value, double slope) {
        constexpr double closeEnough = 1e-3;
        (value < 0 ? solid_ : open_) = {at_, value};
        openEndTried_ = openEndTried_ || value >= 0;
        if (value == 0 && slope != 0)
            return true;
        const double newton = at_ - value / slope;
        if ((newton - solid_.at) * (newton - open_.at) <= 0 && std::isfinite(slope))
            return std::abs(std::exchange(at_, newton) - newton) < closeEnough;
        // Inside a box, a nearer face may hide the one that the edge crosses. From outside, that one shows.
        at_ = openEndTried_ ? (solid_.at + open_.at) / 2 : open_.at;
        return false;
    }

private:
    struct Sample {
        double at = 0;
        double value = 0;
    };

    [[nodiscard]] double secant() const {
        return solid_.at + (open_.at - solid_.at) * (solid_.value / (solid_.value - open_.value));
    }

    Edge edge_;
    Sample solid_;
    Sample open_;
    double at_ = 0;
    bool openEndTried_ = false;
};

std::vector<RootSearch> beginSearches(const Block& block, const Field& field) {
    std::vector<Edge> edges;
    block.forEachEdge([&](const Edge& edge) { edges.push_back(edge); });
    std::vector<Vec3> ends;
    ends.reserve(2 * edges.size());
    for (const Edge& edge : edges) {
        ends.push_back(block.lattice().positionOf(edge.point));
        ends.push_back(block.lattice().positionOf(edge.point + unitAlong(edge.axis)));
    }
    std::vector<double> values(ends.size());
    field(ends, values, {});
    std::vector<RootSearch> searches;
    searches.reserve(edges.size());
    for (std::size_t i = 0; i < edges.size(); ++i)
        searches.emplace_back(edges[i], values[2 * i], values[2 * i + 1]);
    return searches;
}

} // namespace

void findCrossings(Block& block, const Field& field) {
    if (block.uniform())
        return;
    const Lattice& lattice = block.lattice();
    std::vector<RootSearch> searches = beginSearches(block, field);
    std::vector<Vec3> points(searches.size());
    std::vector<double> values(searches.size());
    std::vector<Vec3> gradients(searches.size());
    for (int step = 1; !searches.empty(); ++step) {
        const std::size_t count = searches.size();
        for (std::size_t i = 0; i < count; ++i) {
            Vec3 place = lattice.placeOf(searches[i].edge().point);
            place[searches[i].edge().axis] += searches[i].at() * lattice.step;
            points[i] = lattice.grid.toSpace(place);
        }
        field(std::span(points).first(count), values, gradients);
        std::size_t kept = 0;
        for (std::size_t i = 0; i < count; ++i) {
            const Edge& edge = searches[i].edge();
            if (searches[i].step(values[i], gradients[i][edge.axis] * lattice.spacing()) || step == mostRootSteps)
                block.setCrossing(edge, Crossing::of(searches[i].at(), gradients[i], edge.outward()));
            else
                searches[kept++] = searches[i];
        }
        searches.erase(searches.begin() + static_cast<std::ptrdiff_t>(kept), searches.end());
    }
}

} // namespace mortise::volume
