#include "core/csg/mesh_splitter.h"

#include <algorithm>
#include <numeric>

namespace mortise::csg {
namespace {

bool mayCross(const Bounds& box, const ExactPlane& plane) {
    return std::abs(glm::dot(plane.normal, box.centre()) - plane.offset) <=
           glm::dot(magnitudes(plane.normal), box.size() * 0.5 + 1.0);
}

} // namespace

std::span<const MeshSplitter::Part> MeshSplitter::split(const Piece& piece, const ExactMesh& mesh,
                                                        const std::optional<TriangleCorners>& within,
                                                        std::optional<ExactMesh::Index> own) {
    findBlades(piece, mesh, within, own);
    listBladesWithin(piece);
    parts_.clear();
    tasks_.assign(1, {piece, 0});
    while (!tasks_.empty()) {
        const Task task = tasks_.back();
        tasks_.pop_back();
        if (halve(task) || cutByABlade(task))
            continue;
        const std::span<const PiecePool::Step> rim = pool_.rim(task.piece);
        const std::span<const ExactPoint> corners = pool_.corners();
        const std::array three{&corners[rim[0].corner], &corners[rim[1].corner], &corners[rim.back().corner]};
        parts_.push_back({task.piece, windingAt(mesh, three, pool_.facePlane())});
    }
    return parts_;
}

/// The winding changes, on either side of the face, only where a triangle meets its plane in a line.
void MeshSplitter::findBlades(const Piece& piece, const ExactMesh& mesh, const std::optional<TriangleCorners>& within,
                              std::optional<ExactMesh::Index> own) {
    blades_.clear();
    const ExactPlane& face = pool_.facePlane();
    const auto near = [&](const Bounds& bounds) { return piece.bounds.overlaps(bounds) && mayCross(bounds, face); };
    mesh.search(near, [&](ExactMesh::Index triangle) {
        const TriangleCorners at = mesh.corners(triangle);
        if (within && !mayTouch(*within, at))
            return;
        std::array<int, 3> sides{};
        std::ranges::transform(at, sides.begin(),
                               [&](const Vec3& corner) { return side(ExactPoint::ofGrid(corner, {}), face); });
        const auto onPlane = std::ranges::count(sides, 0);
        const auto [least, most] = std::ranges::minmax(sides);
        if (onPlane == 2 || least * most < 0)
            addCrossing(at, sides);
        else if (onPlane == 3 && own && triangle > *own)
            for (std::size_t i = 0; i < 3; ++i)
                addEdge(at[i], at[(i + 1) % 3]);
    });
}

void MeshSplitter::addCrossing(const TriangleCorners& at, const std::array<int, 3>& sides) {
    const WidePlane plane = WidePlane::through(at[0], at[1], at[2]);
    if (plane.weight == 0)
        return;
    Blade& blade = blades_.emplace_back(Blade{plane});
    for (std::size_t i = 0, end = 0; i < 3; ++i) {
        const std::size_t next = (i + 1) % 3;
        if (sides[i] == 0) {
            blade.ends[end++] = ExactPoint::ofGrid(at[i], {});
        } else if (sides[i] * sides[next] < 0) {
            blade.endPlanes[end] = WidePlane::along(at[i], at[next], dominantAxis(plane.normal));
            blade.ends[end] = ExactPoint::meet(pool_.facePlane(), blade.plane, blade.endPlanes[end]);
            ++end;
        }
    }
}

void MeshSplitter::addEdge(const Vec3& from, const Vec3& to) {
    blades_.push_back({.plane = WidePlane::along(from, to, dominantAxis(pool_.facePlane().normal)),
                       .ends = {ExactPoint::ofGrid(from, {}), ExactPoint::ofGrid(to, {})}});
}

/// Leaves out those that stay outside an edge of the piece, as a triangle's own neighbours do.
void MeshSplitter::listBladesWithin(const Piece& piece) {
    lists_.resize(blades_.size());
    std::iota(lists_.begin(), lists_.end(), 0);
    const std::span<const PiecePool::Step> rim = pool_.rim(piece);
    for (std::size_t i = 0; i < rim.size() && !lists_.empty(); ++i) {
        const int inside = side(pool_.corners()[rim[(i + 2) % rim.size()].corner], *rim[i].edge);
        std::erase_if(lists_, [&](std::uint32_t blade) { return !blades_[blade].reaches(*rim[i].edge, inside); });
    }
    for (const std::uint32_t blade : lists_)
        for (const ExactPoint& end : blades_[blade].ends)
            blades_[blade].bounds.include(end.reach());
}

/// The blades of a smooth mesh each leave nearly all the others on one side. Halving first keeps the lists short.
bool MeshSplitter::halve(const Task& task) {
    constexpr std::size_t fewBlades = 8;
    const std::span<const std::uint32_t> list = std::span(lists_).subspan(task.firstBlade);
    if (list.size() <= fewBlades)
        return false;
    Bounds busy;
    for (const std::uint32_t blade : list)
        busy.include(blades_[blade].bounds);
    busy = busy.within(task.piece.bounds);
    const int axis = dominantAxis(busy.size());
    const double place = std::floor(busy.centre()[axis]);
    const auto inBoth = [&](std::uint32_t blade) {
        return blades_[blade].bounds.low[axis] < place && blades_[blade].bounds.high[axis] > place;
    };
    const ExactPlane wall = ExactPlane::below(axis, place);
    if (2 * std::ranges::count_if(list, inBoth) > std::ssize(list) || pool_.classify(task.piece, wall) != Lie::Across)
        return false;
    splitAt(task, pool_.keep<ExactPlane>(wall));
    return true;
}

/// If no blade cuts the piece, its list is used up.
bool MeshSplitter::cutByABlade(const Task& task) {
    while (lists_.size() > task.firstBlade) {
        const WidePlane& plane = blades_[lists_.back()].plane;
        lists_.pop_back();
        if (pool_.classify(task.piece, plane) == Lie::Across) {
            splitAt(task, pool_.keep<WidePlane>(plane));
            return true;
        }
    }
    return false;
}

void MeshSplitter::splitAt(const Task& task, const ExactPlane& plane) {
    handedDown_.assign(lists_.begin() + static_cast<std::ptrdiff_t>(task.firstBlade), lists_.end());
    lists_.resize(task.firstBlade);
    pool_.crossEdges(task.piece, plane);
    for (const bool inFront : {false, true}) {
        Piece part = pool_.part(task.piece, plane, inFront);
        pool_.measure(part);
        tasks_.push_back({part, lists_.size()});
        std::ranges::copy_if(handedDown_, std::back_inserter(lists_), [&](std::uint32_t blade) {
            return blades_[blade].bounds.overlaps(part.bounds) && blades_[blade].reaches(plane, inFront ? 1 : -1);
        });
    }
}

} // namespace mortise::csg
