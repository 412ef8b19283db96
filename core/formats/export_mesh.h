#pragma once

#include "core/build/part_index.h"
#include "core/document/node.h"

#include <array>
#include <deque>

namespace mortise {

/// Triangles in world space, welded by exact position and sorted by material.
struct ExportMesh {
    /// What the corners that meet at a position may differ in.
    struct Vertex {
        std::uint32_t position = 0;
        /// Of unit length.
        glm::vec3 normal{0};
        /// In repeats of the image, with v running down.
        Vec2 uv{0};
        glm::vec2 lightmapUv{0};

        bool operator==(const Vertex&) const = default;
    };

    struct Triangle {
        /// Three different positions, anticlockwise from outside.
        std::array<std::uint32_t, 3> corners{};
        /// The vertex at each.
        std::array<std::uint32_t, 3> vertices{};
        /// The part that it was cut from.
        PartId part = PartId::None;
    };

    struct Section {
        /// Index into `ExportLevel::materials`.
        std::size_t material = 0;
        /// Never empty.
        std::vector<Triangle> triangles;
    };

    std::vector<Vec3> positions;
    /// The largest list by far. In small blocks it fits the room that evaluation leaves, and never has to move.
    std::deque<Vertex> vertices;
    std::vector<Section> sections;
};

/// Rounds positions to float32 and welds again. Only triangles that lose a corner go, and needles that lie back to
/// back, so a closed mesh stays closed.
void roundToSinglePrecision(ExportMesh& mesh);

/// A section with the vertices that it uses, as formats with normals and UVs want it.
struct ShadedSection {
    /// Indices into the mesh's vertices.
    std::vector<std::uint32_t> vertices;
    /// Into the list above, three for each triangle.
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
