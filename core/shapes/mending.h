#pragma once

#include "core/shapes/polygon_mesh.h"

/// The steps that make a solid of an imperfect mesh. Vertices and faces keep their numbers, and a closed mesh that
/// faces outward comes through as it is.
namespace mortise {

/// What was done to a mesh. Joining vertices that are exactly equal loses nothing, and is not counted.
struct MeshRepairs {
    std::size_t weldedVertices = 0;
    std::size_t turnedFaces = 0;
    std::size_t filledHoles = 0;
    /// Of a subdivision surface: those that name no edge of its cage.
    std::size_t strayCreases = 0;

    bool operator==(const MeshRepairs&) const = default;
};

/// If the mesh is open, joins equal vertices; if it still is, those on open edges that are within a millionth of its
/// size. Returns the vertex that now stands for each.
std::vector<PolygonMesh::Index> weld(PolygonMesh& mesh, MeshRepairs& repairs);

/// If the mesh is open, turns the faces that disagree with the rest of their shell.
void alignFaces(PolygonMesh& mesh, MeshRepairs& repairs);

/// Adds faces until the mesh is closed.
void fillHoles(PolygonMesh& mesh, MeshRepairs& repairs);

/// Signed: negative for a mesh that is inside out.
[[nodiscard]] double volumeOf(const PolygonMesh& mesh);

} // namespace mortise
