#pragma once

#include "core/document/node.h"

namespace mortise {

/// The size in texels that is assumed for a material that has no image.
inline constexpr double assumedTextureSize = 64;

/// For a face without a projection, in world space: along the nearest axis, upright on walls, one repeat a metre.
[[nodiscard]] TextureProjection defaultProjection(const Vec3& normal);

/// The projection that gives each moved point the coordinates that it had before.
[[nodiscard]] TextureProjection transformed(const TextureProjection& projection, const Transform& transform);

/// How far a node and those above it have carried their textures along, in world space. `inherited` is the parent's.
[[nodiscard]] std::optional<Transform> textureMotionOf(const Node& node, const Transform& parentToWorld,
                                                       const std::optional<Transform>& inherited);

[[nodiscard]] inline Vec2 project(const TextureProjection& projection, const Vec3& point) {
    return Vec2(glm::dot(projection.u, point), glm::dot(projection.v, point)) + projection.offset;
}

/// The style of any face, those past the end of `Node::faces` included.
[[nodiscard]] const FaceStyle& styleOf(const Node& node, std::size_t face);

} // namespace mortise
