#pragma once

#include "core/csg/piece_pool.h"

namespace mortise::bsp {

using csg::Lie;

/// A convex polygon on exact planes, anticlockwise from the front. The planes are kept by a `Surface`.
struct Polygon {
    using Step = RimStep<ExactPoint, const ExactPlane*>;

    const ExactPlane* plane = nullptr;
    std::vector<Step> rim;
    /// The number, in its surface, of the polygon that it is a part of.
    std::uint32_t origin = 0;

    [[nodiscard]] Lie lieTo(const ExactPlane& other) const;
    [[nodiscard]] std::size_t cornersOn(const ExactPlane& other) const;
    /// It must lie across the plane. The part behind comes first.
    [[nodiscard]] std::array<Polygon, 2> splitBy(const ExactPlane& other) const;
    /// Whether it meets the other polygon, which is not in its plane, in a line through the inside of that one.
    [[nodiscard]] bool cutsInto(const Polygon& other) const;

    /// In steps.
    [[nodiscard]] Bounds bounds() const;
    /// In metres.
    [[nodiscard]] std::vector<Vec3> corners() const;
};

/// The plane in metres, with a normal of unit length.
[[nodiscard]] Plane planeInMetres(const ExactPlane& plane);

} // namespace mortise::bsp
