#include "ui/render/part_drawing.h"

#include "core/build/part_shading.h"
#include "core/editing/picker.h"
#include "core/shapes/mesh_shape.h"
#include "ui/render/colours.h"
#include "ui/render/material_colour.h"

#include <algorithm>

namespace mortise::ui {
namespace {

using Rgba = std::array<std::uint8_t, 4>;
constexpr std::uint32_t noVertex = ~std::uint32_t{0};
constexpr double selectedTint = 0.22;

Rgba packed(const QColor& colour) {
    const QRgb rgb = colour.rgb();
    const auto byte = [](int value) { return static_cast<std::uint8_t>(value); };
    return {byte(qRed(rgb)), byte(qGreen(rgb)), byte(qBlue(rgb)), 255};
}

Rgba tinted(Rgba colour, double share) {
    const Rgba accent = packed(colours::accent);
    for (std::size_t channel = 0; channel < 3; ++channel)
        colour[channel] = static_cast<std::uint8_t>(std::lerp(colour[channel], accent[channel], share));
    return colour;
}

std::array<std::int8_t, 4> packedNormal(const Vec3& direction) {
    const double longest = largestComponent(glm::abs(direction));
    const Vec3 scaled = longest > 0 ? glm::round(direction / longest * 127.0) : Vec3(0, 127, 0);
    return {static_cast<std::int8_t>(scaled.x), static_cast<std::int8_t>(scaled.y), static_cast<std::int8_t>(scaled.z)};
}

bool faceSelected(const PartLook& look, std::uint32_t face) {
    return std::ranges::find(look.selectedFaces, face) != look.selectedFaces.end();
}

void addPiece(Drawing& drawing, Layer layer, Mesh mesh) {
    if (mesh.indices.empty())
        return;
    for (const Vertex& vertex : mesh.vertices)
        drawing.bounds.include(Vec3(vertex.position));
    drawing.pieces.push_back({layer, std::move(mesh)});
}

/// Adds triangles or lines to a mesh, sharing the vertices that have one position and one style.
class PatchMesher {
public:
    explicit PatchMesher(const Patch& patch) : patch_(patch), vertexOf_(patch.positions.size(), noVertex) {}

    void setStyle(const Vertex& style) {
        style_ = style;
        firstOfStyle_ = static_cast<std::uint32_t>(mesh.vertices.size());
    }

    void add(std::uint32_t corner) {
        std::uint32_t& vertex = vertexOf_[corner];
        if (vertex == noVertex || vertex < firstOfStyle_) {
            vertex = static_cast<std::uint32_t>(mesh.vertices.size());
            style_.position = patch_.positions[corner];
            mesh.vertices.push_back(style_);
        }
        mesh.indices.push_back(vertex);
    }

    /// For a smooth surface, whose corners each have a normal. It shares the position's last vertex, if that is alike.
    void add(std::uint32_t corner, const Vec3& normal, const Rgba& colour) {
        const std::uint32_t last = vertexOf_[corner];
        style_ = {.normal = packedNormal(normal), .colour = colour};
        if (last != noVertex && (mesh.vertices[last].normal != style_.normal || mesh.vertices[last].colour != colour))
            vertexOf_[corner] = noVertex;
        add(corner);
    }

    Mesh mesh;

private:
    const Patch& patch_;
    std::vector<std::uint32_t> vertexOf_;
    Vertex style_;
    std::uint32_t firstOfStyle_ = 0;
};

using TriangleSpan = std::span<const Patch::Triangle>;

TriangleSpan firstSide(TriangleSpan triangles) {
    const auto end = std::ranges::find_if(triangles, [&](const Patch::Triangle& triangle) {
        return triangle.face != triangles[0].face || triangle.flipped != triangles[0].flipped;
    });
    return {triangles.begin(), end};
}

Vec3 areaVector(const Patch& patch, TriangleSpan triangles) {
    Vec3 sum{0};
    for (const Patch::Triangle& triangle : triangles) {
        const Vec3& origin = patch.positions[triangle.corners[0]];
        sum += glm::cross(patch.positions[triangle.corners[1]] - origin, patch.positions[triangle.corners[2]] - origin);
    }
    return sum;
}

/// Each edge once, though two faces share it.
Mesh featureEdges(const Patch& patch, const Rgba& colour) {
    std::vector<std::pair<std::uint32_t, std::uint32_t>> edges;
    for (const Patch::Triangle& triangle : patch.triangles)
        for (std::size_t i = 0; i < 3; ++i)
            if (((triangle.outline >> i) & 1) != 0)
                edges.emplace_back(std::minmax(triangle.corners[i], triangle.corners[(i + 1) % 3]));
    std::ranges::sort(edges);
    edges.erase(std::unique(edges.begin(), edges.end()), edges.end());

    PatchMesher lines(patch);
    lines.setStyle({.colour = colour});
    for (const auto& [from, to] : edges) {
        lines.add(from);
        lines.add(to);
    }
    return std::move(lines.mesh);
}

Mesh outlineOf(const ConvexShape& shape, const Transform& toWorld, const QColor& colour, const PartLook* onlyFacesOf) {
    Mesh mesh;
    for (const Vec3& corner : shape.corners)
        mesh.vertices.push_back({.position = toWorld.point(corner), .colour = packed(colour)});
    for (const ConvexShape::Face& face : shape.faces) {
        if (onlyFacesOf && !faceSelected(*onlyFacesOf, face.plane))
            continue;
        std::uint32_t from = face.corners.back();
        for (const std::uint32_t to : face.corners) {
            if (onlyFacesOf || from < to)
                mesh.indices.insert(mesh.indices.end(), {from, to});
            from = to;
        }
    }
    return mesh;
}

ConvexShape markerShape(const Vec3& centre) {
    static const ConvexShape octahedron = [] {
        std::vector<Plane> planes;
        for (const double x : {-1, 1})
            for (const double y : {-1, 1})
                for (const double z : {-1, 1})
                    planes.push_back({{x, y, z}, entityMarkerSize / 2});
        return convexShapeOf(planes).value();
    }();
    ConvexShape shape = octahedron;
    for (Vec3& corner : shape.corners)
        corner += centre;
    return shape;
}

Drawing drawMarker(const Part& part, const Entity& entity, const PartLook& look) {
    constexpr QColor lampColour{0xff, 0xe9, 0x9e};
    const QColor colour = entity.className.starts_with("light") ? lampColour : colours::entity;
    const ConvexShape shape = markerShape(part.toWorld.translation);
    Mesh faces;
    for (const ConvexShape::Face& face : shape.faces) {
        Vec3 outward{0};
        for (const std::uint32_t corner : face.corners)
            outward += shape.corners[corner] - part.toWorld.translation;
        for (const std::uint32_t corner : face.corners) {
            faces.indices.push_back(static_cast<std::uint32_t>(faces.vertices.size()));
            faces.vertices.push_back({shape.corners[corner], packedNormal(outward), packed(colour)});
        }
    }
    Drawing drawing;
    addPiece(drawing, Layer::Surfaces, std::move(faces));
    addPiece(drawing, look.selected ? Layer::Selection : Layer::Edges,
             outlineOf(shape, {}, look.selected ? colours::accent : colour, nullptr));
    return drawing;
}

Rgba colourOf(const TriangleLook& shown, const Materials& materials) {
    if (shown.fileMaterial && shown.fileMaterial->color && !materials.contains(*shown.material))
        return packed(materialColour({{*shown.material, {shown.fileMaterial->color}}}, *shown.material));
    return packed(materialColour(materials, *shown.material));
}

Drawing drawMeshPatch(const Patch& patch, const Part& part, const PartLook& look, const Materials& materials) {
    PartShading shading(part);
    PatchMesher faces(patch);
    const std::string* material = nullptr;
    Rgba colour{};
    for (const Patch::Triangle& triangle : patch.triangles) {
        const TriangleLook& shown = shading.lookOf(patch, triangle);
        if (std::exchange(material, shown.material) != shown.material)
            colour = colourOf(shown, materials);
        for (std::size_t i = 0; shown.drawn && i < 3; ++i)
            faces.add(triangle.corners[i], shown.normals[i], look.selected ? tinted(colour, selectedTint) : colour);
    }
    Drawing drawing;
    addPiece(drawing, look.translucent ? Layer::Volumes : Layer::Surfaces, std::move(faces.mesh));
    addPiece(drawing, Layer::Edges, featureEdges(patch, colour));
    return drawing;
}

/// A mesh is outlined by the box around it.
std::optional<ConvexShape> guideShapeOf(const Part& part) {
    if (!part.mesh)
        return convexShapeOf(planesOf(*part.node));
    const Bounds& bounds = part.mesh->bounds;
    ConvexShape box = convexShapeOf(planesOf({.content = Box{}})).value();
    for (Vec3& corner : box.corners)
        corner = bounds.centre() + corner * bounds.size();
    return box;
}

} // namespace

Drawing drawPatch(const Patch& patch, const Part& part, const PartLook& look, const Materials& materials) {
    if (part.mesh)
        return drawMeshPatch(patch, part, look, materials);
    static const FaceStyle defaultStyle;
    const Rgba partColour = packed(materialColour(materials, part.material));
    Rgba edgeColour = partColour;
    PatchMesher faces(patch);
    for (TriangleSpan rest = patch.triangles; !rest.empty();) {
        const TriangleSpan side = firstSide(rest);
        rest = rest.subspan(side.size());
        const std::uint32_t face = side[0].face;
        const FaceStyle& style = face < part.node->faces.size() ? part.node->faces[face] : defaultStyle;
        if (!style.drawn)
            continue;
        Rgba colour = style.material.empty() ? partColour : packed(materialColour(materials, style.material));
        edgeColour = colour;
        if (faceSelected(look, face))
            colour = tinted(colour, 0.6);
        else if (look.selected)
            colour = tinted(colour, selectedTint);
        faces.setStyle({.normal = packedNormal(areaVector(patch, side)), .colour = colour});
        for (const Patch::Triangle& triangle : side)
            for (const std::uint32_t corner : triangle.corners)
                faces.add(corner);
    }
    Drawing drawing;
    addPiece(drawing, look.translucent ? Layer::Volumes : Layer::Surfaces, std::move(faces.mesh));
    addPiece(drawing, Layer::Edges, featureEdges(patch, edgeColour));
    return drawing;
}

Drawing drawGuides(const Part& part, const PartLook& look) {
    if (const auto* entity = std::get_if<Entity>(&part.node->content))
        return drawMarker(part, *entity, look);

    const bool cuts = part.carves || part.node->operation == Operation::Intersect;
    if (!hasShape(*part.node) || (part.fault && !part.prop) || (!cuts && !look.selected && look.selectedFaces.empty()))
        return {};
    const std::optional<ConvexShape> shape = guideShapeOf(part);
    if (!shape)
        return {};

    Drawing drawing;
    if (look.selected || !look.selectedFaces.empty())
        addPiece(drawing, Layer::Selection,
                 outlineOf(*shape, part.toWorld, colours::accent, look.selected ? nullptr : &look));
    if (cuts && !look.selected) {
        const QColor colour = colours::of(part.carves ? Operation::Subtract : Operation::Intersect);
        addPiece(drawing, Layer::Outlines, outlineOf(*shape, part.toWorld, colour, nullptr));
    }
    return drawing;
}

} // namespace mortise::ui
