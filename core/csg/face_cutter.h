#pragma once

#include "core/csg/routing_table.h"
#include "core/geometry/polyhedron.h"

namespace mortise::csg {

/// One side of a cell: the half-space behind `plane`, or in front of it.
struct Wall {
    const ExactPlane* plane = nullptr;
    bool inFront = false;
};

/// A brush that touches the one being cut.
struct Neighbour {
    Bounds bounds;
    const Polyhedron* shape = nullptr;
    Stage stage = 0;
};

/// Cuts the faces of one brush into convex pieces by the brushes that touch it, and routes each to its fate.
/// Keep one for each thread: it reuses its buffers.
class FaceCutter {
public:
    using Step = RimStep<std::uint32_t, const ExactPlane*>;
    struct Piece {
        Bounds bounds;
        std::uint32_t firstStep = 0;
        std::uint32_t stepCount = 0;
        Row row = Row::Removed;
    };

    /// All must last until the next call. The neighbours are in the order of their stages.
    void begin(const Polyhedron& brush, std::span<const Wall> walls, std::span<const Neighbour> neighbours,
               const RoutingTable& table);

    /// The pieces of the face within the walls that are kept or flipped. Good until the next call.
    [[nodiscard]] std::span<const Piece> cut(const Polyhedron::Face& face);

    [[nodiscard]] std::span<const Step> rim(const Piece& piece) const {
        return std::span(steps_).subspan(piece.firstStep, piece.stepCount);
    }
    /// The corners of all pieces since `begin`. One point may stand here more than once.
    [[nodiscard]] std::span<const ExactPoint> corners() const { return corners_; }

private:
    /// Where a neighbour meets the face: the part of it behind some of the neighbour's planes.
    struct Footprint {
        const Neighbour* neighbour = nullptr;
        Category category = Category::Inside;
        std::uint32_t firstPlane = 0;
        std::uint32_t planeCount = 0;
    };
    /// Which sides of a plane have corners.
    enum class Lie : std::uint8_t { On = 0, Behind = 1, InFront = 2, Across = 3 };

    [[nodiscard]] std::optional<Piece> withinWalls(const Polyhedron::Face& face);
    [[nodiscard]] bool findFootprints(const Piece& whole);
    [[nodiscard]] std::optional<Footprint> footprintOn(const Piece& whole, const Neighbour& neighbour);
    void route(const Piece& piece, const Footprint& footprint);
    [[nodiscard]] bool splitOff(Piece piece, const Footprint& footprint, Row inside, Row outside);
    void pass(Piece piece, Row row);

    [[nodiscard]] bool mayShareArea(const Bounds& piece, const Bounds& brush) const;
    /// Leaves the side of each corner in `sides_`, for `crossEdges` and `part`.
    Lie classify(const Piece& piece, const ExactPlane& plane);
    void crossEdges(const Piece& piece, const ExactPlane& plane);
    [[nodiscard]] Piece part(const Piece& piece, const ExactPlane& plane, bool inFront);
    void measure(Piece& piece) const;

    const Polyhedron* brush_ = nullptr;
    std::span<const Wall> walls_;
    std::span<const Neighbour> neighbours_;
    const RoutingTable* table_ = nullptr;
    const ExactPlane* facePlane_ = nullptr;
    /// How deep the bounds of a piece and a brush overlap, along each axis, if the two share any area.
    Vec3 leastOverlap_{0};

    std::vector<ExactPoint> corners_;
    std::vector<Step> steps_;
    std::vector<Piece> pieces_;
    std::vector<Piece> routed_;
    std::vector<Footprint> footprints_;
    std::vector<const ExactPlane*> cuttingPlanes_;
    std::vector<int> sides_;
    std::vector<std::uint32_t> crossings_;
};

} // namespace mortise::csg
