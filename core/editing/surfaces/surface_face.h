#pragma once

#include "core/editing/workbench.h"

namespace mortise {

/// One face of a node as it shows in the result, with its texture.
struct SurfaceFace {
    FaceKey key;
    /// Of the node.
    Transform toWorld;
    /// The rest is in world space. The normal has unit length, and points to the air.
    Plane plane;
    /// Of what is left of the face, in no order. Never empty.
    std::vector<Vec3> corners;
    std::string material;
    /// In repeats of the image.
    TextureProjection projection;
    /// How the node's own projection counts, and what a repeat is in that.
    bool inTexels = false;
    Vec2 perRepeat{1};

    [[nodiscard]] Vec3 centre() const;
};

/// Nothing if none of the face is in the result.
[[nodiscard]] std::optional<SurfaceFace> surfaceFaceOf(const Workbench& bench, const FaceKey& key);
/// Of a hit on the result's surface.
[[nodiscard]] std::optional<SurfaceFace> surfaceFaceOf(const Workbench& bench, const Hit& hit);
/// The selected faces, or else those of the selected brushes, but for the locked ones. There are `most` at most.
[[nodiscard]] std::vector<SurfaceFace> selectedSurfaceFaces(const Workbench& bench, std::size_t most = ~std::size_t{0});

/// Gathers changes to the styles of faces, as one edit for each node.
class FaceEdits {
public:
    explicit FaceEdits(const Document& document) : document_(document) {}

    [[nodiscard]] FaceStyle& style(const FaceKey& key);
    /// `projection` is in world space and in repeats.
    void project(const SurfaceFace& face, const TextureProjection& projection);
    [[nodiscard]] std::vector<Edit> take() &&;

private:
    const Document& document_;
    std::map<NodeKey, Node> nodes_;
};

} // namespace mortise
