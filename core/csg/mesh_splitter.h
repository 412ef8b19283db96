#pragma once

#include "core/csg/piece_pool.h"
#include "core/geometry/winding.h"

#include <deque>

namespace mortise::csg {

/// Splits a piece of face until no triangle of a mesh cuts through any part of it.
class MeshSplitter {
public:
    explicit MeshSplitter(PiecePool& pool) : pool_(pool) {}

    struct Part {
        Piece piece;
        Winding winding;
    };

    /// If the face is a triangle of any mesh, give its corners as `within`. If it is one of this mesh, give it as `own`
    /// too: then later triangles that overlap it in its plane also split it. The result is good until the next call.
    [[nodiscard]] std::span<const Part> split(const Piece& piece, const ExactMesh& mesh,
                                              const std::optional<TriangleCorners>& within,
                                              std::optional<ExactMesh::Index> own = {});

private:
    /// A segment in the face's plane, across which the piece may change. Its ends point at its planes.
    struct Blade {
        /// Meets the face in the segment's line.
        WidePlane plane;
        std::array<WidePlane, 2> endPlanes;
        std::array<ExactPoint, 2> ends;
        Bounds bounds;

        [[nodiscard]] bool reaches(const ExactPlane& other, int wantedSide) const {
            return side(ends[0], other) == wantedSide || side(ends[1], other) == wantedSide;
        }
    };
    /// A piece, and where in `lists_` the blades start that may cut it. They end where those of the next task start.
    struct Task {
        Piece piece;
        std::size_t firstBlade;
    };

    void findBlades(const Piece& piece, const ExactMesh& mesh, const std::optional<TriangleCorners>& within,
                    std::optional<ExactMesh::Index> own);
    void addCrossing(const TriangleCorners& at, const std::array<int, 3>& sides);
    void addEdge(const Vec3& from, const Vec3& to);
    void listBladesWithin(const Piece& piece);
    [[nodiscard]] bool halve(const Task& task);
    [[nodiscard]] bool cutByABlade(const Task& task);
    void splitAt(const Task& task, const ExactPlane& plane);

    PiecePool& pool_;
    std::deque<Blade> blades_;
    std::vector<std::uint32_t> lists_;
    std::vector<std::uint32_t> handedDown_;
    std::vector<Task> tasks_;
    std::vector<Part> parts_;
};

} // namespace mortise::csg
