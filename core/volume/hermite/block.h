#pragma once

#include "core/volume/hermite/lattice.h"

#include <cstdint>
#include <cstring>
#include <memory>
#include <optional>
#include <span>
#include <vector>

namespace mortise::volume {

/// A material, by its number in a volume's palette.
using Matter = std::uint8_t;
inline constexpr Matter air = 0;

/// Where one material meets another on an edge.
struct Crossing {
    /// Of unit length. Between solid and air it points into the air.
    glm::vec3 normal;
    /// From 0 at the edge's lower point to 1 at its upper.
    float at;
    /// What the surface is made of, where that is not the solid end's material; else air. A coarse edge can end
    /// far below the grass that it crosses.
    Matter skin;

    /// Snaps to an end that is nearer than a ten-thousandth, so that meshes get no slivers. A normal that is no
    /// direction becomes the edge's own, `outward`.
    [[nodiscard]] static Crossing of(double at, const Vec3& normal, const Vec3& outward);

    bool operator==(const Crossing&) const = default;
};

/// An edge whose ends differ.
struct Edge {
    /// The lower end.
    Int3 point{0};
    int index = 0;
    int axis = 0;
    Matter lower = air;
    Matter upper = air;

    /// Whether it is between solid and air, and not between two solids.
    [[nodiscard]] bool onSurface() const { return lower == air || upper == air; }
    [[nodiscard]] Vec3 outward() const { return Vec3(unitAlong(axis)) * (lower == air ? -1.0 : 1.0); }
    /// Of two crossings on the surface, whether the first leaves more of the edge solid.
    [[nodiscard]] bool fuller(const Crossing& a, const Crossing& b) const {
        return lower == air ? a.at < b.at : a.at > b.at;
    }
};

/// Hermite data, unpacked for work: a material at each point, and a crossing on each edge where it changes.
class Block {
public:
    explicit Block(const Lattice& lattice, Matter fill = air) : lattice_(lattice), matter_(lattice.size(), fill) {}

    [[nodiscard]] const Lattice& lattice() const { return lattice_; }
    [[nodiscard]] std::span<Matter> matter() { return matter_; }
    [[nodiscard]] std::span<const Matter> matter() const { return matter_; }
    [[nodiscard]] Matter at(const Int3& point) const { return matter_[lattice_.indexOf(point)]; }
    /// The material of all points, if they have one.
    [[nodiscard]] std::optional<Matter> uniform() const;

    /// Only for an edge whose ends differ, or did when it was set.
    [[nodiscard]] const Crossing& crossing(int index, int axis) const { return crossings_[3 * index + axis]; }
    [[nodiscard]] const Crossing& crossing(const Edge& edge) const { return crossing(edge.index, edge.axis); }
    void setCrossing(int index, int axis, const Crossing& crossing) {
        if (!crossings_)
            crossings_ = std::make_unique_for_overwrite<Crossing[]>(3 * matter_.size());
        crossings_[3 * index + axis] = crossing;
    }
    void setCrossing(const Edge& edge, const Crossing& crossing) { setCrossing(edge.index, edge.axis, crossing); }

    [[nodiscard]] Edge edge(const Int3& point, int axis) const {
        const int index = lattice_.indexOf(point);
        return {point, index, axis, matter_[index], matter_[index + lattice_.strides()[axis]]};
    }
    /// In voxels of the grid.
    [[nodiscard]] Vec3 placeOf(const Edge& edge) const {
        Vec3 place = lattice_.placeOf(edge.point);
        place[edge.axis] += static_cast<double>(crossing(edge).at) * lattice_.step;
        return place;
    }
    /// What the surface is made of at an edge that is on it.
    [[nodiscard]] Matter skinOf(const Edge& edge) const {
        const Matter skin = crossing(edge).skin;
        return skin != air ? skin : edge.lower | edge.upper;
    }

    /// Calls `visit(const Edge&)` for each edge whose ends differ.
    template <typename Visit>
    void forEachEdge(const Visit& visit) const;

    /// Takes over all points and edges that a block of the same grid and step has in common with this one.
    void paste(const Block& other);

private:
    Lattice lattice_;
    std::vector<Matter> matter_;
    /// Three for each point. Most are never touched, and a uniform block has none.
    std::unique_ptr<Crossing[]> crossings_;
};

template <typename Visit>
void Block::forEachEdge(const Visit& visit) const {
    const Int3 count = lattice_.count;
    const Int3 strides = lattice_.strides();
    for (int axis = 0; axis < 3; ++axis) {
        const Int3 end = count - unitAlong(axis);
        for (int z = 0; z < end.z; ++z) {
            for (int y = 0; y < end.y; ++y) {
                const int row = lattice_.indexOf({0, y, z});
                const Matter* lower = matter_.data() + row;
                const Matter* upper = lower + strides[axis];
                if (std::memcmp(lower, upper, static_cast<std::size_t>(end.x)) == 0)
                    continue;
                for (int x = 0; x < end.x; ++x)
                    if (lower[x] != upper[x])
                        visit(Edge{{x, y, z}, row + x, axis, lower[x], upper[x]});
            }
        }
    }
}

/// Copies the materials of the points that two lattices of one grid and step have in common.
void copyMatter(const Lattice& from, std::span<const Matter> source, Block& target);

} // namespace mortise::volume
