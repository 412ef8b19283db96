#include "core/volume/hermite/block.h"

#include <cmath>

namespace mortise::volume {

Crossing Crossing::of(double at, const Vec3& normal, const Vec3& outward) {
    constexpr double snap = 1e-4;
    const double length = glm::length(normal);
    const Vec3 unit = length > 0 && std::isfinite(length) ? normal / length : outward;
    if (at < snap || at > 1 - snap)
        at = at < snap ? 0 : 1;
    return {unit, static_cast<float>(at), air};
}

std::optional<Matter> Block::uniform() const {
    if (std::memcmp(matter_.data(), matter_.data() + 1, matter_.size() - 1) != 0)
        return std::nullopt;
    return matter_.front();
}

void Block::paste(const Block& other) {
    copyMatter(other.lattice_, other.matter_, *this);
    const Int3 shift = (other.lattice_.first - lattice_.first) / lattice_.step;
    other.forEachEdge([&](const Edge& edge) {
        if (lattice_.holds(edge.point + shift))
            setCrossing(lattice_.indexOf(edge.point + shift), edge.axis, other.crossing(edge));
    });
}

void copyMatter(const Lattice& from, std::span<const Matter> source, Block& target) {
    const Lattice& to = target.lattice();
    const Int3 shift = (from.first - to.first) / to.step;
    const Int3 low = glm::max(shift, 0);
    const Int3 end = glm::min(shift + from.count, to.count);
    if (end.x <= low.x)
        return;
    forEachPoint(low, {low.x + 1, end.y, end.z}, [&](const Int3& row) {
        std::memcpy(&target.matter()[to.indexOf(row)], &source[from.indexOf(row - shift)],
                    static_cast<std::size_t>(end.x - low.x));
    });
}

} // namespace mortise::volume
