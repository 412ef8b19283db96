#include "core/shapes/polygon_mesh.h"

#include <algorithm>

namespace mortise {

void PolygonMesh::addCorner(Index vertex, const CornerStyle& style) {
    corners.push_back(vertex);
    if (style == CornerStyle{})
        return;
    styles.resize(corners.size());
    styles.back() = style;
}

void PolygonMesh::endFace(Index material) {
    const Index first = faces.empty() ? 0 : faces.back().firstCorner + faces.back().size;
    const auto size = static_cast<Index>(corners.size() - first);
    if (size >= 3) {
        faces.push_back({first, size, material});
        return;
    }
    corners.resize(first);
    styles.resize(std::min(styles.size(), corners.size()));
}

void PolygonMesh::addFace(std::span<const Index> ring, Index material) {
    corners.insert(corners.end(), ring.begin(), ring.end());
    endFace(material);
}

void PolygonMesh::turn(const Face& face) {
    // The first corner stays, and with it the diagonals of a fan.
    const Index end = face.firstCorner + face.size;
    std::reverse(corners.begin() + face.firstCorner + 1, corners.begin() + end);
    if (styles.empty())
        return;
    styles.resize(corners.size());
    std::reverse(styles.begin() + face.firstCorner + 1, styles.begin() + end);
    const Vec3 facing = areaVector(face);
    for (Index corner = face.firstCorner; corner < end; ++corner)
        if (glm::dot(Vec3(styles[corner].normal), facing) < 0)
            styles[corner].normal = -styles[corner].normal;
}

Vec3 PolygonMesh::areaVector(const Face& face) const {
    const std::span<const Index> ring = cornersOf(face);
    const Vec3& origin = vertices[ring[0]];
    Vec3 sum{0};
    for (std::size_t i = 2; i < ring.size(); ++i)
        sum += glm::cross(vertices[ring[i - 1]] - origin, vertices[ring[i]] - origin);
    return sum / 2.0;
}

} // namespace mortise
