#pragma once

#include "core/geometry/exact_point.h"

namespace mortise {

__extension__ using Int128 = __int128;
/// Arithmetic modulo 2^128. The result is the true one whenever that is known to fit, however large the terms were.
__extension__ using Wrapping = unsigned __int128;

template <typename Integer>
[[nodiscard]] Integer wholeNumber(double value) {
    return static_cast<Integer>(static_cast<std::int64_t>(value));
}

/// Up to 2^70.
template <typename Integer>
[[nodiscard]] Integer wholeOffset(const ExactPlane& plane) {
    if (plane.isShort())
        return wholeNumber<Integer>(plane.offset);
    return wholeNumber<Integer>(plane.offset / ExactPlane::longNormal) * wholeNumber<Integer>(ExactPlane::longNormal);
}

/// A point as `scaled` / `scale`, by Cramer's rule. `scale` needs 94 bits, and `scaled` 134.
template <typename Integer>
struct Homogeneous {
    std::array<Integer, 3> scaled{};
    Integer scale{};

    explicit Homogeneous(const ExactPoint& point) {
        using Whole = glm::vec<3, std::int64_t>;
        const std::array<Whole, 3> normals{Whole(point.planes[0]->normal), Whole(point.planes[1]->normal),
                                           Whole(point.planes[2]->normal)};
        for (int i = 0; i < 3; ++i) {
            const Whole& p = normals[(i + 1) % 3];
            const Whole& q = normals[(i + 2) % 3];
            const Whole cross{p.y * q.z - p.z * q.y, p.z * q.x - p.x * q.z, p.x * q.y - p.y * q.x};
            const auto offset = wholeOffset<Integer>(*point.planes[i]);
            for (int axis = 0; axis < 3; ++axis)
                scaled[axis] += offset * static_cast<Integer>(cross[axis]);
            scale += static_cast<Integer>(normals[i].x) * static_cast<Integer>(cross.x);
        }
    }
};

} // namespace mortise
