#include "core/shapes/piece.h"

#include <algorithm>

namespace mortise {
namespace {

Vec3 meanOf(std::span<const Vec3> points) {
    Vec3 sum{0};
    for (const Vec3& point : points)
        sum += point;
    return sum / static_cast<double>(points.size());
}

/// Two pieces that share a section add the same numbers in the same order here, so their joint is one plane.
void addFace(Piece& piece, std::vector<Vec3> corners, Surface surface, const Vec3& inside) {
    corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
    if (corners.front() == corners.back())
        corners.pop_back();
    Vec3 area{0};
    for (std::size_t i = 2; i < corners.size(); ++i)
        area += glm::cross(corners[i - 1] - corners[0], corners[i] - corners[0]);
    if (glm::length(area) < 1e-18)
        return;
    Plane plane = Plane::through(corners[0], glm::normalize(area));
    if (plane.heightOf(inside) > 0) {
        plane = plane.flipped();
        std::ranges::reverse(corners);
    }
    piece.faces.push_back({plane, surface, std::move(corners)});
}

} // namespace

Piece lofted(std::span<const Section> sections, const Skin& skin) {
    const Vec3 inside = (meanOf(sections.front()) + meanOf(sections.back())) * 0.5;
    Piece piece;
    addFace(piece, sections.front(), skin.start, inside);
    addFace(piece, sections.back(), skin.end, inside);
    for (std::size_t i = 1; i < sections.size(); ++i) {
        const Section& from = sections[i - 1];
        const Section& to = sections[i];
        for (std::size_t edge = 0; edge < from.size(); ++edge) {
            const std::size_t next = (edge + 1) % from.size();
            addFace(piece, {from[edge], from[next], to[next], to[edge]},
                    edge < skin.edges.size() ? skin.edges[edge] : Surface::Side, inside);
        }
    }
    return piece;
}

bool isConvex(const Piece& piece) {
    for (const Piece::Face& bound : piece.faces)
        for (const Piece::Face& face : piece.faces)
            if (std::ranges::any_of(face.corners,
                                    [&](const Vec3& corner) { return bound.plane.heightOf(corner) > 1e-7; }))
                return false;
    return true;
}

} // namespace mortise
