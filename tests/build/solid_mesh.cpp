#include "tests/build/solid_mesh.h"

#include "core/document/document.h"

#include <algorithm>
#include <map>

namespace mortise::test {
namespace {

Vec3 twiceTheArea(const std::array<Vec3, 3>& triangle) {
    return glm::cross(triangle[1] - triangle[0], triangle[2] - triangle[0]);
}

} // namespace

void SolidMesh::add(std::span<const std::shared_ptr<const Patch>> patches) {
    for (const auto& patch : patches)
        for (const Patch::Triangle& triangle : patch->triangles)
            triangles.push_back({patch->positions[triangle.corners[0]], patch->positions[triangle.corners[1]],
                                 patch->positions[triangle.corners[2]]});
}

SolidMesh SolidMesh::of(const Builder& builder, PartId model) {
    SolidMesh mesh;
    for (const PartId id : builder.partsInOrder())
        if (builder.level().part(id).model == model && !builder.level().part(id).prop)
            mesh.add(builder.level().part(id).patches);
    return mesh;
}

SolidMesh SolidMesh::of(Scene scene) {
    const Document document(std::move(scene));
    Builder builder(document);
    builder.update();
    return of(builder);
}

int SolidMesh::openEdges() const {
    using Position = std::array<double, 3>;
    std::map<std::pair<Position, Position>, int> balance;
    for (const auto& triangle : triangles) {
        for (std::size_t i = 0; i < 3; ++i) {
            const Position from{triangle[i].x, triangle[i].y, triangle[i].z};
            const Position to{triangle[(i + 1) % 3].x, triangle[(i + 1) % 3].y, triangle[(i + 1) % 3].z};
            if (from != to)
                balance[std::minmax(from, to)] += from < to ? 1 : -1;
        }
    }
    int open = 0;
    for (const auto& [edge, count] : balance)
        open += std::abs(count);
    return open;
}

int SolidMesh::flatTriangles() const {
    return static_cast<int>(std::ranges::count(triangles, Vec3(0), twiceTheArea));
}

double SolidMesh::volume() const {
    double sum = 0;
    for (const auto& triangle : triangles)
        sum += glm::dot(twiceTheArea(triangle), triangle[0] - triangles[0][0]) / 6;
    return sum;
}

double SolidMesh::area() const {
    double sum = 0;
    for (const auto& triangle : triangles)
        sum += glm::length(twiceTheArea(triangle)) / 2;
    return sum;
}

SolidMesh SolidMesh::inFloats() const {
    SolidMesh narrowed = *this;
    for (auto& triangle : narrowed.triangles)
        for (Vec3& corner : triangle)
            corner = glm::vec3(corner);
    return narrowed;
}

} // namespace mortise::test
