#pragma once

#include "core/geometry/exact_point.h"

#include <memory>
#include <memory_resource>
#include <span>
#include <vector>

namespace mortise::csg {

/// What is left of an operand's faces within one cell, as exact edges between true corners.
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
        const ExactPlane* plane = nullptr;
        std::uint32_t firstEdge = 0;
        std::uint32_t edgeCount = 0;
        /// Which of the brush's planes or the mesh's triangles it is left of.
        std::uint32_t source = 0;
        bool flipped = false;
        /// Whether it is known to be one convex polygon, with its edges in order.
        bool convex = false;
    };

    using PlaneStore = std::unique_ptr<std::pmr::monotonic_buffer_resource>;

    /// Distinct, and in the order of `compare`.
    std::vector<ExactPoint> corners;
    /// These two are dropped once the cell is stitched: its neighbours only ask for its corners.
    std::vector<Edge> edges;
    std::vector<Face> faces;
    Bounds bounds;
    /// Meshes keep no planes, so those made of their triangles live here.
    PlaneStore planes;

    [[nodiscard]] std::span<const Edge> edgesOf(const Face& face) const {
        return std::span(edges).subspan(face.firstEdge, face.edgeCount);
    }
};

} // namespace mortise::csg
