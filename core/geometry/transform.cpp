#include "core/geometry/transform.h"

#include <glm/matrix.hpp>

#include <array>
#include <cmath>
#include <numbers>

namespace mortise {

Vec2 cosineAndSine(double degrees) {
    int quarters = 0;
    const double rest = std::remquo(degrees, 90.0, &quarters) * (std::numbers::pi / 180);
    const double c = std::cos(rest);
    const double s = std::sin(rest);
    return std::array<Vec2, 4>{{{c, s}, {-s, c}, {-c, -s}, {s, -c}}}[quarters & 3];
}

namespace {

glm::dmat3 turnAbout(int axis, double degrees) {
    const Vec2 turn = cosineAndSine(degrees);
    const int u = (axis + 1) % 3;
    const int v = (axis + 2) % 3;
    glm::dmat3 matrix{1};
    matrix[u][u] = matrix[v][v] = turn.x;
    matrix[u][v] = turn.y;
    matrix[v][u] = -turn.y;
    return matrix;
}

} // namespace

Plane Transform::plane(const Plane& p) const {
    // The cofactors carry normals like the inverse transpose, without a division to round.
    const glm::dmat3 cofactors{glm::cross(linear[1], linear[2]), glm::cross(linear[2], linear[0]),
                               glm::cross(linear[0], linear[1])};
    const double determinant = glm::dot(linear[0], cofactors[0]);
    const Vec3 normal = cofactors * (determinant < 0 ? -p.normal : p.normal);
    return {normal, p.offset * std::abs(determinant) + glm::dot(normal, translation)};
}

bool Transform::mirrors() const {
    return glm::determinant(linear) < 0;
}

Transform Transform::inverse() const {
    const glm::dmat3 back = glm::inverse(linear);
    return {back, -(back * translation)};
}

Transform Placement::transform() const {
    glm::dmat3 linear{1};
    for (int axis = 0; axis < 3; ++axis)
        linear[axis][axis] = scale[axis];
    for (int axis = 0; axis < 3; ++axis)
        if (rotation[axis] != 0)
            linear = turnAbout(axis, rotation[axis]) * linear;
    return {linear, position};
}

} // namespace mortise
