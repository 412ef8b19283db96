#include "core/volume/meshers/marching_cubes.h"

#include "core/volume/meshers/case_tables.h"

#include <algorithm>
#include <bit>

namespace mortise::volume {
namespace {

/// Of a coarse cell, the share that a transition cell takes.
constexpr double transitionWidth = 0.5;

class CubeMarcher {
public:
    explicit CubeMarcher(const Block& block) : block_(block), lattice_(block.lattice()), own_(addVertices(block)) {
        surface_.triangles.reserve(2 * surface_.places.size());
    }

    void marchCubes() {
        const Int3 strides = lattice_.strides();
        std::array<int, 8> offsets{};
        for (int corner = 0; corner < 8; ++corner)
            offsets[corner] = lattice_.indexOf({corner & 1, corner >> 1 & 1, corner >> 2});
        const Matter* matter = block_.matter().data();
        const auto faceAt = [&](int index) {
            return unsigned{matter[index] != air} | unsigned{matter[index + strides.y] != air} << 2 |
                   unsigned{matter[index + strides.z] != air} << 4 | unsigned{matter[index + offsets[6]] != air} << 6;
        };
        forEachPoint(Int3(0), {1, lattice_.count.y - 1, lattice_.count.z - 1}, [&](const Int3& row) {
            const int first = lattice_.indexOf(row);
            unsigned solid = faceAt(first) << 1;
            for (int cell = first; cell < first + lattice_.count.x - 1; ++cell) {
                solid = (solid >> 1 & 0x55) | faceAt(cell + 1) << 1;
                if (solid == 0 || solid == 0xFF)
                    continue;
                for (const CaseTriangle& triangle : cubeCase(solid))
                    addTriangle(triangle, false, [&](const CellEdge& edge) {
                        const int axis = std::countr_zero(static_cast<unsigned>(edge[1] - edge[0]));
                        return own_[3 * (cell + offsets[edge[0]]) + axis];
                    });
            }
        });
    }

    /// Pushes the vertices in the outer cells away from the faces that get transition cells, along the surface so
    /// that its shape stays. Those on any other face are shared with a neighbour, and stay.
    void makeRoom(FaceSet faces) {
        const Bounds box{lattice_.first, lattice_.placeOf(lattice_.count - 1)};
        for (std::size_t vertex = 0; vertex < surface_.places.size(); ++vertex) {
            Vec3& place = surface_.places[vertex];
            Vec3 push{0};
            bool shared = false;
            for (int face = 0; face < 6; ++face) {
                const int axis = face / 2;
                const double depth = face % 2 == 0 ? place[axis] - box.low[axis] : box.high[axis] - place[axis];
                if ((faces >> face & 1) == 0)
                    shared = shared || depth == 0;
                else if (depth < lattice_.step)
                    push[axis] += (lattice_.step - depth) * (face % 2 == 0 ? transitionWidth : -transitionWidth);
            }
            const Vec3 normal = looks_[vertex].normal;
            if (!shared && push != Vec3(0))
                place += push - normal * glm::dot(normal, push);
        }
    }

    void marchTransition(int face, const BlockReader& read) {
        const int axis = face / 2;
        const bool upper = face % 2 == 1;
        const Int3 start = unitAlong(axis) * (upper ? lattice_.count[axis] - 1 : 0);
        Lattice sheet{lattice_.grid, lattice_.placeOf(start), 2 * lattice_.count - 1, lattice_.step / 2};
        sheet.count[axis] = 1;
        const Block fine = read(sheet);
        if (fine.uniform())
            return;
        const VertexMap onSheet = addVertices(fine);
        const int u = (axis + 1) % 3;
        const int v = (axis + 2) % 3;
        const auto across = [&](int alongU, int alongV) { return unitAlong(u) * alongU + unitAlong(v) * alongV; };
        forEachPoint(Int3(0), glm::max(sheet.count / 2, 1), [&](const Int3& cell) {
            unsigned solid = 0;
            for (int corner = 0; corner < firstCoarseCorner; ++corner)
                solid |= unsigned{fine.at(2 * cell + across(corner % 3, corner / 3)) != air} << corner;
            for (const CaseTriangle& triangle : transitionCase(solid))
                addTriangle(triangle, upper, [&](const CellEdge& edge) {
                    const int along = edge[1] - edge[0] == 1 ? u : v;
                    if (edge[0] < firstCoarseCorner)
                        return onSheet[3 * sheet.indexOf(2 * cell + across(edge[0] % 3, edge[0] / 3)) + along];
                    const int corner = edge[0] - firstCoarseCorner;
                    return own_[3 * lattice_.indexOf(start + cell + across(corner % 2, corner / 2)) + along];
                });
        });
    }

    [[nodiscard]] Surface take() { return std::move(surface_); }

private:
    /// Three entries for each point, of which only those of edges on the surface are set.
    using VertexMap = std::unique_ptr<std::uint32_t[]>;
    struct Look {
        glm::vec3 normal;
        Matter matter;
    };

    VertexMap addVertices(const Block& block) {
        VertexMap vertices = std::make_unique_for_overwrite<std::uint32_t[]>(3 * block.lattice().size());
        block.forEachEdge([&](const Edge& edge) {
            if (!edge.onSurface())
                return;
            vertices[3 * edge.index + edge.axis] = static_cast<std::uint32_t>(surface_.places.size());
            surface_.places.push_back(block.placeOf(edge));
            looks_.push_back({block.crossing(edge).normal, block.skinOf(edge)});
        });
        return vertices;
    }

    template <typename VertexOn>
    void addTriangle(const CaseTriangle& edges, bool mirrored, const VertexOn& vertexOn) {
        const std::array corners{vertexOn(edges[0]), vertexOn(edges[mirrored ? 2 : 1]),
                                 vertexOn(edges[mirrored ? 1 : 2])};
        const Look& a = looks_[corners[0]];
        const Look& b = looks_[corners[1]];
        const Look& c = looks_[corners[2]];
        surface_.triangles.push_back(
            {corners, {a.normal, b.normal, c.normal}, b.matter == c.matter ? b.matter : a.matter});
    }

    const Block& block_;
    Lattice lattice_;
    Surface surface_;
    std::vector<Look> looks_;
    VertexMap own_;
};

} // namespace

Surface marchingCubes(const Block& block) {
    return transvoxel(block, 0, {});
}

Surface transvoxel(const Block& block, FaceSet finerNeighbours, const BlockReader& read) {
    CubeMarcher marcher(block);
    if (!block.uniform())
        marcher.marchCubes();
    if (finerNeighbours != 0)
        marcher.makeRoom(finerNeighbours);
    for (int face = 0; face < 6; ++face)
        if ((finerNeighbours >> face & 1) != 0)
            marcher.marchTransition(face, read);
    return marcher.take();
}

} // namespace mortise::volume
