#pragma once

#include "core/geometry/triangle_mesh.h"
#include "core/shapes/polygon_mesh.h"

namespace mortise {

/// The sides of a mesh's faces, grouped by the edge that they lie on. Sides from a vertex to itself are left out.
class EdgeTable {
public:
    using Index = std::uint32_t;

    struct Side {
        Index from = 0;
        Index to = 0;
        Index face = 0;
        /// Which of the face's corners it starts at.
        Index corner = 0;

        [[nodiscard]] Index low() const { return from < to ? from : to; }
        [[nodiscard]] Index high() const { return from < to ? to : from; }
    };

    explicit EdgeTable(const PolygonMesh& mesh);
    explicit EdgeTable(const TriangleMesh& mesh);

    /// Calls `visit(std::span<const Side>)` with the sides of each edge.
    template <typename Visit>
    void forEachEdge(const Visit& visit) const {
        for (std::size_t first = 0, end = 0; first < sides_.size(); first = end) {
            while (end < sides_.size() && sides_[end].low() == sides_[first].low() &&
                   sides_[end].high() == sides_[first].high())
                ++end;
            visit(std::span(sides_).subspan(first, end - first));
        }
    }

    [[nodiscard]] bool hasEdge(Index a, Index b) const;
    /// The sides that no opposite one cancels. As many of them leave each vertex as reach it.
    [[nodiscard]] std::vector<Side> openSides() const;

private:
    template <typename RingOf>
    void fill(std::size_t vertexCount, std::size_t faceCount, const RingOf& ringOf);

    /// In the order of their lower ends, and then of their higher ones.
    std::vector<Side> sides_;
};

} // namespace mortise
