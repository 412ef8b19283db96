#pragma once

#include "core/csg/piece_pool.h"

namespace mortise::csg {

/// Merges the pieces of each face into outlines that have only true corners.
class OutlineTracer {
public:
    explicit OutlineTracer(PiecePool& pool) : pool_(pool) {}

    void beginCell();
    /// The pieces are those of the pool's current face.
    void addFace(std::uint32_t source, std::span<const Piece> pieces);
    [[nodiscard]] Outlines finishCell();

private:
    /// Where an edge of a piece starts (+1) or ends (-1).
    struct End {
        std::uint32_t line;
        std::uint32_t corner;
        int change;
    };
    struct KnownPlane {
        const ExactPlane* plane;
        std::uint32_t line;
    };

    void addOutline(std::uint32_t source, Row fate, std::span<const Piece> pieces);
    void collectEnds(std::span<const PiecePool::Step> rim);
    [[nodiscard]] std::uint32_t lineOf(const ExactPlane* plane, const ExactPoint& from, const ExactPoint& to);
    void joinEnds();

    PiecePool& pool_;
    std::vector<Outlines::Edge> edges_;
    std::vector<Outlines::Face> faces_;
    std::vector<End> ends_;
    std::vector<const ExactPlane*> lines_;
    std::vector<KnownPlane> knownPlanes_;
    std::vector<std::uint32_t> used_;
    std::vector<std::uint32_t> renumbered_;
};

} // namespace mortise::csg
