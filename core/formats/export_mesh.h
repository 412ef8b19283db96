#pragma once

#include "core/document/node.h"

#include <array>

namespace mortise {

/// Triangles in world space, welded by exact position and sorted by material.
struct ExportMesh {
    /// What the triangles of one face share.
    struct Surface {
        /// Of unit length.
        Vec3 normal{0};
        /// From world space to repeats of the image.
        TextureProjection projection;
    };

    struct Triangle {
        /// Three different positions, anticlockwise from outside.
        std::array<std::uint32_t, 3> corners{};
        std::uint32_t surface = 0;
    };

    struct Section {
        /// Index into `ExportLevel::materials`.
        std::size_t material = 0;
        /// Those of one surface stand together. Never empty.
        std::vector<Triangle> triangles;
    };

    std::vector<Vec3> positions;
    std::vector<Surface> surfaces;
    std::vector<Section> sections;
};

/// Rounds positions to float32 and welds again. Only triangles that lose a corner go, so a closed mesh stays closed.
void roundToSinglePrecision(ExportMesh& mesh);

/// A section with one vertex for each position on each surface, as formats with normals and UVs want it.
struct ShadedSection {
    struct Vertex {
        std::uint32_t position = 0;
        std::uint32_t surface = 0;
    };

    std::vector<Vertex> vertices;
    /// Three for each triangle.
    std::vector<std::uint32_t> indices;
};

/// One for each of the mesh's sections.
[[nodiscard]] std::vector<ShadedSection> shadedSections(const ExportMesh& mesh);

struct MeshFigures {
    std::size_t triangles = 0;
    /// Directed edges that no opposite edge cancels.
    std::size_t openEdges = 0;
    double volume = 0;
    double area = 0;

    MeshFigures& operator+=(const MeshFigures& other);
};

[[nodiscard]] MeshFigures measure(const ExportMesh& mesh);

} // namespace mortise
