#include "core/csg/face_cutter.h"

#include <utility>

namespace mortise::csg {
namespace {

Category categoryOf(const Winding& winding) {
    return categoryWith(winding.behind > 0, winding.inFront > 0);
}

} // namespace

void FaceCutter::begin(std::span<const Neighbour> neighbours, const RoutingTable& table) {
    neighbours_ = neighbours;
    table_ = &table;
}

std::span<const Piece> FaceCutter::cut(const Polyhedron& brush, const Polyhedron::Face& face,
                                       std::span<const Wall> walls) {
    triangle_.reset();
    pool_.beginFace(brush.planes()[face.plane]);
    for (const Polyhedron::Step& step : brush.rim(face))
        pool_.addStep(step.corner, brush.planes()[step.edge]);
    Piece whole = pool_.wholeFace();
    // A wall runs through the brush, so no face lies in it.
    for (const Wall& wall : walls) {
        const Lie lie = pool_.classify(whole, *wall.plane);
        if (lie == Lie::Across) {
            pool_.crossEdges(whole, *wall.plane);
            whole = pool_.part(whole, *wall.plane, wall.inFront);
        } else if ((lie == Lie::InFront) != wall.inFront) {
            return {};
        }
    }
    if (!findFootprints(whole))
        return routed_;
    pieces_.assign(1, whole);
    return routeAll();
}

std::span<const Piece> FaceCutter::cut(const ExactMesh& mesh, ExactMesh::Index triangle) {
    triangle_ = mesh.corners(triangle);
    const auto& exact = pool_.keep<ExactTriangle>(mesh, triangle);
    const std::uint32_t first = pool_.addCorners(exact.corners(*triangle_));
    pool_.beginFace(exact.plane);
    for (std::uint32_t i = 0; i < 3; ++i)
        pool_.addStep(first + i, exact.edges[i]);
    Piece whole = pool_.wholeFace();
    if (!findFootprints(whole))
        return routed_;
    pieces_.clear();
    if (mesh.standing(triangle) == Standing::Skin) {
        pieces_.push_back(whole);
    } else {
        // Only the mesh's own skin is routed, and where it is double, only the last layer.
        for (const auto& [piece, winding] : splitter_.split(whole, mesh, triangle_, triangle))
            if (categoryOf(winding) == Category::Aligned && winding.lastAligned == triangle)
                pieces_.push_back(piece);
    }
    return routeAll();
}

std::span<const Piece> FaceCutter::routeAll() {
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

/// False if one neighbour alone removes the whole face, which is the fate of most faces in a level.
bool FaceCutter::findFootprints(Piece& whole) {
    pool_.measure(whole);
    whole.row = table_->start();
    // Bounds that merely abut share no area, unless the face lies flat where they do.
    leastOverlap_ = Vec3(std::numeric_limits<double>::min());
    if (pool_.facePlane().isAxial())
        leastOverlap_[pool_.facePlane().axis()] = 0;

    footprints_.clear();
    cuttingPlanes_.clear();
    for (const Neighbour& neighbour : neighbours_) {
        if (!mayShareArea(whole.bounds, neighbour.bounds))
            continue;
        if (neighbour.mesh) {
            footprints_.push_back({&neighbour});
        } else if (const std::optional<Footprint> footprint = footprintOn(whole, neighbour)) {
            if (footprint->planeCount == 0 && table_->dooms(neighbour.stage, footprint->category)) {
                routed_.clear();
                pass(whole, neighbour.stage, footprint->category, Row::Removed);
                return false;
            }
            footprints_.push_back(*footprint);
        }
    }
    return true;
}

std::optional<FaceCutter::Footprint> FaceCutter::footprintOn(const Piece& whole, const Neighbour& neighbour) {
    Footprint footprint{.neighbour = &neighbour, .firstPlane = static_cast<std::uint32_t>(cuttingPlanes_.size())};
    for (const Polyhedron::Face& face : neighbour.shape->faces()) {
        const ExactPlane& plane = neighbour.shape->planes()[face.plane];
        switch (pool_.classify(whole, plane)) {
        case Lie::InFront: return std::nullopt;
        case Lie::Behind: break;
        case Lie::On:
            footprint.category =
                glm::dot(plane.normal, pool_.facePlane().normal) > 0 ? Category::Aligned : Category::ReverseAligned;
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
    if (piece.row == Row::Removed || !mayShareArea(piece.bounds, neighbour.bounds)) {
        routed_.push_back(piece);
        return;
    }
    if (neighbour.mesh) {
        for (const auto& [part, winding] : splitter_.split(piece, *neighbour.mesh, triangle_))
            pass(part, neighbour.stage, categoryOf(winding),
                 table_->next(neighbour.stage, piece.row, categoryOf(winding)));
        return;
    }
    const Row outside = table_->next(neighbour.stage, piece.row, Category::Outside);
    const Row inside = table_->next(neighbour.stage, piece.row, footprint.category);
    if (inside == outside)
        pass(piece, neighbour.stage, std::nullopt, outside);
    else if (!splitOff(piece, footprint, inside, outside))
        pass(piece, outside);
}

/// False, with nothing changed, if the piece turns out to miss the footprint.
bool FaceCutter::splitOff(Piece piece, const Footprint& footprint, Row inside, Row outside) {
    const std::size_t routedBefore = routed_.size();
    for (const ExactPlane* plane : std::span(cuttingPlanes_).subspan(footprint.firstPlane, footprint.planeCount)) {
        const Lie lie = pool_.classify(piece, *plane);
        if (lie == Lie::InFront) {
            routed_.resize(routedBefore);
            return false;
        }
        if (lie != Lie::Across)
            continue;
        pool_.crossEdges(piece, *plane);
        if (outside != Row::Removed || recording())
            pass(pool_.part(piece, *plane, true), outside);
        piece = pool_.part(piece, *plane, false);
    }
    pass(piece, footprint.neighbour->stage, footprint.category, inside);
    for (Piece& made : std::span(routed_).subspan(routedBefore))
        pool_.measure(made);
    return true;
}

void FaceCutter::pass(Piece piece, Row row) {
    piece.row = row;
    if (row != Row::Removed || recording())
        routed_.push_back(piece);
}

void FaceCutter::pass(Piece piece, Stage stage, std::optional<Category> seen, Row row) {
    if (recording())
        turns_.push_back({stage, seen, std::exchange(piece.lastTurn, static_cast<std::uint32_t>(turns_.size()))});
    pass(piece, row);
}

bool FaceCutter::mayShareArea(const Bounds& piece, const Bounds& brush) const {
    const Vec3 overlap = glm::min(piece.high - brush.low, brush.high - piece.low);
    return largestComponent(leastOverlap_ - overlap) <= 0;
}

} // namespace mortise::csg
