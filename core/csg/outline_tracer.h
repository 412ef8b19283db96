#pragma once

#include "core/csg/face_cutter.h"
#include "core/csg/outlines.h"

namespace mortise::csg {

/// Merges the pieces of each face into outlines that have only true corners.
/// Keep one for each thread: it reuses its buffers.
class OutlineTracer {
public:
    /// Cuts every face of the brush that the cutter has begun.
    [[nodiscard]] Outlines trace(const Polyhedron& brush, FaceCutter& cutter);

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

    void addFace(std::uint16_t plane, Row fate, std::span<const FaceCutter::Piece> pieces);
    void collectEnds(std::span<const FaceCutter::Step> rim);
    [[nodiscard]] std::uint32_t lineOf(const ExactPlane* plane, const ExactPoint& from, const ExactPoint& to);
    void joinEnds();
    [[nodiscard]] Outlines withDistinctCorners();

    const FaceCutter* cutter_ = nullptr;
    std::vector<Outlines::Edge> edges_;
    std::vector<Outlines::Face> faces_;
    std::vector<End> ends_;
    std::vector<const ExactPlane*> lines_;
    std::vector<KnownPlane> knownPlanes_;
    std::vector<std::uint32_t> used_;
    std::vector<std::uint32_t> renumbered_;
};

} // namespace mortise::csg
