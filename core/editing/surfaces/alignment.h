#pragma once

#include "core/document/node.h"

#include <span>

/// Ways to lay a texture on a plane. Projections count repeats, and planes and normals are of unit length.
namespace mortise {

/// A projection as people think of it.
struct Alignment {
    /// In repeats, from 0 up to 1.
    Vec2 offset{0};
    /// The metres that a repeat covers. The first is negative if the image is mirrored.
    Vec2 size{1};
    /// In degrees, anticlockwise from the default projection as seen from the air.
    double rotation = 0;
};

[[nodiscard]] Alignment alignmentOf(const TextureProjection& projection, const Plane& plane);

/// The steps within the plane that go one repeat across the image, and one down. Nothing if the image is smeared.
[[nodiscard]] std::optional<std::array<Vec3, 2>> repeatSteps(const TextureProjection& projection, const Vec3& normal);

/// These two leave the texture where it is at the pivot. A factor above 1 makes the image larger.
[[nodiscard]] TextureProjection stretched(TextureProjection projection, const Vec3& pivot, const Vec2& factors);
[[nodiscard]] TextureProjection turned(const TextureProjection& projection, const Vec3& pivot, const Vec3& axis,
                                       double degrees);

/// Keeps its direction, and covers the points with so many repeats. An axis with 0 repeats stays as it is.
[[nodiscard]] TextureProjection fitted(TextureProjection projection, std::span<const Vec3> points, const Vec2& repeats);

/// Carries a texture on from one plane to another, as paper is folded round the edge between them.
[[nodiscard]] TextureProjection wrapped(const TextureProjection& projection, const Plane& from, const Plane& to);

} // namespace mortise
