#include "core/csg/outline_tracer.h"

#include <algorithm>
#include <utility>

namespace mortise::csg {

void OutlineTracer::beginCell() {
    edges_.clear();
    faces_.clear();
}

void OutlineTracer::addFace(std::uint32_t source, std::span<const Piece> pieces) {
    addOutline(source, Row::Kept, pieces);
    addOutline(source, Row::Flipped, pieces);
}

void OutlineTracer::addOutline(std::uint32_t source, Row fate, std::span<const Piece> pieces) {
    const auto count = std::ranges::count(pieces, fate, &Piece::row);
    if (count == 0)
        return;
    const auto first = static_cast<std::uint32_t>(edges_.size());
    if (count == 1) {
        const auto rim = pool_.rim(*std::ranges::find(pieces, fate, &Piece::row));
        for (std::size_t i = 0, before = rim.size() - 1; i < rim.size(); before = i++)
            edges_.push_back({rim[before].corner, rim[i].corner, rim[before].edge});
    } else {
        ends_.clear();
        lines_.clear();
        knownPlanes_.clear();
        for (const Piece& piece : pieces)
            if (piece.row == fate)
                collectEnds(pool_.rim(piece));
        joinEnds();
    }
    faces_.push_back({&pool_.facePlane(), first, static_cast<std::uint32_t>(edges_.size()) - first, source,
                      fate == Row::Flipped, count == 1});
}

void OutlineTracer::collectEnds(std::span<const PiecePool::Step> rim) {
    const std::span<const ExactPoint> corners = pool_.corners();
    for (std::size_t i = 0, before = rim.size() - 1; i < rim.size(); before = i++) {
        const std::uint32_t line = lineOf(rim[before].edge, corners[rim[before].corner], corners[rim[i].corner]);
        ends_.push_back({line, rim[before].corner, 1});
        ends_.push_back({line, rim[i].corner, -1});
    }
}

/// Different planes may meet the face in the same line.
std::uint32_t OutlineTracer::lineOf(const ExactPlane* plane, const ExactPoint& from, const ExactPoint& to) {
    if (const auto known = std::ranges::find(knownPlanes_, plane, &KnownPlane::plane); known != knownPlanes_.end())
        return known->line;
    const auto holdsEdge = [&](const ExactPlane* other) { return side(from, *other) == 0 && side(to, *other) == 0; };
    const auto line = static_cast<std::uint32_t>(std::ranges::find_if(lines_, holdsEdge) - lines_.begin());
    if (line == lines_.size())
        lines_.push_back(plane);
    knownPlanes_.push_back({plane, line});
    return line;
}

/// Along each line, the ends add up to 1 where an edge runs forwards, -1 where one runs back, and 0 where none does
/// or two pieces abut. An outline's edge is a stretch over which the sum stays the same.
void OutlineTracer::joinEnds() {
    const std::span<const ExactPoint> corners = pool_.corners();
    const auto order = [&](const End& a, const End& b) {
        if (a.line != b.line)
            return a.line < b.line ? -1 : 1;
        return a.corner == b.corner ? 0 : compare(corners[a.corner], corners[b.corner]);
    };
    std::ranges::sort(ends_, [&](const End& a, const End& b) { return order(a, b) < 0; });

    int direction = 0;
    std::uint32_t since = 0;
    for (std::size_t i = 0; i < ends_.size();) {
        const End& here = ends_[i];
        int change = 0;
        for (; i < ends_.size() && order(here, ends_[i]) == 0; ++i)
            change += ends_[i].change;
        if (change == 0)
            continue;
        if (direction > 0)
            edges_.push_back({since, here.corner, lines_[here.line]});
        else if (direction < 0)
            edges_.push_back({here.corner, since, lines_[here.line]});
        direction += change;
        since = here.corner;
    }
}

Outlines OutlineTracer::finishCell() {
    const std::span<const ExactPoint> corners = pool_.corners();
    constexpr std::uint32_t unused = ~std::uint32_t{0};
    renumbered_.assign(corners.size(), unused);
    used_.clear();
    for (const Outlines::Edge& edge : edges_)
        for (const std::uint32_t corner : {edge.from, edge.to})
            if (std::exchange(renumbered_[corner], 0) == unused)
                used_.push_back(corner);
    std::ranges::sort(used_, [&](std::uint32_t a, std::uint32_t b) { return compare(corners[a], corners[b]) < 0; });

    std::uint32_t distinct = 0;
    for (const std::uint32_t corner : used_) {
        if (distinct == 0 || compare(corners[used_[distinct - 1]], corners[corner]) != 0)
            used_[distinct++] = corner;
        renumbered_[corner] = distinct - 1;
    }

    Outlines outlines{.edges = edges_, .faces = faces_, .planes = pool_.takeKept()};
    outlines.corners.reserve(distinct);
    for (const std::uint32_t corner : std::span(used_).first(distinct)) {
        outlines.corners.push_back(corners[corner]);
        outlines.bounds.include(corners[corner].at);
    }
    for (Outlines::Edge& edge : outlines.edges)
        edge = {renumbered_[edge.from], renumbered_[edge.to], edge.along};
    return outlines;
}

} // namespace mortise::csg
