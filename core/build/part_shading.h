#pragma once

#include "core/build/smooth_corners.h"

namespace mortise {

struct MeshMaterial;

/// How one triangle of the result looks.
struct TriangleLook {
    /// A key of the scene's materials, or empty.
    const std::string* material = nullptr;
    /// What the mesh's own file says of that material, for when the scene does not define it. May be null.
    const MeshMaterial* fileMaterial = nullptr;
    bool drawn = true;
    bool collides = true;
    /// Of its plane, towards the air. Normals are in world space and of unit length.
    Vec3 normal{0};
    /// By corner.
    std::array<Vec3, 3> normals{};
    std::array<Vec2, 3> uvs{};
    /// Whether the UVs count texels. `UvUnits` turns either kind into repeats of the image.
    bool inTexels = false;
};

/// Gives the triangles of a part's patches the look of the faces that they were cut from: a brush's by its
/// projection, a mesh's by blending the corners of the source triangle. It is quickest on triangles in their order.
class PartShading {
public:
    /// The part must outlive it. Brushes come out flat.
    explicit PartShading(const Part& part);
    /// So must the corners.
    PartShading(const Part& part, const SmoothCorners& smoothCorners, PartId id);

    /// Good until the next call.
    [[nodiscard]] const TriangleLook& lookOf(const Patch& patch, const Patch::Triangle& triangle);

private:
    void beginFace(const Patch::Triangle& triangle);
    void blendCorner(std::size_t corner, const Vec3& point);

    const Part& part_;
    const SmoothCorners* smoothCorners_ = nullptr;
    PartId id_ = PartId::None;
    std::vector<Plane> planes_;
    glm::dmat3 normalsToWorld_{1};

    /// The face that the rest is about, and whether it is flipped.
    std::optional<std::pair<std::uint32_t, bool>> side_;
    /// None where a mesh's own UVs count.
    std::optional<TextureProjection> projection_;
    std::array<Vec3, 3> sourceCorners_{};
    /// Empty where a brush's face is flat.
    std::vector<SmoothCorners::Corner> rim_;
    TriangleLook look_;
};

/// The face's own projection, or else the default one as texture lock has moved it. `normal` points to the air.
[[nodiscard]] TextureProjection worldProjectionOf(const Part& part, const FaceStyle& style, const Vec3& normal);

/// The index into the node's face styles for a triangle of the part's patches.
[[nodiscard]] std::uint32_t nodeFaceOf(const Part& part, const Patch::Triangle& triangle);

} // namespace mortise
