#pragma once

#include "core/geometry/exact_point.h"
#include "core/geometry/wide_plane.h"

namespace mortise {

/// Arithmetic modulo 2^128. The result is the true one whenever that is known to fit, however large the terms were.
__extension__ using Wrapping = unsigned __int128;

template <typename Integer>
[[nodiscard]] Integer wholeNumber(double value) {
    return static_cast<Integer>(static_cast<std::int64_t>(value));
}

template <typename Integer>
struct WholePlane {
    std::array<Integer, 3> normal;
    Integer offset;

    explicit WholePlane(const ExactPlane& plane) {
        if (plane.isWide()) {
            const auto& wide = static_cast<const WidePlane&>(plane);
            for (int axis = 0; axis < 3; ++axis)
                normal[axis] = static_cast<Integer>(wide.wholeNormal[axis]);
            offset = static_cast<Integer>(wide.wholeOffset);
            return;
        }
        for (int axis = 0; axis < 3; ++axis)
            normal[axis] = wholeNumber<Integer>(plane.normal[axis]);
        offset = plane.isShort() ? wholeNumber<Integer>(plane.offset)
                                 : wholeNumber<Integer>(plane.offset / ExactPlane::longNormal) *
                                       wholeNumber<Integer>(ExactPlane::longNormal);
    }
};

/// A point as `scaled` / `scale`, by Cramer's rule. They need 134 and 94 bits, or 280 and 240 from wide planes.
template <typename Integer>
struct Homogeneous {
    std::array<Integer, 3> scaled{};
    Integer scale{};

    explicit Homogeneous(const ExactPoint& point) {
        if (point.onGrid()) {
            scaled = {wholeNumber<Integer>(point.at.x), wholeNumber<Integer>(point.at.y),
                      wholeNumber<Integer>(point.at.z)};
            scale = 1;
            return;
        }
        const std::array planes{WholePlane<Integer>(*point.planes[0]), WholePlane<Integer>(*point.planes[1]),
                                WholePlane<Integer>(*point.planes[2])};
#pragma GCC unroll 3
        for (int i = 0; i < 3; ++i) {
            const auto& p = planes[(i + 1) % 3].normal;
            const auto& q = planes[(i + 2) % 3].normal;
            const std::array<Integer, 3> cross{p[1] * q[2] - p[2] * q[1], p[2] * q[0] - p[0] * q[2],
                                               p[0] * q[1] - p[1] * q[0]};
            for (int axis = 0; axis < 3; ++axis)
                scaled[axis] += planes[i].offset * cross[axis];
            scale += planes[i].normal[0] * cross[0];
        }
    }

    /// The point's height over the plane, times `scale`.
    [[nodiscard]] Integer heightOver(const ExactPlane& plane) const {
        const WholePlane<Integer> whole(plane);
        return whole.normal[0] * scaled[0] + whole.normal[1] * scaled[1] + whole.normal[2] * scaled[2] -
               whole.offset * scale;
    }

    /// The point less a whole-numbered guess at it. `toDouble` converts an `Integer`.
    template <typename ToDouble>
    [[nodiscard]] Vec3 less(const Vec3& guess, const ToDouble& toDouble) const {
        Vec3 missed{0};
        for (int axis = 0; axis < 3; ++axis)
            missed[axis] = toDouble(scaled[axis] - wholeNumber<Integer>(guess[axis]) * scale);
        return missed / toDouble(scale);
    }
};

/// The same questions in integers of any size, for where wide planes overflow 128 bits.
namespace unbounded {
[[nodiscard]] int side(const ExactPoint& point, const ExactPlane& plane);
[[nodiscard]] Vec3 less(const ExactPoint& point, const Vec3& guess);
} // namespace unbounded

} // namespace mortise
