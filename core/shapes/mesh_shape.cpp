#include "core/shapes/mesh_shape.h"

#include "core/shapes/convex_mesh.h"
#include "core/shapes/ear_clipping.h"
#include "core/shapes/smoothing.h"

namespace mortise {
namespace {

/// The most that lids may add to a mesh's area. A hemisphere needs a half, and a flat sheet as much again.
constexpr double largestLidShare = 0.75;

double areaOf(const PolygonMesh& mesh) {
    double area = 0;
    for (const PolygonMesh::Face& face : mesh.faces)
        area += glm::length(mesh.areaVector(face));
    return area;
}

/// Leaves a mesh that has a flaw without lids.
std::optional<MeshFlaw> makeSolid(PolygonMesh& mesh, MeshRepairs& repairs) {
    alignFaces(mesh, repairs);
    const double area = areaOf(mesh);
    const std::size_t faceCount = mesh.faces.size();
    const std::size_t cornerCount = mesh.corners.size();
    fillHoles(mesh, repairs);

    const double volume = volumeOf(mesh);
    std::optional<MeshFlaw> flaw;
    if (repairs.filledHoles > 0 && areaOf(mesh) - area > largestLidShare * area)
        flaw = MeshFlaw::OpenSheet;
    else if (std::abs(volume) <= 1e-12 * area * std::sqrt(area))
        flaw = MeshFlaw::NoVolume;

    if (flaw) {
        mesh.faces.resize(faceCount);
        mesh.corners.resize(cornerCount);
        repairs.filledHoles = 0;
    } else if (volume < 0) {
        for (const PolygonMesh::Face& face : mesh.faces)
            mesh.turn(face);
        repairs.turnedFaces = faceCount - repairs.turnedFaces;
    }
    return flaw;
}

/// Leaves out vertices that no face uses, and triangles that welding has left with two corners.
void takeTriangles(const PolygonMesh& mesh, MeshShape& shape) {
    constexpr std::uint32_t unused = ~std::uint32_t{0};
    std::vector<std::uint32_t> renumbered(mesh.vertices.size(), unused);
    const auto vertexAt = [&](std::uint32_t corner) {
        std::uint32_t& vertex = renumbered[mesh.corners[corner]];
        if (vertex == unused) {
            vertex = static_cast<std::uint32_t>(shape.surface.vertices.size());
            shape.bounds.include(shape.surface.vertices.emplace_back(mesh.vertices[mesh.corners[corner]]));
        }
        return vertex;
    };

    shape.surface.triangles.reserve(mesh.triangleCount());
    shape.styles.reserve(mesh.triangleCount());
    std::vector<TriangleMesh::Triangle> pieces;
    for (std::uint32_t face = 0; face < mesh.faces.size(); ++face) {
        pieces.clear();
        triangulate(mesh, mesh.faces[face], pieces);
        for (const auto [a, b, c] : pieces) {
            if (mesh.corners[a] == mesh.corners[b] || mesh.corners[b] == mesh.corners[c] ||
                mesh.corners[c] == mesh.corners[a])
                continue;
            shape.surface.triangles.push_back({vertexAt(a), vertexAt(b), vertexAt(c)});
            shape.styles.push_back(
                {{mesh.styleOf(a), mesh.styleOf(b), mesh.styleOf(c)}, mesh.faces[face].material, face});
        }
    }
}

} // namespace

MeshShape shapeOf(PolygonMesh mesh, MeshUse use) {
    MeshShape shape;
    weld(mesh, shape.repairs);
    if (use == MeshUse::Solid)
        shape.flaw = makeSolid(mesh, shape.repairs);
    takeTriangles(mesh, shape);
    shape.materials = std::move(mesh.materials);
    if (shape.styles.empty())
        shape.flaw = MeshFlaw::NoFaces;
    smooth(shape);
    if (use == MeshUse::Solid && !shape.flaw)
        shape.planes = brushPlanesOf(shape);
    return shape;
}

Vec3 cornerWeights(const std::array<Vec3, 3>& corners, const Vec3& point) {
    const auto& [a, b, c] = corners;
    const Vec3 normal = glm::cross(b - a, c - a);
    const double size = glm::dot(normal, normal);
    if (size == 0)
        return {1, 0, 0};
    const double ofB = glm::dot(glm::cross(point - a, c - a), normal) / size;
    const double ofC = glm::dot(glm::cross(b - a, point - a), normal) / size;
    return {1 - ofB - ofC, ofB, ofC};
}

} // namespace mortise
