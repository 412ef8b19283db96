#include "core/geometry/bounds.h"
#include "core/geometry/disjoint_sets.h"
#include "core/shapes/edge_table.h"
#include "core/shapes/mending.h"

#include <algorithm>
#include <map>

namespace mortise {
namespace {

/// Faces that hang together, seen one of the two ways in which they can all agree.
struct Shell {
    Vec3 origin{0};
    double area = 0;
    /// Of the faces that would have to turn.
    double turnedArea = 0;
    double volume = 0;
    /// The sum of its faces' area vectors, which is zero if it is closed.
    Vec3 gap{0};
    Bounds bounds;
};

using Shells = std::map<std::uint32_t, Shell>;

bool liesWithinAnother(const Shell& shell, const Shells& shells) {
    return std::ranges::any_of(shells, [&](const auto& other) {
        return &other.second != &shell && other.second.bounds.within(shell.bounds) == shell.bounds;
    });
}

/// Where most of its faces say that a shell faces inward, it may be a cavity or a piece of one. Otherwise it faces out.
bool isBackwards(const Shell& shell, const Shells& shells) {
    const bool byMajority = shell.turnedArea > shell.area / 2;
    const bool byVolume = shell.volume < 0;
    if (byMajority == byVolume)
        return byVolume;
    const bool clearMajority = std::abs(shell.turnedArea - shell.area / 2) > shell.area / 4;
    const bool closed = glm::length(shell.gap) < 1e-9 * shell.area;
    return clearMajority && (!closed || liesWithinAnother(shell, shells)) ? byMajority : byVolume;
}

/// Member 2f is face f as it is, and 2f + 1 is that face turned. A set holds those that agree.
DisjointSets agreementOf(const EdgeTable& edges, std::size_t faceCount) {
    DisjointSets sets;
    sets.reset(2 * faceCount);
    edges.forEachEdge([&](std::span<const EdgeTable::Side> sides) {
        if (sides.size() != 2)
            return;
        const std::uint32_t own = 2 * sides[0].face;
        const std::uint32_t other = 2 * sides[1].face + (sides[0].from == sides[1].from ? 1 : 0);
        // Round a Möbius strip there is no agreement, and one edge has to stay open.
        if (sets.setOf(own) == sets.setOf(other ^ 1))
            return;
        sets.join(own, other);
        sets.join(own ^ 1, other ^ 1);
    });
    return sets;
}

} // namespace

void alignFaces(PolygonMesh& mesh, MeshRepairs& repairs) {
    const EdgeTable edges(mesh);
    if (edges.openSides().empty())
        return;
    DisjointSets sets = agreementOf(edges, mesh.faces.size());

    Shells shells;
    for (std::uint32_t face = 0; face < mesh.faces.size(); ++face) {
        const std::uint32_t set = sets.setOf(2 * face);
        const bool turned = set % 2 == 1;
        const Vec3& point = mesh.vertices[mesh.cornersOf(mesh.faces[face])[0]];
        const Vec3 area = mesh.areaVector(mesh.faces[face]);
        Shell& shell = shells.try_emplace(set / 2, Shell{point}).first->second;
        shell.area += glm::length(area);
        shell.turnedArea += turned ? glm::length(area) : 0;
        shell.volume += glm::dot(turned ? -area : area, point - shell.origin) / 3;
        shell.gap += turned ? -area : area;
        for (const PolygonMesh::Index vertex : mesh.cornersOf(mesh.faces[face]))
            shell.bounds.include(mesh.vertices[vertex]);
    }
    std::vector<bool> backwards(mesh.faces.size());
    for (const auto& [first, shell] : shells)
        backwards[first] = isBackwards(shell, shells);
    for (std::uint32_t face = 0; face < mesh.faces.size(); ++face) {
        const std::uint32_t set = sets.setOf(2 * face);
        if ((set % 2 == 1) != backwards[set / 2]) {
            mesh.turn(mesh.faces[face]);
            ++repairs.turnedFaces;
        }
    }
}

double volumeOf(const PolygonMesh& mesh) {
    double volume = 0;
    for (const PolygonMesh::Face& face : mesh.faces) {
        const Vec3 offset = mesh.vertices[mesh.cornersOf(face)[0]] - mesh.vertices[mesh.corners[0]];
        volume += glm::dot(mesh.areaVector(face), offset) / 3;
    }
    return volume;
}

} // namespace mortise
