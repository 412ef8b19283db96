#include "core/editing/surfaces/surface_face.h"

#include "core/assets/images.h"
#include "core/build/part_shading.h"
#include "core/document/texture_projection.h"
#include "core/document/tidy_number.h"
#include "core/editing/selecting.h"
#include "core/editing/shapes/placed_brush.h"

namespace mortise {
namespace {

TextureProjection timesUnit(const TextureProjection& projection, const Vec2& unit) {
    return {projection.u * unit.x, projection.v * unit.y, projection.offset * unit};
}

/// Reads the size of each material's image once.
class FaceFinder {
public:
    explicit FaceFinder(const Workbench& bench) : bench_(bench) {}

    /// Of the copies of a node, that which stands where the tools take the node to be.
    std::optional<SurfaceFace> find(const FaceKey& key) {
        std::optional<SurfaceFace> any;
        const Transform toWorld = bench_.document.toWorld(key.node);
        for (const PartId id : bench_.picker.level().partsOf(key.node)) {
            const Part& part = bench_.picker.part(id);
            const bool there = samePlace(part.toWorld.translation, toWorld.translation);
            if (auto face = there || !any ? find(part, key.face) : std::nullopt) {
                if (there)
                    return face;
                any = std::move(face);
            }
        }
        return any;
    }

    std::optional<SurfaceFace> find(const Part& part, std::uint32_t index, const Plane* plane = nullptr) {
        SurfaceFace face{{part.key, index}, part.toWorld};
        // The face of a generator runs over many of its pieces.
        if (!generatorOf(*part.node))
            gather(part, face);
        else
            for (const PartId id : bench_.picker.level().partsOf(part.key))
                if (const Part& piece = bench_.picker.part(id); piece.toWorld == part.toWorld)
                    gather(piece, face);
        if (face.corners.empty())
            return std::nullopt;
        if (plane)
            face.plane = *plane;
        const TextureProjection own =
            worldProjectionOf(part, styleOf(bench_.document.node(part.key), index), face.plane.normal);
        face.inTexels = own.inTexels;
        face.perRepeat = unitsOf(face.material).perRepeat(own.inTexels);
        face.projection = timesUnit(own, 1.0 / face.perRepeat);
        return face;
    }

private:
    static void gather(const Part& part, SurfaceFace& face) {
        PartShading shading(part);
        for (const auto& patch : part.patches) {
            for (const Patch::Triangle& triangle : patch->triangles) {
                if (nodeFaceOf(part, triangle) != face.key.face)
                    continue;
                if (const TriangleLook& look = shading.lookOf(*patch, triangle); face.corners.empty()) {
                    face.plane = Plane::through(patch->positions[triangle.corners[0]], look.normal);
                    face.material = *look.material;
                }
                for (const std::uint32_t corner : triangle.corners)
                    face.corners.push_back(patch->positions[corner]);
            }
        }
    }

    const UvUnits& unitsOf(const std::string& material) {
        const auto [place, isNew] = units_.try_emplace(material);
        if (isNew)
            place->second = uvUnitsOf(bench_.document.materials(), material, bench_.document.folder());
        return place->second;
    }

    const Workbench& bench_;
    std::map<std::string, UvUnits> units_;
};

} // namespace

Vec3 SurfaceFace::centre() const {
    Bounds bounds;
    for (const Vec3& corner : corners)
        bounds.include(corner);
    return bounds.centre() - plane.normal * plane.heightOf(bounds.centre());
}

std::optional<SurfaceFace> surfaceFaceOf(const Workbench& bench, const FaceKey& key) {
    return FaceFinder(bench).find(key);
}

std::optional<SurfaceFace> surfaceFaceOf(const Workbench& bench, const Hit& hit) {
    return hit.face ? FaceFinder(bench).find(bench.picker.part(hit.part), *hit.face, &hit.plane) : std::nullopt;
}

std::vector<SurfaceFace> selectedSurfaceFaces(const Workbench& bench, std::size_t most) {
    std::vector<FaceKey> keys = bench.selection.faces();
    for (const PlacedBrush& brush : brushesUnder(bench.document, bench.selection.tops(), most))
        for (const ConvexShape::Face& face : brush.shape.faces)
            keys.push_back({brush.key, face.plane});
    FaceFinder finder(bench);
    std::vector<SurfaceFace> faces;
    for (auto key = keys.begin(); key != keys.end() && faces.size() < most; ++key)
        if (auto face = isLocked(bench.document, key->node) ? std::nullopt : finder.find(*key))
            faces.push_back(std::move(*face));
    return faces;
}

FaceStyle& FaceEdits::style(const FaceKey& key) {
    std::vector<FaceStyle>& styles = nodes_.try_emplace(key.node, document_.node(key.node)).first->second.faces;
    styles.resize(std::max<std::size_t>(styles.size(), key.face + 1));
    return styles[key.face];
}

void FaceEdits::project(const SurfaceFace& face, const TextureProjection& projection) {
    const TextureProjection own = transformed(timesUnit(projection, face.perRepeat), face.toWorld.inverse());
    style(face.key).projection = {tidy(own.u), tidy(own.v), {tidy(own.offset.x), tidy(own.offset.y)}, face.inTexels};
}

std::vector<Edit> FaceEdits::take() && {
    std::vector<Edit> edits;
    edits.reserve(nodes_.size());
    for (auto& [key, node] : nodes_) {
        while (!node.faces.empty() && node.faces.back() == FaceStyle{})
            node.faces.pop_back();
        edits.emplace_back(SetNode{key, std::move(node)});
    }
    return edits;
}

} // namespace mortise
