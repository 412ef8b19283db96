#include "plugins/map/map_face.h"

#include "core/document/spelling.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace mortise {
namespace {

Vec3 snappedToWhole(Vec3 point) {
    for (int axis = 0; axis < 3; ++axis)
        if (const double whole = std::nearbyint(point[axis]); std::abs(point[axis] - whole) < 0.001)
            point[axis] = whole;
    return point;
}

Vec3 reducedNormal(const Vec3& normal) {
    const Vec3 size = glm::abs(normal);
    const double largest = largestComponent(size);
    if (size.x + size.y + size.z == largest || largest > 0x1p52 || glm::floor(size) != size)
        return normal / largest;
    const glm::vec<3, std::int64_t> whole(size);
    return normal / static_cast<double>(std::gcd(std::gcd(whole.x, whole.y), whole.z));
}

/// Quake's: along the nearest axis, where a tie goes to Z and then to X.
std::array<Vec3, 2> standardAxes(const Vec3& normal, double degrees) {
    const Vec3 size = glm::abs(normal);
    const bool floor = size.z >= size.x && size.z >= size.y;
    const Vec3 u = !floor && size.x >= size.y ? Vec3(0, 1, 0) : Vec3(1, 0, 0);
    const Vec3 v = floor ? Vec3(0, -1, 0) : Vec3(0, 0, -1);
    if (degrees == 0)
        return {u, v};
    const Vec3 turn = Placement{.rotation = {0, 0, degrees}}.transform().linear[0];
    return {u * turn.x - v * turn.y, u * turn.y + v * turn.x};
}

/// Radiant's, with its angles replaced by their sines and cosines.
std::array<Vec3, 2> matrixAxes(const Vec3& normal) {
    Vec3 n = glm::normalize(normal);
    for (int axis = 0; axis < 3; ++axis)
        if (std::abs(n[axis]) < 1e-6)
            n[axis] = 0;
    const double level = std::hypot(n.x, n.y);
    const Vec2 heading = level == 0 ? Vec2(1, 0) : Vec2(n) / level;
    return {Vec3(-heading.y, heading.x, 0), Vec3(heading * n.z, -level)};
}

} // namespace

std::optional<Plane> mapPlaneOf(const MapFace& face) {
    if (const auto* plane = std::get_if<Plane>(&face.geometry))
        return plane->normal == Vec3(0) ? std::nullopt : std::optional(*plane);
    const auto& points = std::get<std::array<Vec3, 3>>(face.geometry);
    const Vec3 first = snappedToWhole(points[0]);
    const Vec3 normal = glm::cross(snappedToWhole(points[2]) - first, snappedToWhole(points[1]) - first);
    if (normal == Vec3(0))
        return std::nullopt;
    return Plane::through(first, reducedNormal(normal));
}

TextureProjection mapProjectionOf(const MapFace& face, const Vec3& normal, double unitsPerMetre) {
    if (face.dialect == MapFace::Dialect::Matrix) {
        const std::array<Vec3, 2> base = matrixAxes(normal);
        const auto axis = [&](const Vec3& row) {
            return fromMapAxes(base[0] * row.x + base[1] * row.y) * unitsPerMetre;
        };
        return {axis(face.axes[0]), axis(face.axes[1]), {face.axes[0].z, face.axes[1].z}, false};
    }
    const auto axes = face.dialect == MapFace::Dialect::Valve ? face.axes : standardAxes(normal, face.rotation);
    const auto axis = [&](int i) {
        return fromMapAxes(axes[i]) * unitsPerMetre / (face.scale[i] == 0 ? 1 : face.scale[i]);
    };
    return {axis(0), axis(1), face.offset, true};
}

MapMaterialKind mapMaterialKind(const std::string& name) {
    static constexpr auto volumeNames =
        std::to_array<std::string_view>({"origin", "areaportal", "clusterportal", "donotenter", "nodrop", "lightgrid",
                                         "nodrawnonsolid", "watercaulk", "lavacaulk", "slimecaulk"});
    const std::string path = lowerCase(name);
    const std::string_view base = std::string_view(path).substr(path.rfind('/') + 1);
    const bool liquid = path.starts_with('*') || path.starts_with('!') || path.starts_with("liquids/") ||
                        path.find("/liquids/") != std::string::npos;
    if (liquid || path.ends_with("clip") || base.starts_with("trig") || base.starts_with("hint") ||
        std::ranges::count(volumeNames, base) > 0)
        return MapMaterialKind::Volume;
    return base == "skip" || base == "caulk" || base == "nodraw" ? MapMaterialKind::Undrawn : MapMaterialKind::Drawn;
}

} // namespace mortise
