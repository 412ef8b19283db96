#include "core/shapes/hole_lid.h"

// These speed up large holes only, and would take most of a minute to compile.
#define CGAL_HOLE_FILLING_DO_NOT_USE_DT3
#define CGAL_HOLE_FILLING_DO_NOT_USE_CDT2
#define CGAL_DISABLE_GMP 1

#include <CGAL/Polygon_mesh_processing/triangulate_hole.h>
#include <CGAL/Simple_cartesian.h>

#include <algorithm>

namespace mortise {

std::vector<TriangleMesh::Triangle> lidOver(std::span<const Vec3> loop) {
    std::vector<CGAL::Simple_cartesian<double>::Point_3> points;
    for (const Vec3& point : loop)
        points.emplace_back(point.x, point.y, point.z);
    std::vector<CGAL::Triple<int, int, int>> found;
    CGAL::Polygon_mesh_processing::triangulate_hole_polyline(points, std::back_inserter(found));
    if (found.size() + 2 != loop.size())
        return {};

    std::vector<TriangleMesh::Triangle> lid;
    for (const auto& [a, b, c] : found) {
        lid.push_back({static_cast<std::uint32_t>(a), static_cast<std::uint32_t>(b), static_cast<std::uint32_t>(c)});
        std::ranges::sort(lid.back());
    }
    return lid;
}

} // namespace mortise
