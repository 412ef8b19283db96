#include "core/volume/meshers/plane_fit.h"

#include <glm/matrix.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>

namespace mortise::volume {
namespace {

struct Eigenpair {
    double value = 0;
    Vec3 vector{0};
};

/// By Jacobi's rotations. The greatest first.
std::array<Eigenpair, 3> eigenpairsOf(glm::dmat3 matrix) {
    constexpr int sweeps = 4;
    glm::dmat3 vectors(1);
    for (int turn = 0; turn < 3 * sweeps; ++turn) {
        const int p = turn % 3;
        const int q = (p + 1) % 3;
        const int r = (p + 2) % 3;
        const double off = matrix[p][q];
        if (std::abs(off) < 1e-12)
            continue;
        const double theta = (matrix[q][q] - matrix[p][p]) / (2 * off);
        const double tangent = std::copysign(1.0, theta) / (std::abs(theta) + std::sqrt(theta * theta + 1));
        const double cosine = 1 / std::sqrt(tangent * tangent + 1);
        const double sine = tangent * cosine;
        const Vec2 third{matrix[r][p], matrix[r][q]};
        matrix[p][p] -= tangent * off;
        matrix[q][q] += tangent * off;
        matrix[p][q] = matrix[q][p] = 0;
        matrix[r][p] = matrix[p][r] = cosine * third.x - sine * third.y;
        matrix[r][q] = matrix[q][r] = sine * third.x + cosine * third.y;
        const Vec3 first = vectors[p];
        vectors[p] = cosine * first - sine * vectors[q];
        vectors[q] = sine * first + cosine * vectors[q];
    }
    std::array<Eigenpair, 3> pairs{
        {{matrix[0][0], vectors[0]}, {matrix[1][1], vectors[1]}, {matrix[2][2], vectors[2]}}};
    std::ranges::sort(pairs, std::greater(), &Eigenpair::value);
    return pairs;
}

} // namespace

void PlaneFit::add(const Vec3& point, const Vec3& normal) {
    const double offset = glm::dot(normal, point);
    normals_ += glm::outerProduct(normal, normal);
    offsets_ += normal * offset;
    squaredOffsets_ += offset * offset;
    pointSum_ += point;
    normalSum_ += normal;
    ++count_;
}

double PlaneFit::errorAt(const Vec3& point) const {
    return glm::dot(point, normals_ * point) - 2 * glm::dot(point, offsets_) + squaredOffsets_;
}

Vec3 PlaneFit::solve() const {
    // Two planes count as one if they are within about 16 degrees.
    constexpr double weakest = 0.02;
    constexpr double exact = 1e-9;
    const Vec3 mean = pointSum_ / count_;
    const Vec3 pull = offsets_ - normals_ * mean;
    // The other eigenvalues add up to at most what the mean normal lacks. Most cells end here.
    if (const Vec3 normal = meanNormal(); glm::dot(normal, normal) > 1 / (1 + weakest))
        return mean + normal * (glm::dot(normal, pull) / glm::dot(normal, normals_ * normal));
    const auto outside = [](const Vec3& point) { return largestComponent(glm::abs(point - 0.5)) - 0.5; };
    const std::array<Eigenpair, 3> pairs = eigenpairsOf(normals_);
    Vec3 point = mean;
    Vec3 inCell = mean;
    for (const auto& [value, vector] : pairs) {
        if (value <= weakest * pairs[0].value)
            break;
        point += vector * (glm::dot(vector, pull) / value);
        // A slanted crease may pass just outside the cells whose edges see it.
        if (outside(point) <= 0.1)
            inCell = point;
    }
    return outside(point) <= 1 && errorAt(point) < exact && count_ > 3 ? point : inCell;
}

} // namespace mortise::volume
