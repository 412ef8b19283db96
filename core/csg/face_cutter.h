#pragma once

#include "core/csg/mesh_splitter.h"
#include "core/geometry/polyhedron.h"

namespace mortise::csg {

/// One side of a cell: the half-space behind `plane`, or in front of it.
struct Wall {
    const ExactPlane* plane = nullptr;
    bool inFront = false;
};

/// An operand that touches the one being cut. It has a shape or a mesh.
struct Neighbour {
    Bounds bounds;
    const Polyhedron* shape = nullptr;
    const ExactMesh* mesh = nullptr;
    Stage stage = 0;
};

/// Cuts faces into convex pieces by the operands that touch them, and routes each piece to its fate.
/// Each `cut` returns the pieces that are kept or flipped, which are good until the next.
class FaceCutter {
public:
    explicit FaceCutter(PiecePool& pool) : pool_(pool), splitter_(pool) {}

    /// What one stage saw of a piece.
    struct Turn {
        Stage stage = 0;
        /// Nothing if the answer could not have changed the piece's row, so that it was not sought.
        std::optional<Category> seen;
        /// The piece's turn before this one.
        std::uint32_t previous = 0;
    };

    /// From now on `cut` returns the removed pieces too, and each piece's turns are kept.
    void record() { turns_.assign(1, {}); }
    [[nodiscard]] std::span<const Turn> turns() const { return turns_; }

    /// Both must last until the next call. The neighbours are in the order of their stages.
    void begin(std::span<const Neighbour> neighbours, const RoutingTable& table);

    /// The pool's cell must have begun with the brush's corners.
    [[nodiscard]] std::span<const Piece> cut(const Polyhedron& brush, const Polyhedron::Face& face,
                                             std::span<const Wall> walls);
    /// The triangle must not be idle.
    [[nodiscard]] std::span<const Piece> cut(const ExactMesh& mesh, ExactMesh::Index triangle);

private:
    /// Where a neighbour meets the face. For a brush, that is the part of the face behind some of its planes.
    struct Footprint {
        const Neighbour* neighbour = nullptr;
        Category category = Category::Inside;
        std::uint32_t firstPlane = 0;
        std::uint32_t planeCount = 0;
    };

    [[nodiscard]] bool findFootprints(Piece& whole);
    [[nodiscard]] std::optional<Footprint> footprintOn(const Piece& whole, const Neighbour& neighbour);
    [[nodiscard]] std::span<const Piece> routeAll();
    void route(const Piece& piece, const Footprint& footprint);
    [[nodiscard]] bool splitOff(Piece piece, const Footprint& footprint, Row inside, Row outside);
    void pass(Piece piece, Row row);
    void pass(Piece piece, Stage stage, std::optional<Category> seen, Row row);
    [[nodiscard]] bool recording() const { return !turns_.empty(); }
    [[nodiscard]] bool mayShareArea(const Bounds& piece, const Bounds& brush) const;

    PiecePool& pool_;
    MeshSplitter splitter_;
    std::span<const Neighbour> neighbours_;
    const RoutingTable* table_ = nullptr;
    /// If the face is a mesh's.
    std::optional<TriangleCorners> triangle_;
    /// How deep the bounds of a piece and a brush overlap, along each axis, if the two share any area.
    Vec3 leastOverlap_{0};

    std::vector<Piece> pieces_;
    std::vector<Piece> routed_;
    std::vector<Footprint> footprints_;
    std::vector<const ExactPlane*> cuttingPlanes_;
    std::vector<Turn> turns_;
};

} // namespace mortise::csg
