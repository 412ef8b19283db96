#include "core/planet/dig.h"

#include "core/geometry/convex_shape.h"

#include <algorithm>

namespace mortise::planet {
namespace {

std::optional<Dig> digOf(const DigBrush& brush) {
    constexpr double growth = 0.00037;
    constexpr double comfortableReach = 4096;
    Dig dig{brush};
    double reach = 0;
    for (const Plane& plane : brush.planes) {
        dig.planes.push_back(Transform{brush.toPlanet.linear}.plane(plane).normalised());
        reach = std::max(reach, std::abs(dig.planes.back().offset));
    }
    // A crater may be wider than a level may.
    const double unit = std::exp2(std::ceil(std::log2(std::max(1.0, reach / comfortableReach))));
    std::vector<Plane> scaled;
    scaled.reserve(dig.planes.size());
    for (Plane& plane : dig.planes) {
        plane.offset += growth * unit;
        scaled.push_back({plane.normal, plane.offset / unit});
    }
    const std::optional<ConvexShape> shape = convexShapeOf(scaled);
    if (!shape)
        return std::nullopt;
    for (const Vec3& corner : shape->corners)
        dig.bounds.include(dig.surface.vertices.emplace_back(brush.toPlanet.translation + corner * unit));
    for (const ConvexShape::Face& face : shape->faces)
        for (std::size_t i = 2; i < face.corners.size(); ++i)
            dig.surface.triangles.push_back({face.corners[0], face.corners[i - 1], face.corners[i]});
    return dig;
}

} // namespace

bool Dig::contains(const Vec3& point) const {
    const Vec3 local = point - brush.toPlanet.translation;
    return bounds.contains(point) &&
           std::ranges::all_of(planes, [&](const Plane& plane) { return plane.heightOf(local) < 0; });
}

bool Dig::touches(const ChunkKey& square) const {
    const double side = chunkCells;
    const std::array corners{directionOf(square, 0, 0), directionOf(square, side, 0), directionOf(square, side, side),
                             directionOf(square, 0, side)};
    const double margin = 1e-3 + 1e-6 * size();
    for (std::size_t i = 0; i < corners.size(); ++i) {
        const Vec3 inward = glm::normalize(glm::cross(corners[i], corners[(i + 1) % 4] - corners[i]));
        if (std::ranges::all_of(surface.vertices,
                                [&](const Vec3& vertex) { return glm::dot(inward, vertex) < -margin; }))
            return false;
    }
    return true;
}

std::vector<Dig> digsOf(std::span<const DigBrush> brushes) {
    std::vector<Dig> digs;
    for (const DigBrush& brush : brushes)
        if (std::optional<Dig> dig = digOf(brush))
            digs.push_back(std::move(*dig));
    return digs;
}

} // namespace mortise::planet
