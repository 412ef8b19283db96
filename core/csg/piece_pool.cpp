#include "core/csg/piece_pool.h"

namespace mortise::csg {

void PiecePool::beginCell(const Polyhedron* brush) {
    corners_.clear();
    if (brush)
        for (const Polyhedron::Corner& corner : brush->corners())
            corners_.push_back(brush->exact(corner));
}

std::uint32_t PiecePool::addCorners(std::span<const ExactPoint> corners) {
    corners_.insert(corners_.end(), corners.begin(), corners.end());
    return static_cast<std::uint32_t>(corners_.size() - corners.size());
}

void PiecePool::beginFace(const ExactPlane& plane) {
    facePlane_ = &plane;
    steps_.clear();
}

void PiecePool::crossEdges(const Piece& piece, const ExactPlane& plane) {
    crossings_.resize(sides_.size());
    for (std::size_t i = 0, before = piece.stepCount - 1; i < piece.stepCount; before = i++) {
        if (sides_[before] * sides_[i] < 0) {
            crossings_[before] = static_cast<std::uint32_t>(corners_.size());
            corners_.push_back(ExactPoint::meet(*facePlane_, *steps_[piece.firstStep + before].edge, plane));
        }
    }
}

Piece PiecePool::part(const Piece& piece, const ExactPlane& plane, bool inFront) {
    // The new steps are read from the same buffer, so it must not move meanwhile.
    const std::size_t first = steps_.size();
    if (steps_.capacity() <= first + piece.stepCount)
        steps_.reserve(2 * (first + piece.stepCount));
    const int sign = inFront ? -1 : 1;
    clipRim(
        rim(piece), &plane, [&](std::size_t i) { return sides_[i] * sign; },
        [&](std::size_t i) { return crossings_[i]; }, [&](const Step& step) { steps_.push_back(step); });
    return {.firstStep = static_cast<std::uint32_t>(first),
            .stepCount = static_cast<std::uint32_t>(steps_.size() - first),
            .row = piece.row,
            .lastTurn = piece.lastTurn};
}

void PiecePool::measure(Piece& piece) const {
    Bounds bounds;
    for (const Step& step : rim(piece))
        bounds.include(corners_[step.corner].reach());
    piece.bounds = bounds;
}

} // namespace mortise::csg
