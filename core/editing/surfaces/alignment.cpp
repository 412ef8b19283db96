#include "core/editing/surfaces/alignment.h"

#include "core/document/texture_projection.h"
#include "core/document/tidy_number.h"
#include "core/editing/shapes/placing.h"

#include <glm/ext/matrix_transform.hpp>

namespace mortise {

std::optional<std::array<Vec3, 2>> repeatSteps(const TextureProjection& projection, const Vec3& normal) {
    const double determinant = glm::dot(projection.u, glm::cross(projection.v, normal));
    if (std::abs(determinant) <= 1e-9 * glm::length(projection.u) * glm::length(projection.v))
        return std::nullopt;
    return std::array{glm::cross(projection.v, normal) / determinant, glm::cross(normal, projection.u) / determinant};
}

Alignment alignmentOf(const TextureProjection& projection, const Plane& plane) {
    Alignment alignment{glm::fract(Vec2(tidy(Vec3(projection.offset, 0))))};
    const auto steps = repeatSteps(projection, plane.normal);
    if (!steps)
        return alignment;
    const auto [across, down] = *steps;
    const bool mirrored = glm::dot(glm::cross(down, across), plane.normal) < 0;
    alignment.size = {glm::length(across) * (mirrored ? -1 : 1), glm::length(down)};
    const Vec3 usualDown = repeatSteps(defaultProjection(plane.normal), plane.normal).value()[1];
    alignment.rotation =
        glm::degrees(std::atan2(glm::dot(glm::cross(usualDown, down), plane.normal), glm::dot(usualDown, down)));
    return alignment;
}

TextureProjection stretched(TextureProjection projection, const Vec3& pivot, const Vec2& factors) {
    const Vec2 held = project(projection, pivot);
    projection.u /= factors.x;
    projection.v /= factors.y;
    projection.offset += held - project(projection, pivot);
    return projection;
}

TextureProjection turned(const TextureProjection& projection, const Vec3& pivot, const Vec3& axis, double degrees) {
    return transformed(projection, about(pivot, glm::dmat3(glm::rotate(glm::dmat4(1), glm::radians(degrees), axis))));
}

TextureProjection fitted(TextureProjection projection, std::span<const Vec3> points, const Vec2& repeats) {
    Vec2 low{std::numeric_limits<double>::infinity()};
    Vec2 high = -low;
    for (const Vec3& point : points) {
        low = glm::min(low, project(projection, point));
        high = glm::max(high, project(projection, point));
    }
    for (int axis = 0; axis < 2; ++axis) {
        if (repeats[axis] == 0 || high[axis] - low[axis] < 1e-12)
            continue;
        const double factor = repeats[axis] / (high[axis] - low[axis]);
        (axis == 0 ? projection.u : projection.v) *= factor;
        projection.offset[axis] = (projection.offset[axis] - low[axis]) * factor;
    }
    return projection;
}

TextureProjection wrapped(const TextureProjection& projection, const Plane& from, const Plane& to) {
    const Vec3 edge = glm::cross(from.normal, to.normal);
    const double sine = glm::length(edge);
    if (sine < 1e-6)
        return projection;
    const Vec3 onEdge =
        (glm::cross(to.normal, edge) * from.offset + glm::cross(edge, from.normal) * to.offset) / (sine * sine);
    return turned(projection, onEdge, edge / sine, glm::degrees(std::atan2(sine, glm::dot(from.normal, to.normal))));
}

} // namespace mortise
