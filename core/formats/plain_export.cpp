#include "core/formats/plain_export.h"

#include "core/document/texture_projection.h"

namespace mortise {

ExportLevel plainExportOf(const Patch& patch) {
    ExportMesh mesh{.positions = patch.positions};
    std::vector<ExportMesh::Triangle> triangles;
    for (const Patch::Triangle& triangle : patch.triangles) {
        const auto [a, b, c] = triangle.corners;
        const Vec3 across =
            glm::cross(patch.positions[b] - patch.positions[a], patch.positions[c] - patch.positions[a]);
        const Vec3 normal = across == Vec3(0) ? Vec3(0, 1, 0) : glm::normalize(across);
        const auto first = static_cast<std::uint32_t>(mesh.vertices.size());
        for (const std::uint32_t corner : triangle.corners)
            mesh.vertices.push_back({corner, normal, project(defaultProjection(normal), patch.positions[corner])});
        triangles.push_back({triangle.corners, {first, first + 1, first + 2}});
    }
    if (!triangles.empty())
        mesh.sections.push_back({0, std::move(triangles)});
    return {.solids = {{nullptr, std::move(mesh)}}, .materials = {{}}};
}

} // namespace mortise
