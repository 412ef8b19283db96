#include "core/document/texture_projection.h"

namespace mortise {

TextureProjection defaultProjection(const Vec3& normal) {
    const int axis = dominantAxis(normal);
    const double side = normal[axis] < 0 ? -1 : 1;
    if (axis == 1)
        return {{1, 0, 0}, {0, 0, side}};
    return {axis == 0 ? Vec3(0, 0, -side) : Vec3(side, 0, 0), {0, -1, 0}};
}

TextureProjection transformed(const TextureProjection& projection, const Transform& transform) {
    const Transform back = transform.inverse();
    return {projection.u * back.linear, projection.v * back.linear, project(projection, back.translation),
            projection.inTexels};
}

std::optional<Transform> textureMotionOf(const Node& node, const Transform& parentToWorld,
                                         const std::optional<Transform>& inherited) {
    if (!node.textureMotion)
        return inherited;
    return parentToWorld * *node.textureMotion * parentToWorld.inverse() * inherited.value_or(Transform{});
}

const FaceStyle& styleOf(const Node& node, std::size_t face) {
    static const FaceStyle plain;
    return face < node.faces.size() ? node.faces[face] : plain;
}

} // namespace mortise
