#include "ui/render/material_blend.h"

#include "core/shapes/mesh_shape.h"

#include <algorithm>
#include <numeric>

namespace mortise::ui {

MaterialBlend::MaterialBlend(const Patch& patch, const MeshShape& shape) {
    for (const Patch::Triangle& triangle : patch.triangles)
        if (const std::uint32_t material = shape.styles[triangle.face].material;
            std::ranges::count(used_, material) == 0)
            used_.push_back(material);
    std::ranges::sort(used_);
    areas_.resize(patch.positions.size() * used_.size());
    for (const Patch::Triangle& triangle : patch.triangles) {
        const auto [a, b, c] = triangle.corners;
        const std::vector<Vec3>& at = patch.positions;
        const double area = glm::length(glm::cross(at[b] - at[a], at[c] - at[a])) + 1e-12;
        const std::size_t used = std::ranges::find(used_, shape.styles[triangle.face].material) - used_.begin();
        for (const std::uint32_t corner : triangle.corners)
            areas_[corner * used_.size() + used] += static_cast<float>(area);
    }
}

float MaterialBlend::shareAt(std::uint32_t corner, std::size_t used) const {
    const std::span<const float> areas = std::span(areas_).subspan(corner * used_.size(), used_.size());
    return areas[used] / std::accumulate(areas.begin(), areas.end(), 0.0F);
}

std::span<const MaterialBlend::Coat> MaterialBlend::coatsOf(const Patch::Triangle& triangle) {
    // The second coat has the first one's lead, marked by this much more.
    constexpr float secondCoat = 10;
    const auto [a, b, c] = triangle.corners;
    std::array<std::pair<float, std::size_t>, 2> largest{};
    for (std::size_t used = 0; used < used_.size(); ++used) {
        largest[1] = std::max(largest[1], {shareAt(a, used) + shareAt(b, used) + shareAt(c, used), used});
        if (largest[1] > largest[0])
            std::swap(largest[0], largest[1]);
    }
    if (largest[1].first == 0) {
        coats_[0] = {used_[largest[0].second], {1, 1, 1}};
        return std::span(coats_).first(1);
    }
    const auto [first, second] = std::minmax(largest[0].second, largest[1].second);
    coats_ = {{{used_[first]}, {used_[second]}}};
    for (std::size_t i = 0; i < 3; ++i) {
        coats_[0].leads[i] = shareAt(triangle.corners[i], first) - shareAt(triangle.corners[i], second);
        coats_[1].leads[i] = coats_[0].leads[i] + secondCoat;
    }
    return coats_;
}

} // namespace mortise::ui
