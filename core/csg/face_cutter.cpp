#include "core/csg/face_cutter.h"

#include <algorithm>

namespace mortise::csg {

void FaceCutter::begin(const Polyhedron& brush, std::span<const Wall> walls, std::span<const Neighbour> neighbours,
                       const RoutingTable& table) {
    brush_ = &brush;
    walls_ = walls;
    neighbours_ = neighbours;
    table_ = &table;
    corners_.assign(brush.corners().begin(), brush.corners().end());
}

std::span<const FaceCutter::Piece> FaceCutter::cut(const Polyhedron::Face& face) {
    facePlane_ = &brush_->planes()[face.plane];
    // Bounds that merely abut share no area, unless the face lies flat where they do.
    leastOverlap_ = Vec3(std::numeric_limits<double>::min());
    if (facePlane_->isAxial())
        leastOverlap_[facePlane_->axis()] = 0;

    const std::optional<Piece> whole = withinWalls(face);
    if (!whole || !findFootprints(*whole))
        return {};
    pieces_.assign(1, *whole);
    for (const Footprint& footprint : footprints_) {
        routed_.clear();
        for (const Piece& piece : pieces_)
            route(piece, footprint);
        pieces_.swap(routed_);
    }
    routed_.clear();
    for (const Piece& piece : pieces_)
        pass(piece, table_->fate(piece.row));
    return routed_;
}

std::optional<FaceCutter::Piece> FaceCutter::withinWalls(const Polyhedron::Face& face) {
    steps_.clear();
    for (const Polyhedron::Step& step : brush_->rim(face))
        steps_.push_back({step.corner, &brush_->planes()[step.edge]});
    Piece piece{.stepCount = face.stepCount, .row = table_->start()};
    // A wall runs through the brush, so no face lies in it.
    for (const Wall& wall : walls_) {
        const Lie lie = classify(piece, *wall.plane);
        if (lie == Lie::Across) {
            crossEdges(piece, *wall.plane);
            piece = part(piece, *wall.plane, wall.inFront);
        } else if ((lie == Lie::InFront) != wall.inFront) {
            return std::nullopt;
        }
    }
    measure(piece);
    return piece;
}

/// False if one neighbour alone removes the whole face, which is the fate of most faces in a level.
bool FaceCutter::findFootprints(const Piece& whole) {
    footprints_.clear();
    cuttingPlanes_.clear();
    for (const Neighbour& neighbour : neighbours_) {
        if (!mayShareArea(whole.bounds, neighbour.bounds))
            continue;
        if (const std::optional<Footprint> footprint = footprintOn(whole, neighbour)) {
            if (footprint->planeCount == 0 && table_->dooms(neighbour.stage, footprint->category))
                return false;
            footprints_.push_back(*footprint);
        }
    }
    return true;
}

std::optional<FaceCutter::Footprint> FaceCutter::footprintOn(const Piece& whole, const Neighbour& neighbour) {
    Footprint footprint{.neighbour = &neighbour, .firstPlane = static_cast<std::uint32_t>(cuttingPlanes_.size())};
    for (const Polyhedron::Face& face : neighbour.shape->faces()) {
        const ExactPlane& plane = neighbour.shape->planes()[face.plane];
        switch (classify(whole, plane)) {
        case Lie::InFront: return std::nullopt;
        case Lie::Behind: break;
        case Lie::On:
            footprint.category =
                glm::dot(plane.normal, facePlane_->normal) > 0 ? Category::Aligned : Category::ReverseAligned;
            break;
        case Lie::Across:
            cuttingPlanes_.push_back(&plane);
            ++footprint.planeCount;
            break;
        }
    }
    return footprint;
}

void FaceCutter::route(const Piece& piece, const Footprint& footprint) {
    const Neighbour& neighbour = *footprint.neighbour;
    // A stage that a piece is not shown to counts as outside.
    if (!mayShareArea(piece.bounds, neighbour.bounds)) {
        routed_.push_back(piece);
        return;
    }
    const Row outside = table_->next(neighbour.stage, piece.row, Category::Outside);
    const Row inside = table_->next(neighbour.stage, piece.row, footprint.category);
    if (inside == outside || !splitOff(piece, footprint, inside, outside))
        pass(piece, outside);
}

/// False, with nothing changed, if the piece turns out to miss the footprint.
bool FaceCutter::splitOff(Piece piece, const Footprint& footprint, Row inside, Row outside) {
    const std::size_t routedBefore = routed_.size();
    const std::size_t cornersBefore = corners_.size();
    for (const ExactPlane* plane : std::span(cuttingPlanes_).subspan(footprint.firstPlane, footprint.planeCount)) {
        const Lie lie = classify(piece, *plane);
        if (lie == Lie::InFront) {
            routed_.resize(routedBefore);
            corners_.resize(cornersBefore);
            return false;
        }
        if (lie != Lie::Across)
            continue;
        crossEdges(piece, *plane);
        if (outside != Row::Removed)
            pass(part(piece, *plane, true), outside);
        piece = part(piece, *plane, false);
    }
    pass(piece, inside);
    for (Piece& made : std::span(routed_).subspan(routedBefore))
        measure(made);
    return true;
}

void FaceCutter::pass(Piece piece, Row row) {
    piece.row = row;
    if (row != Row::Removed)
        routed_.push_back(piece);
}

bool FaceCutter::mayShareArea(const Bounds& piece, const Bounds& brush) const {
    const Vec3 overlap = glm::min(piece.high - brush.low, brush.high - piece.low);
    return largestComponent(leastOverlap_ - overlap) <= 0;
}

FaceCutter::Lie FaceCutter::classify(const Piece& piece, const ExactPlane& plane) {
    if (sides_.size() < piece.stepCount) {
        sides_.resize(piece.stepCount);
        crossings_.resize(piece.stepCount);
    }
    unsigned lie = 0;
    int* sideOfStep = sides_.data();
    for (const Step& step : rim(piece)) {
        const int found = side(corners_[step.corner], plane);
        *sideOfStep++ = found;
        lie |= static_cast<unsigned>(found < 0) | static_cast<unsigned>(found > 0) << 1;
    }
    return static_cast<Lie>(lie);
}

void FaceCutter::crossEdges(const Piece& piece, const ExactPlane& plane) {
    for (std::size_t i = 0, before = piece.stepCount - 1; i < piece.stepCount; before = i++) {
        if (sides_[before] * sides_[i] < 0) {
            crossings_[before] = static_cast<std::uint32_t>(corners_.size());
            corners_.push_back(ExactPoint::meet(*facePlane_, *steps_[piece.firstStep + before].edge, plane));
        }
    }
}

FaceCutter::Piece FaceCutter::part(const Piece& piece, const ExactPlane& plane, bool inFront) {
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
            .row = piece.row};
}

void FaceCutter::measure(Piece& piece) const {
    Bounds bounds;
    for (const Step& step : rim(piece))
        bounds.include(corners_[step.corner].reach());
    piece.bounds = bounds;
}

} // namespace mortise::csg
