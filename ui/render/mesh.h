#pragma once

#include "core/geometry/bounds.h"

#include <array>
#include <cstdint>
#include <memory>
#include <vector>

namespace mortise::ui {

struct Finish;

/// What is drawn together, with one state. Seams are the edges within a smooth surface, which a shaded view leaves out.
enum class Layer : std::uint8_t { Surfaces, Glass, Volumes, Edges, Seams, Outlines, Selection, Grid };
inline constexpr std::size_t layerCount = 8;

[[nodiscard]] constexpr bool drawsLines(Layer layer) {
    return layer == Layer::Edges || layer == Layer::Seams || layer == Layer::Outlines || layer == Layer::Selection;
}

struct Vertex {
    /// World space. Batches share one origin, so that a corner rounds alike in all of them and no crack opens.
    glm::vec3 position{0};
    /// The fourth is how much the selection tints it.
    std::array<std::int8_t, 4> normal{};
    std::array<std::uint8_t, 4> colour{};
    /// In repeats of the texture.
    glm::vec2 uv{0};

    bool operator==(const Vertex&) const = default;
};

/// Indexed triangles or lines.
struct Mesh {
    std::vector<Vertex> vertices;
    std::vector<std::uint32_t> indices;
};

/// The least that is replaced at once: one layer of a patch, of a brush's outline or of a marker.
struct Piece {
    Layer layer = Layer::Surfaces;
    Mesh mesh;
    /// Null: the layer's own shader.
    std::shared_ptr<const Finish> finish;
};

/// Pieces that lie in one place, and come and go together.
struct Drawing {
    Bounds bounds;
    std::vector<Piece> pieces;
};

} // namespace mortise::ui
