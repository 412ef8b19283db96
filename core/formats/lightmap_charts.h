#pragma once

#include "core/formats/export_mesh.h"

namespace mortise {

/// Triangles that are laid flat together, none over another.
struct Chart {
    std::vector<ExportMesh::Triangle*> triangles;
    /// A point's place in the chart, in metres, is its dot product with each of these, less `low`.
    std::array<Vec3, 2> axes{};
    Vec2 low{0};
    Vec2 size{0};

    [[nodiscard]] Vec2 placeOf(const Vec3& point) const {
        return Vec2(glm::dot(axes[0], point), glm::dot(axes[1], point)) - low;
    }
};

/// Each triangle is in one chart, with neighbours that face nearly its way. Charts point into the mesh.
[[nodiscard]] std::vector<Chart> chartsOf(ExportMesh& mesh);

} // namespace mortise
