#pragma once

#include "core/geometry/vector.h"

#include <cstdint>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace mortise {

/// A material as a mesh file defines it.
struct MeshMaterial {
    /// Empty for faces that have none.
    std::string name;
    /// sRGB.
    std::optional<Vec3> color;
    /// An absolute path, or empty.
    std::string texture;

    bool operator==(const MeshMaterial&) const = default;
};

/// What a face says about one of its corners, besides where it is.
struct CornerStyle {
    static constexpr float noUv = std::numeric_limits<float>::max();

    /// Zero if it is not given.
    glm::vec3 normal{0};
    /// v runs down the image.
    glm::vec2 uv{noUv};

    [[nodiscard]] bool hasUv() const { return uv.x != noUv; }
    bool operator==(const CornerStyle&) const = default;
};

/// Faces of three corners or more, as a file gives them: they may be open, flipped or unwelded.
struct PolygonMesh {
    using Index = std::uint32_t;

    struct Face {
        Index firstCorner = 0;
        Index size = 0;
        Index material = 0;

        bool operator==(const Face&) const = default;
    };

    std::vector<Vec3> vertices;
    std::vector<Face> faces;
    /// The vertex of each corner, face after face.
    std::vector<Index> corners;
    /// By corner. Those past the end have the default style.
    std::vector<CornerStyle> styles;
    /// The first stands for none.
    std::vector<MeshMaterial> materials{1};

    [[nodiscard]] std::span<const Index> cornersOf(const Face& face) const {
        return std::span(corners).subspan(face.firstCorner, face.size);
    }
    [[nodiscard]] CornerStyle styleOf(std::size_t corner) const {
        return corner < styles.size() ? styles[corner] : CornerStyle{};
    }
    [[nodiscard]] std::size_t triangleCount() const { return corners.size() - 2 * faces.size(); }

    void addCorner(Index vertex, const CornerStyle& style = {});
    /// Makes a face of the corners added since the last one. Fewer than three are dropped.
    void endFace(Index material = 0);
    void addFace(std::span<const Index> ring, Index material = 0);
    /// Makes the face look the other way.
    void turn(const Face& face);

    /// Along the face's normal, and as long as the face has area.
    [[nodiscard]] Vec3 areaVector(const Face& face) const;

    bool operator==(const PolygonMesh&) const = default;
};

} // namespace mortise
