#include "core/shapes/convex_mesh.h"

#include <algorithm>

namespace mortise {
namespace {

constexpr std::size_t mostBrushTriangles = 64;

/// Whether one triangle's style, carried on in its plane, gives the other's.
bool styleCarriesOver(const MeshShape& shape, std::size_t from, std::size_t to) {
    const MeshShape::Style& source = shape.styles[from];
    for (std::size_t corner = 0; corner < 3; ++corner) {
        const CornerStyle& wanted = shape.styles[to].corners[corner];
        const Vec3 weights = cornerWeights(shape.cornersOf(from), shape.cornersOf(to)[corner]);
        Vec3 normal{0};
        Vec2 uv{0};
        for (int i = 0; i < 3; ++i) {
            if (source.corners[i].hasUv() != wanted.hasUv())
                return false;
            normal += Vec3(source.corners[i].normal) * weights[i];
            uv += Vec2(source.corners[i].uv) * weights[i];
        }
        if (glm::distance(normal, Vec3(wanted.normal)) > 1e-3 ||
            (wanted.hasUv() && glm::distance(uv, Vec2(wanted.uv)) > 1e-4))
            return false;
    }
    return source.material == shape.styles[to].material;
}

} // namespace

std::vector<Plane> brushPlanesOf(const MeshShape& shape) {
    if (shape.styles.size() > mostBrushTriangles)
        return {};
    const double tolerance = 1e-11 * glm::length(shape.bounds.size());
    std::vector<Plane> planes;
    for (std::size_t triangle = 0; triangle < shape.styles.size(); ++triangle) {
        const std::array<Vec3, 3> at = shape.cornersOf(triangle);
        const Vec3 across = glm::cross(at[1] - at[0], at[2] - at[0]);
        if (glm::length(across) == 0)
            return {};
        const Plane plane = Plane::through(at[0], across / largestComponent(glm::abs(across)));
        if (std::ranges::any_of(shape.surface.vertices, [&](const Vec3& p) { return plane.heightOf(p) > tolerance; }))
            return {};

        const auto same = std::ranges::find_if(planes, [&](const Plane& earlier) {
            return std::ranges::all_of(at, [&](const Vec3& p) { return earlier.heightOf(p) >= -tolerance; });
        });
        if (same != planes.end() && !styleCarriesOver(shape, same - planes.begin(), triangle))
            return {};
        planes.push_back(same == planes.end() ? plane : *same);
    }
    return planes;
}

} // namespace mortise
