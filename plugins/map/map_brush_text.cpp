#include "plugins/map/map_brush_text.h"

#include "core/build/part_shading.h"
#include "core/document/document.h"
#include "core/document/json_text.h"
#include "core/document/texture_projection.h"
#include "plugins/map/map_face.h"

#include <algorithm>

namespace mortise {
namespace {

using ThreePoints = std::array<Vec3, 3>;

double offWhole(double value) {
    return std::abs(value - std::round(value));
}

constexpr double mapNoise = 1e-10;

/// Three of the face's own corners, if they are whole numbers, as other editors like them.
std::optional<ThreePoints> wholeCornersOf(std::vector<Vec3> corners) {
    std::erase_if(corners, [](const Vec3& p) { return offWhole(p.x) + offWhole(p.y) + offWhole(p.z) > mapNoise; });
    if (corners.size() < 3)
        return std::nullopt;
    return ThreePoints{corners[0], corners[2 * corners.size() / 3], corners[corners.size() / 3]};
}

/// Points far apart around the face. Readers take a coordinate within 0.001 of a whole number for that number, so
/// points that would be moved by that are avoided.
ThreePoints pointsAround(const Vec3& near, const Plane& plane) {
    const int axis = dominantAxis(plane.normal);
    const auto pointTowards = [&](double u, double v) {
        Vec3 point{0};
        for (int reach = 128; reach < 2048; reach += 61) {
            point[axis] = 0;
            point[(axis + 1) % 3] = std::round(near[(axis + 1) % 3] + u * reach);
            point[(axis + 2) % 3] = std::round(near[(axis + 2) % 3] + v * reach);
            point[axis] = -plane.heightOf(point) / plane.normal[axis];
            if (offWhole(point[axis]) < mapNoise || offWhole(point[axis]) > 0.0011)
                break;
        }
        return point;
    };
    const ThreePoints points{pointTowards(-0.7, -0.6), pointTowards(-0.3, 1), pointTowards(1, -0.2)};
    return plane.normal[axis] > 0 ? points : ThreePoints{points[0], points[2], points[1]};
}

/// A name that means to a reader what the face means here.
std::string textureName(std::string material, bool drawn, bool inWorld) {
    const MapMaterialKind kind = mapMaterialKind(material);
    if (!drawn && kind != MapMaterialKind::Undrawn)
        return "skip";
    if ((inWorld && kind == MapMaterialKind::Volume) || (drawn && kind == MapMaterialKind::Undrawn)) {
        std::ranges::replace(material, '/', '_');
        material = '_' + material + '_';
    }
    if (material.empty())
        return "__TB_empty";
    const bool plain = std::ranges::none_of(material, [](unsigned char c) { return c <= ' ' || c == '"'; }) &&
                       std::string_view("([/;}").find(material.front()) == std::string_view::npos;
    return plain ? material : mapQuoted(QByteArray::fromStdString(material).replace('\\', "\\\\").toStdString());
}

/// The numbers after the projection, as the reader kept them.
std::string flagsOf(const FaceStyle& style) {
    const auto field = std::ranges::find(style.unknown, "mapFlags", &UnknownFields::value_type::first);
    std::string flags;
    if (field != style.unknown.end())
        for (const QByteArray& word :
             QByteArray::fromStdString(field->second).replace('[', "").replace(']', "").split(','))
            flags += ' ' + QByteArray::number(word.toLongLong()).toStdString();
    return flags;
}

} // namespace

std::string mapNumbers(std::initializer_list<double> numbers) {
    std::string text;
    for (const double number : numbers) {
        const double tidy = std::round(number * 1e4) / 1e4;
        appendNumber(text.append(text.empty() ? "" : " "), std::abs(number - tidy) < mapNoise ? tidy : number);
    }
    return text;
}

std::string mapQuoted(std::string_view text) {
    std::string out = "\"";
    for (const char c : text) {
        if (c == '"')
            out += "\\\"";
        else if (c == '\n')
            out += "\\n";
        else if (c != '\r')
            out += static_cast<unsigned char>(c) < ' ' && c != '\t' ? ' ' : c;
    }
    return out + '"';
}

void MapBrushText::append(std::string& out, const ConvexPiece& piece) {
    const ConvexShape shape = convexShapeOf(piece.planes).value();
    out += "{\n";
    for (const ConvexShape::Face& face : shape.faces) {
        std::vector<Vec3> corners;
        corners.reserve(face.corners.size());
        for (const std::uint32_t corner : face.corners)
            corners.push_back(toMapAxes(shape.corners[corner]) * unitsPerMetre_);
        const Plane& plane = piece.planes[face.plane];
        const Plane inMap{toMapAxes(plane.normal), plane.offset * unitsPerMetre_};
        for (const Vec3& point : wholeCornersOf(corners).value_or(pointsAround(corners.front(), inMap)))
            out += "( " + mapNumbers({point.x, point.y, point.z}) + " ) ";
        appendStyle(out, piece.sources[face.plane], plane.normal);
    }
    out += "}\n";
}

void MapBrushText::appendStyle(std::string& out, const ConvexPiece::Source& source, const Vec3& normal) {
    const Part& part = level_.part(source.brush);
    const FaceStyle& style = styleOf(*part.node, nodeFaceOf(part, source.face));
    const std::string& material = style.material.empty() ? part.material : style.material;
    out += textureName(material, style.drawn, part.model == PartId::None);

    const TextureProjection projection = worldProjectionOf(part, style, normal);
    const Vec2 texels = unitsOf(material).texels / unitsOf(material).perRepeat(projection.inTexels);
    Vec2 scale{1};
    for (int i = 0; i < 2; ++i) {
        Vec3 axis = toMapAxes(i == 0 ? projection.u : projection.v) * texels[i] / unitsPerMetre_;
        if (axis != Vec3(0))
            axis *= scale[i] = 1 / glm::length(axis);
        out += " [ " + mapNumbers({axis.x, axis.y, axis.z, projection.offset[i] * texels[i]}) + " ]";
    }
    out += " 0 " + mapNumbers({scale.x, scale.y}) + flagsOf(style) + '\n';
}

void MapBrushText::append(std::string& out, const CurvedSurface& surface, const Part& part) {
    const FaceStyle& style = styleOf(*part.node, 0);
    const std::string& material = style.material.empty() ? part.material : style.material;
    out += "{\npatchDef2\n{\n" + textureName(material, style.drawn, part.model == PartId::None) + "\n( " +
           std::to_string(surface.columns) + ' ' + std::to_string(surface.rows) + " 0 0 0 )\n(\n";
    for (int written = 0; written < surface.columns; ++written) {
        // A mirror would turn its back outward.
        const int column = part.toWorld.mirrors() ? surface.columns - 1 - written : written;
        out += "( ";
        for (int at = column * surface.rows; at < (column + 1) * surface.rows; ++at) {
            const Vec3 point = toMapAxes(part.toWorld.point(surface.points[at])) * unitsPerMetre_;
            const Vec2 uv = surface.uvs[at] / unitsOf(material).scale;
            out += "( " + mapNumbers({point.x, point.y, point.z, uv.x, uv.y}) + " ) ";
        }
        out += ")\n";
    }
    out += ")\n}\n}\n";
}

const UvUnits& MapBrushText::unitsOf(const std::string& material) {
    const auto [entry, added] = units_.try_emplace(material);
    if (added)
        entry->second = uvUnitsOf(document_.materials(), material, document_.folder());
    return entry->second;
}

} // namespace mortise
