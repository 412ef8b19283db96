#include "core/volume/meshers/case_tables.h"

#include "core/geometry/vector.h"

#include <algorithm>
#include <map>

namespace mortise::volume {
namespace {

struct CellShape {
    std::vector<Vec3> corners;
    /// Anticlockwise from outside.
    std::vector<std::vector<std::uint8_t>> faces;

    [[nodiscard]] Vec3 middleOf(const CellEdge& edge) const { return (corners[edge[0]] + corners[edge[1]]) / 2.0; }

    [[nodiscard]] bool onOneFace(const CellEdge& a, const CellEdge& b) const {
        return std::ranges::any_of(faces, [&](const std::vector<std::uint8_t>& face) {
            const auto has = [&](std::uint8_t corner) { return std::ranges::count(face, corner) > 0; };
            return has(a[0]) && has(a[1]) && has(b[0]) && has(b[1]);
        });
    }
};

/// For each edge that the surface crosses, the next one round its loop.
std::map<CellEdge, CellEdge> segmentsOf(const CellShape& cell, unsigned solid) {
    std::map<CellEdge, CellEdge> next;
    for (const std::vector<std::uint8_t>& face : cell.faces) {
        const auto corner = [&](std::size_t i) { return face[i % face.size()]; };
        const auto isSolid = [&](std::size_t i) { return (solid >> corner(i) & 1) != 0; };
        const auto edgeAfter = [&](std::size_t i) {
            return CellEdge{std::min(corner(i), corner(i + 1)), std::max(corner(i), corner(i + 1))};
        };
        for (std::size_t before = 0; before < face.size(); ++before) {
            if (isSolid(before) || !isSolid(before + 1))
                continue;
            std::size_t last = before + 1;
            while (isSolid(last + 1))
                ++last;
            next[edgeAfter(before)] = edgeAfter(last);
        }
    }
    return next;
}

/// Fills a loop with the shortest diagonals. One that lies in a face of the cell could meet the neighbour's, and is
/// the last resort.
class LoopFiller {
public:
    LoopFiller(const CellShape& cell, std::vector<CellEdge> loop) : loop_(std::move(loop)) {
        constexpr double inFacePenalty = 100;
        for (std::size_t span = 2; span < loop_.size(); ++span) {
            for (std::size_t from = 0, to = span; to < loop_.size(); ++from, ++to) {
                Choice& best = choices_[from][to];
                for (std::size_t apex = from + 1; apex < to; ++apex) {
                    const double cost = choices_[from][apex].cost + choices_[apex][to].cost;
                    if (apex == from + 1 || cost < best.cost)
                        best = {cost, apex};
                }
                best.cost += glm::distance(cell.middleOf(loop_[from]), cell.middleOf(loop_[to]));
                best.cost += cell.onOneFace(loop_[from], loop_[to]) ? inFacePenalty : 0;
            }
        }
    }

    void fill(std::vector<CaseTriangle>& triangles) const { fill(0, loop_.size() - 1, triangles); }

private:
    static constexpr std::size_t mostEdges = 16;
    struct Choice {
        double cost = 0;
        std::size_t apex = 0;
    };

    void fill(std::size_t from, std::size_t to, std::vector<CaseTriangle>& triangles) const {
        if (to < from + 2)
            return;
        const std::size_t apex = choices_[from][to].apex;
        triangles.push_back({loop_[from], loop_[apex], loop_[to]});
        fill(from, apex, triangles);
        fill(apex, to, triangles);
    }

    std::vector<CellEdge> loop_;
    std::array<std::array<Choice, mostEdges>, mostEdges> choices_{};
};

std::vector<CaseTriangle> trianglesOf(const CellShape& cell, unsigned solid) {
    std::vector<CaseTriangle> triangles;
    for (std::map<CellEdge, CellEdge> next = segmentsOf(cell, solid); !next.empty();) {
        std::vector<CellEdge> loop;
        for (auto link = next.extract(next.begin()); link; link = next.extract(link.mapped()))
            loop.push_back(link.key());
        LoopFiller(cell, std::move(loop)).fill(triangles);
    }
    return triangles;
}

std::vector<std::vector<CaseTriangle>> cubeTable() {
    CellShape cube{.faces = {{0, 4, 6, 2}, {1, 3, 7, 5}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 2, 3, 1}, {4, 5, 7, 6}}};
    for (int corner = 0; corner < 8; ++corner)
        cube.corners.emplace_back(corner & 1, corner >> 1 & 1, corner >> 2);
    std::vector<std::vector<CaseTriangle>> table(256);
    for (unsigned solid = 0; solid < table.size(); ++solid)
        table[solid] = trianglesOf(cube, solid);
    return table;
}

std::vector<std::vector<CaseTriangle>> transitionTable() {
    CellShape cell{.faces = {{0, 3, 4, 1},
                             {1, 4, 5, 2},
                             {3, 6, 7, 4},
                             {4, 7, 8, 5},
                             {9, 10, 12, 11},
                             {0, 1, 2, 10, 9},
                             {2, 5, 8, 12, 10},
                             {8, 7, 6, 11, 12},
                             {6, 3, 0, 9, 11}}};
    for (int corner = 0; corner < firstCoarseCorner; ++corner)
        cell.corners.emplace_back(corner % 3, corner / 3, 0);
    for (int corner = 0; corner < 4; ++corner)
        cell.corners.emplace_back(corner % 2 * 2, corner & 2, 1);
    std::vector<std::vector<CaseTriangle>> table(512);
    for (unsigned fine = 0; fine < table.size(); ++fine) {
        const unsigned coarse = (fine & 1) | (fine >> 2 & 1) << 1 | (fine >> 6 & 1) << 2 | (fine >> 8 & 1) << 3;
        table[fine] = trianglesOf(cell, fine | coarse << firstCoarseCorner);
    }
    return table;
}

} // namespace

std::span<const CaseTriangle> cubeCase(unsigned solidCorners) {
    static const std::vector<std::vector<CaseTriangle>> table = cubeTable();
    return table[solidCorners];
}

std::span<const CaseTriangle> transitionCase(unsigned solidCorners) {
    static const std::vector<std::vector<CaseTriangle>> table = transitionTable();
    return table[solidCorners];
}

} // namespace mortise::volume
