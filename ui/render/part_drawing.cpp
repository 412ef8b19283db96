#include "ui/render/part_drawing.h"

#include "core/build/part_shading.h"
#include "core/shapes/mesh_shape.h"
#include "core/shapes/piece.h"
#include "ui/render/colours.h"
#include "ui/render/material_blend.h"
#include "ui/render/mesh_making.h"
#include "ui/render/surface_palette.h"

#include <algorithm>
#include <map>
#include <set>

namespace mortise::ui {
namespace {

constexpr std::uint32_t noVertex = ~std::uint32_t{0};
constexpr double selectedTint = 0.22;
constexpr double selectedFaceTint = 0.6;
/// A texture is aligned while its face is selected, so it must stay plain to see.
constexpr double selectedTextureTint = 0.14;

bool faceSelected(const PartLook& look, std::uint32_t face) {
    return std::ranges::find(look.selectedFaces, face) != look.selectedFaces.end();
}

/// Adds the corners of a patch's triangles or lines to meshes. A corner shares the last vertex at its position, if that
/// is alike.
class PatchMesher {
public:
    explicit PatchMesher(const Patch& patch) : patch_(patch), vertexOf_(patch.positions.size(), noVertex) {}

    void add(Mesh& mesh, std::uint32_t corner, Vertex vertex) {
        vertex.position = patch_.positions[corner];
        std::uint32_t& last = vertexOf_[corner];
        if (last >= mesh.vertices.size() || mesh.vertices[last] != vertex) {
            last = static_cast<std::uint32_t>(mesh.vertices.size());
            mesh.vertices.push_back(vertex);
        }
        mesh.indices.push_back(last);
    }

private:
    const Patch& patch_;
    std::vector<std::uint32_t> vertexOf_;
};

/// The triangles of a patch that have one material.
struct SurfaceRun {
    const ShownSurface* surface = nullptr;
    Mesh mesh;
    /// Whole repeats that are taken off its UVs, so that floats hold them well far from the origin.
    Vec2 origin{0};
};

SurfaceRun& runOf(std::vector<SurfaceRun>& runs, const ShownSurface& surface) {
    const auto found = std::ranges::find(runs, &surface, &SurfaceRun::surface);
    return found == runs.end() ? runs.emplace_back(SurfaceRun{&surface}) : *found;
}

double tintOf(const PartLook& look, std::uint32_t face, bool textured) {
    const bool own = faceSelected(look, face);
    if (!own && !look.selected)
        return 0;
    return textured ? selectedTextureTint : own ? selectedFaceTint : selectedTint;
}

/// Gathers the outlines of a patch's faces, each edge once.
class PatchEdges {
public:
    PatchEdges(const Patch& patch, const Part& part) : patch_(patch), smooth_(part.smoothAngle > 0 && !part.mesh) {
        if (const mortise::Piece* piece = part.piece())
            for (const auto& face : piece->faces)
                if (face.surface == Surface::Joint)
                    joints_.push_back(part.toWorld.plane(face.plane).normalised());
    }

    void add(const Patch::Triangle& triangle, const TriangleLook& look) {
        for (std::size_t from = 0; from < 3; ++from) {
            const std::size_t to = (from + 1) % 3;
            if (((triangle.outline >> from) & 1) == 0)
                continue;
            const auto [low, high] = std::minmax(triangle.corners[from], triangle.corners[to]);
            const bool seam = isSeam(patch_.positions[low], patch_.positions[high], look.normal,
                                     look.normals[from] + look.normals[to]);
            edges_.push_back({low, high, seam ? Layer::Seams : Layer::Edges});
        }
    }

    /// An edge is a seam only if the faces on both its sides say so.
    void addTo(Drawing& drawing, const Rgba& colour) {
        std::ranges::sort(edges_);
        const auto repeats =
            std::ranges::unique(edges_, {}, [](const Edge& edge) { return std::pair(edge.from, edge.to); });
        edges_.erase(repeats.begin(), repeats.end());
        PatchMesher mesher(patch_);
        for (const Layer layer : {Layer::Edges, Layer::Seams}) {
            Mesh mesh;
            for (const Edge& edge : edges_)
                if (edge.layer == layer)
                    for (const std::uint32_t end : {edge.from, edge.to})
                        mesher.add(mesh, end, {.colour = colour});
            addPiece(drawing, layer, std::move(mesh));
        }
    }

private:
    struct Edge {
        std::uint32_t from = 0;
        std::uint32_t to = 0;
        Layer layer = Layer::Edges;
        auto operator<=>(const Edge&) const = default;
    };

    /// The shading leans across it, or two pieces of a generator meet there.
    [[nodiscard]] bool isSeam(const Vec3& from, const Vec3& to, const Vec3& flat, const Vec3& shaded) const {
        const auto holdsEdge = [&](const Plane& joint) {
            return std::abs(joint.heightOf(from)) + std::abs(joint.heightOf(to)) < 1e-4;
        };
        return smooth_ && (std::abs(glm::dot(glm::cross(to - from, flat), shaded)) > 0.02 * glm::distance(from, to) ||
                           std::ranges::any_of(joints_, holdsEdge));
    }

    const Patch& patch_;
    bool smooth_;
    std::vector<Plane> joints_;
    std::vector<Edge> edges_;
};

/// `outlined` picks faces by their plane. Each edge is there once.
template <typename Test>
Mesh outlineOf(const ConvexShape& shape, const Transform& toWorld, const QColor& colour, const Test& outlined) {
    Mesh mesh;
    for (const Vec3& corner : shape.corners)
        mesh.vertices.push_back({.position = toWorld.point(corner), .colour = packed(colour)});
    std::set<std::pair<std::uint32_t, std::uint32_t>> edges;
    for (const ConvexShape::Face& face : shape.faces)
        for (std::size_t i = 0; i < face.corners.size() && outlined(face.plane); ++i)
            edges.emplace(std::minmax(face.corners[i], face.corners[(i + 1) % face.corners.size()]));
    for (const auto& [from, to] : edges)
        mesh.indices.insert(mesh.indices.end(), {from, to});
    return mesh;
}

/// A mesh is outlined by the box around it.
std::optional<ConvexShape> guideShapeOf(const Part& part) {
    if (!part.mesh)
        return convexShapeOf(planesOf(part));
    const Bounds& bounds = part.mesh->bounds;
    ConvexShape box = convexShapeOf(planesOf(Node{.content = Box{}})).value();
    for (Vec3& corner : box.corners)
        corner = bounds.centre() + corner * bounds.size();
    return box;
}

Layer layerOf(const ShownSurface& surface, const PartLook& look) {
    if (surface.seenThrough)
        return Layer::Glass;
    return look.translucent ? Layer::Volumes : Layer::Surfaces;
}

Drawing drawVolumePatch(const Patch& patch, const Part& part, const PartLook& look, PartShading& shading,
                        SurfacePalette& palette) {
    struct Coating {
        const ShownSurface& surface;
        PatchMesher mesher;
        Mesh mesh;
    };
    std::map<std::uint32_t, Coating> coatings;
    MaterialBlend blend(patch, *part.mesh);
    PatchEdges edges(patch, part);
    const double tint = look.selected ? selectedTextureTint / 2 : 0;
    for (const Patch::Triangle& triangle : patch.triangles) {
        const TriangleLook& shown = shading.lookOf(patch, triangle);
        edges.add(triangle, shown);
        for (const auto& [material, leads] : blend.coatsOf(triangle)) {
            if (const std::string& name = part.mesh->materials[material].name; !coatings.contains(material))
                coatings.emplace(material,
                                 Coating{palette.surfaceOf(name.empty() ? part.material : name), PatchMesher(patch)});
            auto& [surface, mesher, mesh] = coatings.at(material);
            for (std::size_t i = 0; i < 3; ++i)
                mesher.add(mesh, triangle.corners[i],
                           {.normal = packedNormal(shown.normals[i], tint),
                            .colour = packed(surface.colour),
                            .uv = {1 / surface.units.perRepeat(false).x, leads[i]}});
        }
    }
    Drawing drawing;
    for (auto& [material, coating] : coatings)
        addPiece(drawing, layerOf(coating.surface, look), std::move(coating.mesh), coating.surface.onVolumes);
    edges.addTo(drawing, packed(palette.surfaceOf(part.material).lineColour));
    return drawing;
}

} // namespace

Drawing drawPatch(const Patch& patch, const Part& part, const PartLook& look, PartShading& shading,
                  SurfacePalette& palette) {
    if (std::holds_alternative<VolumeContent>(part.node->content))
        return drawVolumePatch(patch, part, look, shading, palette);
    std::vector<SurfaceRun> runs;
    PatchMesher mesher(patch);
    PatchEdges edges(patch, part);
    const std::string* material = nullptr;
    const ShownSurface* surface = &palette.surfaceOf(part.material);
    std::uint32_t face = noVertex;
    for (const Patch::Triangle& triangle : patch.triangles) {
        const TriangleLook& shown = shading.lookOf(patch, triangle);
        edges.add(triangle, shown);
        if (!shown.drawn)
            continue;
        if (std::exchange(material, shown.material) != shown.material)
            surface = &palette.surfaceOf(*shown.material, shown.fileMaterial);
        SurfaceRun& run = runOf(runs, *surface);
        const Vec2 perRepeat = surface->units.perRepeat(shown.inTexels);
        if (std::exchange(face, triangle.face) != triangle.face && !part.mesh)
            run.origin = glm::floor(shown.uvs[0] / perRepeat);
        const double tint =
            tintOf(look, nodeFaceOf(part, triangle), surface->finish && !surface->finish->texture.isNull());
        for (std::size_t i = 0; i < 3; ++i)
            mesher.add(run.mesh, triangle.corners[i],
                       {.normal = packedNormal(shown.normals[i], tint),
                        .colour = packed(surface->colour),
                        .uv = surface->finish ? shown.uvs[i] / perRepeat - run.origin : Vec2(0)});
    }
    Drawing drawing;
    for (SurfaceRun& run : runs)
        addPiece(drawing, layerOf(*run.surface, look), std::move(run.mesh), run.surface->finish);
    edges.addTo(drawing, packed(surface->lineColour));
    return drawing;
}

Drawing drawGuides(const Part& part, const PartLook& look) {
    // The holes that instances and copies bring would cover a town in outlines.
    const bool cuts = part.owner == part.key && (part.carves || part.node->operation == Operation::Intersect);
    if (!hasShape(part) || (part.fault && !part.prop) || (!cuts && !look.selected && look.selectedFaces.empty()))
        return {};
    const std::optional<ConvexShape> shape = guideShapeOf(part);
    if (!shape)
        return {};

    const auto isOuter = [&](std::uint32_t plane) {
        return !part.piece() || part.piece()->faces[plane].surface != Surface::Joint;
    };
    const auto isSelected = [&](std::uint32_t plane) {
        return isOuter(plane) && (look.selected || faceSelected(look, nodeFaceOf(part, plane)));
    };
    Drawing drawing;
    if (look.selected || !look.selectedFaces.empty())
        addPiece(drawing, Layer::Selection, outlineOf(*shape, part.toWorld, colours::accent, isSelected));
    if (cuts && !look.selected) {
        const QColor colour = colours::of(part.carves ? Operation::Subtract : Operation::Intersect);
        addPiece(drawing, Layer::Outlines, outlineOf(*shape, part.toWorld, colour, isOuter));
    }
    return drawing;
}

} // namespace mortise::ui
