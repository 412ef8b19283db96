#include "core/document/curved_surface.h"

#include "core/document/json_fields.h"
#include "core/document/json_text.h"
#include "core/shapes/mesh_shape.h"

#include <algorithm>

namespace mortise {
namespace {

constexpr int mostPatchPoints = 255;
constexpr double patchTolerance = 0.01;
constexpr int mostStepsPerSpan = 12;

/// A place along one direction of the grid: the first of three control points, and how far between them.
struct PatchStation {
    int first = 0;
    double share = 0;

    [[nodiscard]] Vec3 weights() const { return {(1 - share) * (1 - share), 2 * share * (1 - share), share * share}; }
    [[nodiscard]] Vec3 slopes() const { return {share - 1, 1 - 2 * share, share}; }
    /// A little towards the middle of its span.
    [[nodiscard]] PatchStation inwards() const { return {first, share + (0.5 - share) * 1e-3}; }
};

/// `pointAt(along, across)` gives the control points. Each span gets the steps that its most bent curve needs.
template <typename PointAt>
std::vector<PatchStation> stationsAlong(int count, int countAcross, const PointAt& pointAt) {
    std::vector<PatchStation> stations;
    for (int first = 0; first + 2 < count; first += 2) {
        double bend = 0;
        for (int across = 0; across < countAcross; ++across)
            bend = std::max(bend, glm::length(pointAt(first, across) - 2.0 * pointAt(first + 1, across) +
                                              pointAt(first + 2, across)));
        // A chord over a share h of a parabola is bend h² / 4 off.
        const int steps = static_cast<int>(
            std::clamp(std::ceil(std::sqrt(bend / (4 * patchTolerance))), 2.0, double{mostStepsPerSpan}));
        for (int step = 0; step < steps; ++step)
            stations.push_back({first, static_cast<double>(step) / steps});
    }
    stations.push_back({count - 3, 1});
    return stations;
}

template <typename Value>
Value blendOfNine(const std::vector<Value>& values, int rows, const glm::ivec2& first, const Vec3& byColumn,
                  const Vec3& byRow) {
    Value sum{0};
    for (int column = 0; column < 3; ++column)
        for (int row = 0; row < 3; ++row)
            sum += values[(first.x + column) * rows + first.y + row] * (byColumn[column] * byRow[row]);
    return sum;
}

/// Taken just inside the span, since at the tip of a cone or a dome the surface has no tangents.
Vec3 patchNormalAt(const CurvedSurface& surface, PatchStation column, PatchStation row) {
    column = column.inwards();
    row = row.inwards();
    const glm::ivec2 first{column.first, row.first};
    const Vec3 normal = glm::cross(blendOfNine(surface.points, surface.rows, first, column.slopes(), row.weights()),
                                   blendOfNine(surface.points, surface.rows, first, column.weights(), row.slopes()));
    return glm::length(normal) > 1e-14 ? glm::normalize(normal) : Vec3(0);
}

} // namespace

void checkCurvedSurface(const CurvedSurface& surface) {
    for (const int count : {surface.columns, surface.rows})
        if (count < 3 || count > mostPatchPoints || count % 2 == 0)
            throw Error(Error::tr("\"columns\" and \"rows\" must be odd numbers from 3 to %1").arg(mostPatchPoints));
    const std::ptrdiff_t count = std::ptrdiff_t{surface.columns} * surface.rows;
    if (std::ssize(surface.points) != count || std::ssize(surface.uvs) != count)
        throw Error(Error::tr("\"points\" and \"uvs\" must have %1 entries each").arg(count));
    for (std::ptrdiff_t i = 0; i < count; ++i)
        if (!std::isfinite(glm::length(surface.points[i]) + glm::length(surface.uvs[i])))
            throw Error(Error::tr("\"points\" or \"uvs\" holds a number that is not finite"));
}

std::size_t mostTrianglesOf(const CurvedSurface& surface) {
    return std::size_t{2} * (surface.columns / 2) * (surface.rows / 2) * mostStepsPerSpan * mostStepsPerSpan;
}

std::shared_ptr<const MeshShape> tessellate(const CurvedSurface& surface) {
    const auto control = [&](int column, int row) { return surface.points[column * surface.rows + row]; };
    const std::vector<PatchStation> columns = stationsAlong(surface.columns, surface.rows, control);
    const std::vector<PatchStation> rows =
        stationsAlong(surface.rows, surface.columns, [&](int row, int column) { return control(column, row); });

    PolygonMesh mesh;
    std::vector<CornerStyle> styles;
    for (const PatchStation& column : columns) {
        for (const PatchStation& row : rows) {
            const glm::ivec2 first{column.first, row.first};
            mesh.vertices.push_back(blendOfNine(surface.points, surface.rows, first, column.weights(), row.weights()));
            styles.push_back({patchNormalAt(surface, column, row),
                              blendOfNine(surface.uvs, surface.rows, first, column.weights(), row.weights())});
        }
    }
    const auto height = static_cast<PolygonMesh::Index>(rows.size());
    for (PolygonMesh::Index at = 0; at + height < mesh.vertices.size(); ++at) {
        if (at % height == height - 1)
            continue;
        for (const auto& triangle :
             {std::array{at, at + height, at + 1}, std::array{at + 1, at + height, at + height + 1}}) {
            // Along an edge that is pinched to a point, every other triangle has no area.
            const auto edge = [&](std::size_t i) {
                return glm::distance(mesh.vertices[triangle[i]], mesh.vertices[triangle[(i + 1) % 3]]);
            };
            if (std::min({edge(0), edge(1), edge(2)}) < 1e-9)
                continue;
            for (const PolygonMesh::Index corner : triangle)
                mesh.addCorner(corner, styles[corner]);
            mesh.endFace();
        }
    }
    auto shape = std::make_shared<MeshShape>(shapeOf(std::move(mesh), MeshUse::Prop));
    shape->repairs = {};
    // The whole surface is one face, with one style.
    for (MeshShape::Style& style : shape->styles)
        style.face = 0;
    return shape;
}

bool readCurvedSurfaceField(std::string_view field, JsonReader& json, CurvedSurface& surface) {
    if (field == "columns" || field == "rows") {
        const double count = json.number();
        (field == "rows" ? surface.rows : surface.columns) =
            count == std::floor(count) && std::abs(count) < 1e6 ? static_cast<int>(count) : 0;
    } else if (field == "points") {
        surface.points = readPoints(json);
    } else if (field == "uvs") {
        for (json.enterArray(); json.nextItem();)
            surface.uvs.push_back(json.numbers<2>());
    } else {
        return false;
    }
    return true;
}

void appendCurvedSurfaceFields(const CurvedSurface& surface, UnknownFields& fields) {
    fields.emplace_back("columns", std::to_string(surface.columns));
    fields.emplace_back("rows", std::to_string(surface.rows));
    fields.emplace_back("points", jsonList(surface.points, jsonVector));
    fields.emplace_back("uvs", jsonList(surface.uvs, [](const Vec2& uv) { return jsonNumbers({uv.x, uv.y}); }));
}

} // namespace mortise
