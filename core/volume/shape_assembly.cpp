#include "core/volume/shape_assembly.h"

#include "core/shapes/vector_index.h"

namespace mortise::volume {

Surface surfaceOf(const BlockMesh& blocks) {
    Surface surface;
    surface.places.reserve(blocks.vertices.size());
    for (const BlockVertex& vertex : blocks.vertices)
        surface.places.push_back(Vec3(vertex.corner) - 0.5);
    surface.triangles.reserve(blocks.triangles.size());
    for (const auto& corners : blocks.triangles) {
        const BlockVertex& first = blocks.vertices[corners[0]];
        surface.triangles.push_back({corners, {first.normal(), first.normal(), first.normal()}, first.matter});
    }
    return surface;
}

MeshShape shapeOf(std::span<const Surface* const> surfaces, const Grid& grid, const Bounds& box,
                  std::span<const std::string> materials) {
    std::size_t placeCount = 0;
    std::size_t triangleCount = 0;
    for (const Surface* surface : surfaces) {
        placeCount += surface->places.size();
        triangleCount += surface->triangles.size();
    }
    MeshShape shape;
    shape.surface.vertices.reserve(placeCount);
    shape.surface.triangles.reserve(triangleCount);
    shape.styles.reserve(triangleCount);
    VectorIndex index;
    std::vector<std::uint32_t> welded;
    for (const Surface* surface : surfaces) {
        welded.clear();
        for (Vec3 place : surface->places) {
            place = glm::clamp(place, box.low, box.high);
            welded.push_back(index.indexOf(place));
            if (welded.back() == shape.surface.vertices.size())
                shape.bounds.include(shape.surface.vertices.emplace_back(grid.toSpace(place)));
        }
        for (const auto& [corners, normals, matter] : surface->triangles) {
            const TriangleMesh::Triangle triangle{welded[corners[0]], welded[corners[1]], welded[corners[2]]};
            // Crossings meet where the surface passes through a point of the grid.
            if (triangle[0] == triangle[1] || triangle[1] == triangle[2] || triangle[2] == triangle[0])
                continue;
            shape.surface.triangles.push_back(triangle);
            shape.styles.push_back({{{{normals[0]}, {normals[1]}, {normals[2]}}}, matter});
        }
    }
    shape.surface.creases.resize(shape.styles.size());
    for (const std::string& name : materials)
        shape.materials.push_back({name});
    if (shape.styles.empty())
        shape.flaw = MeshFlaw::NoFaces;
    return shape;
}

} // namespace mortise::volume
