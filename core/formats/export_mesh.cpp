#include "core/formats/export_mesh.h"

#include "core/shapes/vector_index.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace mortise {
namespace {

template <typename Visit>
void forEachMeshEdge(const ExportMesh& mesh, const Visit& visit) {
    for (const ExportMesh::Section& section : mesh.sections)
        for (const ExportMesh::Triangle& triangle : section.triangles)
            for (std::size_t i = 0; i < 3; ++i)
                visit(triangle.corners[i], triangle.corners[(i + 1) % 3]);
}

/// Files each edge under its lower end, and lets the two directions cancel at its higher end.
std::size_t countOpenEdges(const ExportMesh& mesh) {
    std::vector<std::size_t> starts(mesh.positions.size() + 1);
    forEachMeshEdge(mesh, [&](std::uint32_t from, std::uint32_t to) { ++starts[std::min(from, to)]; });
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<std::uint32_t> ends(starts.back());
    forEachMeshEdge(mesh, [&](std::uint32_t from, std::uint32_t to) {
        ends[--starts[std::min(from, to)]] = 2 * std::max(from, to) + (from < to ? 1 : 0);
    });

    std::size_t open = 0;
    std::vector<int> balance(mesh.positions.size());
    for (std::size_t low = 0; low < mesh.positions.size(); ++low) {
        for (std::size_t i = starts[low]; i < starts[low + 1]; ++i)
            balance[ends[i] / 2] += ends[i] % 2 == 1 ? 1 : -1;
        for (std::size_t i = starts[low]; i < starts[low + 1]; ++i)
            open += std::abs(std::exchange(balance[ends[i] / 2], 0));
    }
    return open;
}

/// Through memory, because GCC 12 drops a vectorised conversion to float and back.
double singlePrecision(double value) {
    const volatile auto rounded = static_cast<float>(value);
    return rounded;
}

bool isNeedle(const ExportMesh& mesh, const ExportMesh::Triangle& triangle) {
    constexpr double thinnest = 1e-5;
    const Vec3 one = mesh.positions[triangle.corners[1]] - mesh.positions[triangle.corners[0]];
    const Vec3 other = mesh.positions[triangle.corners[2]] - mesh.positions[triangle.corners[0]];
    return glm::length(glm::cross(one, other)) < thinnest * (glm::length(one) + glm::length(other));
}

/// Two needles back to back bound nothing, and their edges cancel. Blender would drop one of them and open the mesh.
/// Each is marked by having all its corners made one.
void collapseNeedlePairs(ExportMesh& mesh) {
    std::multimap<std::array<std::uint32_t, 3>, ExportMesh::Triangle*> unpaired;
    for (ExportMesh::Section& section : mesh.sections) {
        for (ExportMesh::Triangle& triangle : section.triangles) {
            if (!isNeedle(mesh, triangle))
                continue;
            std::array corners = triangle.corners;
            std::ranges::rotate(corners, std::ranges::min_element(corners));
            if (const auto opposite = unpaired.extract({corners[0], corners[2], corners[1]}))
                opposite.mapped()->corners = triangle.corners = {};
            else
                unpaired.emplace(corners, &triangle);
        }
    }
}

} // namespace

void roundToSinglePrecision(ExportMesh& mesh) {
    VectorIndex welded;
    welded.reserve(mesh.positions.size());
    std::vector<std::uint32_t> renumbered;
    renumbered.reserve(mesh.positions.size());
    for (const Vec3& p : mesh.positions)
        renumbered.push_back(welded.indexOf({singlePrecision(p.x), singlePrecision(p.y), singlePrecision(p.z)}));
    mesh.positions = std::move(welded).takeValues();
    for (ExportMesh::Vertex& vertex : mesh.vertices)
        vertex.position = renumbered[vertex.position];

    for (ExportMesh::Section& section : mesh.sections)
        for (ExportMesh::Triangle& triangle : section.triangles)
            for (std::uint32_t& corner : triangle.corners)
                corner = renumbered[corner];
    collapseNeedlePairs(mesh);
    for (ExportMesh::Section& section : mesh.sections) {
        std::erase_if(section.triangles, [](const ExportMesh::Triangle& triangle) {
            const auto [a, b, c] = triangle.corners;
            return a == b || b == c || c == a;
        });
    }
    std::erase_if(mesh.sections, [](const ExportMesh::Section& section) { return section.triangles.empty(); });
}

std::vector<ShadedSection> shadedSections(const ExportMesh& mesh) {
    struct LastUse {
        std::uint32_t section = 0;
        std::uint32_t vertex = 0;
    };
    std::vector<LastUse> lastUses(mesh.vertices.size());
    std::vector<ShadedSection> all;
    for (const ExportMesh::Section& section : mesh.sections) {
        ShadedSection& shaded = all.emplace_back();
        shaded.indices.reserve(3 * section.triangles.size());
        for (const ExportMesh::Triangle& triangle : section.triangles) {
            for (const std::uint32_t vertex : triangle.vertices) {
                LastUse& use = lastUses[vertex];
                if (use.section != all.size()) {
                    use = {static_cast<std::uint32_t>(all.size()), static_cast<std::uint32_t>(shaded.vertices.size())};
                    shaded.vertices.push_back(vertex);
                }
                shaded.indices.push_back(use.vertex);
            }
        }
    }
    return all;
}

MeshFigures& MeshFigures::operator+=(const MeshFigures& other) {
    triangles += other.triangles;
    openEdges += other.openEdges;
    volume += other.volume;
    area += other.area;
    return *this;
}

MeshFigures measure(const ExportMesh& mesh) {
    MeshFigures figures{.openEdges = countOpenEdges(mesh)};
    for (const ExportMesh::Section& section : mesh.sections) {
        figures.triangles += section.triangles.size();
        for (const ExportMesh::Triangle& triangle : section.triangles) {
            const Vec3& a = mesh.positions[triangle.corners[0]];
            const Vec3 normal =
                glm::cross(mesh.positions[triangle.corners[1]] - a, mesh.positions[triangle.corners[2]] - a);
            // Measured from a point of the mesh, so that a level far from the origin loses no digits.
            figures.volume += glm::dot(normal, a - mesh.positions.front());
            figures.area += glm::length(normal);
        }
    }
    figures.volume /= 6;
    figures.area /= 2;
    return figures;
}

} // namespace mortise
