#include "core/build/part_shading.h"

#include "core/document/texture_projection.h"
#include "core/shapes/mesh_shape.h"

#include <glm/matrix.hpp>

#include <algorithm>

namespace mortise {
namespace {

/// A corner of the result this near to one of the source, in metres, is that corner, moved onto the kernel's grid.
constexpr double sameCornerReach = 1e-6;

Vec3 directionOr(const Vec3& vector, const Vec3& fallback) {
    const double longest = largestComponent(glm::abs(vector));
    return longest > 0 && std::isfinite(longest) ? glm::normalize(vector / longest) : fallback;
}

} // namespace

PartShading::PartShading(const Part& part) : part_(part), planes_(planesOf(part)) {
    if (part.mesh)
        normalsToWorld_ = glm::transpose(glm::inverse(part.toWorld.linear));
}

PartShading::PartShading(const Part& part, const SmoothCorners& smoothCorners, PartId id) : PartShading(part) {
    smoothCorners_ = &smoothCorners;
    id_ = id;
}

const TriangleLook& PartShading::lookOf(const Patch& patch, const Patch::Triangle& triangle) {
    if (side_ != std::pair(triangle.face, triangle.flipped))
        beginFace(triangle);
    for (std::size_t corner = 0; corner < 3; ++corner) {
        const Vec3& point = patch.positions[triangle.corners[corner]];
        if (projection_)
            look_.uvs[corner] = project(*projection_, point);
        if (part_.mesh)
            blendCorner(corner, point);
        else if (!rim_.empty())
            look_.normals[corner] = normalWithin(rim_, point) * (triangle.flipped ? -1.0 : 1.0);
    }
    return look_;
}

void PartShading::beginFace(const Patch::Triangle& triangle) {
    side_ = {triangle.face, triangle.flipped};
    const FaceStyle& style = styleOf(*part_.node, nodeFaceOf(part_, triangle));
    look_.material = style.material.empty() ? &part_.material : &style.material;
    look_.fileMaterial = nullptr;
    look_.drawn = style.drawn;
    look_.collides = style.collides;

    Vec3 outward{0};
    bool ownUvs = false;
    if (part_.mesh) {
        const MeshShape::Style& source = part_.mesh->styles[triangle.face];
        const MeshMaterial& material = part_.mesh->materials[source.material];
        // A node's material goes before a file's, but after those of a volume's operations.
        const bool yields = part_.node->material.empty() || std::holds_alternative<VolumeContent>(part_.node->content);
        if (style.material.empty() && yields && !material.name.empty()) {
            look_.material = &material.name;
            look_.fileMaterial = &material;
        }
        const auto [a, b, c] = part_.mesh->cornersOf(triangle.face);
        sourceCorners_ = {part_.toWorld.point(a), part_.toWorld.point(b), part_.toWorld.point(c)};
        outward = normalsToWorld_ * glm::cross(b - a, c - a);
        ownUvs = std::ranges::all_of(source.corners, &CornerStyle::hasUv);
    } else {
        const Vec3& own = planes_[triangle.face].normal;
        outward = part_.toWorld.plane({own / largestComponent(glm::abs(own)), 0}).normal;
        if (smoothCorners_ && part_.smoothAngle > 0)
            rim_ = smoothCorners_->cornersOf(id_, triangle.face);
    }
    look_.normal = directionOr(triangle.flipped ? -outward : outward, {0, 1, 0});
    look_.normals.fill(look_.normal);

    projection_ =
        ownUvs && !style.projection ? std::nullopt : std::optional(worldProjectionOf(part_, style, look_.normal));
    look_.inTexels = projection_ && projection_->inTexels;
}

void PartShading::blendCorner(std::size_t corner, const Vec3& point) {
    const auto* same = std::ranges::find_if(sourceCorners_, [&](const Vec3& source) {
        return largestComponent(glm::abs(source - point)) < sameCornerReach;
    });
    Vec3 weights{0};
    if (same != sourceCorners_.end())
        weights[static_cast<int>(same - sourceCorners_.begin())] = 1;
    else
        weights = cornerWeights(sourceCorners_, point);
    // Rounding can put a point beside a sliver. Only in a brush does a triangle stand for more than itself.
    if (part_.mesh->planes.empty()) {
        weights = glm::max(weights, 0.0);
        weights /= weights.x + weights.y + weights.z;
    }

    const auto [face, flipped] = *side_;
    Vec3 normal{0};
    Vec2 uv{0};
    for (int i = 0; i < 3; ++i) {
        const CornerStyle& source = part_.mesh->styles[face].corners[i];
        normal += Vec3(source.normal) * weights[i];
        uv += Vec2(source.uv) * weights[i];
    }
    look_.normals[corner] = directionOr(normalsToWorld_ * (flipped ? -normal : normal), look_.normal);
    if (!projection_)
        look_.uvs[corner] = uv;
}

TextureProjection worldProjectionOf(const Part& part, const FaceStyle& style, const Vec3& normal) {
    if (style.projection)
        return transformed(*style.projection, part.toWorld);
    // Rounded, so that noise does not choose between two axes that a face is equally near to.
    const Vec3 before = glm::normalize(part.textureMotion ? normal * part.textureMotion->linear : normal);
    const TextureProjection projection = defaultProjection(glm::round(before * 1e7));
    return part.textureMotion ? transformed(projection, *part.textureMotion) : projection;
}

std::uint32_t nodeFaceOf(const Part& part, const Patch::Triangle& triangle) {
    return part.mesh ? part.mesh->styles[triangle.face].face : nodeFaceOf(part, triangle.face);
}

} // namespace mortise
