#include "core/volume/meshers/dual_contouring.h"

#include "core/volume/meshers/plane_fit.h"

namespace mortise::volume {
namespace {

class Contourer {
public:
    explicit Contourer(const Block& block)
        : block_(block), lattice_(block.lattice()), vertices_(lattice_.size(), none) {}

    Surface contour() {
        block_.forEachEdge([&](const Edge& edge) {
            const bool inner = lattice_.holds(edge.point - 1) && lattice_.holds(edge.point + 1);
            if (inner && edge.onSurface())
                addQuad(edge);
        });
        return std::move(surface_);
    }

private:
    static constexpr std::uint32_t none = ~std::uint32_t{0};
    /// Of the angle from a cell's mean normal, past which a quad is shaded as lying on one side of a crease.
    static constexpr float creaseCosine = 0.93F;

    std::uint32_t vertexOf(const Int3& cell) {
        std::uint32_t& vertex = vertices_[lattice_.indexOf(cell)];
        if (vertex != none)
            return vertex;
        PlaneFit fit;
        for (int i = 0; i < 12; ++i) {
            const int axis = i / 4;
            const Int3 corner = unitAlong((axis + 1) % 3) * (i & 1) + unitAlong((axis + 2) % 3) * (i >> 1 & 1);
            const Edge edge = block_.edge(cell + corner, axis);
            if (edge.lower == edge.upper || !edge.onSurface())
                continue;
            Vec3 point = corner;
            point[axis] = block_.crossing(edge).at;
            fit.add(point, block_.crossing(edge).normal);
        }
        const Vec3 place = Vec3(lattice_.placeOf(cell)) + fit.solve() * static_cast<double>(lattice_.step);
        vertex = static_cast<std::uint32_t>(surface_.places.size());
        surface_.places.push_back(place);
        normals_.emplace_back(fit.meanNormal());
        return vertex;
    }

    void addQuad(const Edge& edge) {
        const Int3 u = unitAlong((edge.axis + 1) % 3);
        const Int3 v = unitAlong((edge.axis + 2) % 3);
        std::array ring{vertexOf(edge.point - u - v), vertexOf(edge.point - v), vertexOf(edge.point),
                        vertexOf(edge.point - u)};
        if (edge.lower == air)
            std::swap(ring[1], ring[3]);

        // The diagonal that keeps nearer to the tangent plane does not cut across a crease.
        const glm::vec3 normal = block_.crossing(edge).normal;
        const Vec3 crossing = block_.placeOf(edge);
        const auto stray = [&](std::size_t i) {
            const Vec3 middle = (surface_.places[ring[i]] + surface_.places[ring[i + 2]]) / 2.0;
            return std::abs(glm::dot(middle - crossing, Vec3(normal)));
        };
        const std::size_t first = stray(1) < stray(0) ? 1 : 0;
        for (const std::size_t second : {first + 1, first + 2}) {
            Surface::Triangle triangle{{ring[first], ring[second], ring[(second + 1) % 4]}, {}, block_.skinOf(edge)};
            for (std::size_t i = 0; i < 3; ++i) {
                const glm::vec3& mean = normals_[triangle.corners[i]];
                triangle.normals[i] = glm::dot(mean, normal) > creaseCosine ? glm::normalize(mean) : normal;
            }
            surface_.triangles.push_back(triangle);
        }
    }

    const Block& block_;
    Lattice lattice_;
    /// By the lowest point of each cell.
    std::vector<std::uint32_t> vertices_;
    std::vector<glm::vec3> normals_;
    Surface surface_;
};

} // namespace

Surface dualContouring(const Block& block) {
    return block.uniform() ? Surface{} : Contourer(block).contour();
}

} // namespace mortise::volume
