#pragma once

#include "core/geometry/vector.h"

#include <glm/mat3x3.hpp>

namespace mortise::volume {

/// The point nearest to some planes by least squares: the quadratic error function of dual contouring.
class PlaneFit {
public:
    /// The normal has unit length.
    void add(const Vec3& point, const Vec3& normal);

    /// For planes through a cell from 0 to 1. Directions that the planes hardly fix are left at the mean of their
    /// points, so a flat cell gives a point on its plane, a crease one on its line, and a corner the corner.
    [[nodiscard]] Vec3 solve() const;

    /// Of unit length where all normals agree, and shorter as they part.
    [[nodiscard]] Vec3 meanNormal() const { return normalSum_ / count_; }

private:
    [[nodiscard]] double errorAt(const Vec3& point) const;

    glm::dmat3 normals_{0};
    Vec3 offsets_{0};
    double squaredOffsets_ = 0;
    Vec3 pointSum_{0};
    Vec3 normalSum_{0};
    double count_ = 0;
};

} // namespace mortise::volume
