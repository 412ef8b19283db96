#pragma once

#include "core/geometry/exact_point.h"

#include <span>
#include <vector>

namespace mortise::csg {

/// What is left of a brush's faces within one cell, as exact edges between true corners.
/// It points at the planes of the brush, of its neighbours and of the cell's walls.
struct Outlines {
    /// Runs with the face on its left, seen from outside the brush.
    struct Edge {
        std::uint32_t from = 0;
        std::uint32_t to = 0;
        /// With the face's plane, it gives the edge's line.
        const ExactPlane* along = nullptr;
    };

    /// Any number of islands and holes, which may touch.
    struct Face {
        std::uint32_t firstEdge = 0;
        std::uint32_t edgeCount = 0;
        std::uint16_t plane = 0;
        bool flipped = false;
        /// Whether it is known to be one convex polygon, with its edges in order.
        bool convex = false;
    };

    /// Distinct, and in the order of `compare`.
    std::vector<ExactPoint> corners;
    std::vector<Edge> edges;
    std::vector<Face> faces;
    Bounds bounds;

    [[nodiscard]] std::span<const Edge> edgesOf(const Face& face) const {
        return std::span(edges).subspan(face.firstEdge, face.edgeCount);
    }
};

} // namespace mortise::csg
