#include "core/formats/lightmap_uvs.h"

#include "core/formats/lightmap_charts.h"

#include <stb/stb_rect_pack.h>

#include <unordered_map>

namespace mortise {
namespace {

/// Around each chart, in texels.
constexpr int chartMargin = 1;
/// A chart with its margins is at least this many texels.
constexpr int leastChartTexels = (1 + 2 * chartMargin) * (1 + 2 * chartMargin);

std::vector<stbrp_rect> rectanglesOf(const std::vector<Chart>& charts, double texelsPerMetre) {
    std::vector<stbrp_rect> rectangles(charts.size());
    for (std::size_t i = 0; i < charts.size(); ++i) {
        const glm::ivec2 texels(glm::max(glm::ceil(charts[i].size * texelsPerMetre), 1.0));
        rectangles[i].w = texels.x + 2 * chartMargin;
        rectangles[i].h = texels.y + 2 * chartMargin;
    }
    return rectangles;
}

bool packInto(std::vector<stbrp_rect>& rectangles, int side) {
    double area = 0;
    for (const stbrp_rect& rectangle : rectangles)
        area += static_cast<double>(rectangle.w) * rectangle.h;
    if (area > 0.97 * side * side)
        return false;
    stbrp_context context;
    std::vector<stbrp_node> nodes(side);
    stbrp_init_target(&context, side, side, nodes.data(), side);
    return stbrp_pack_rects(&context, rectangles.data(), static_cast<int>(rectangles.size())) != 0;
}

} // namespace

int addLightmapUvs(ExportMesh& mesh, int side) {
    std::vector<Chart> charts = chartsOf(mesh);
    double longest = 1e-6;
    for (Chart& chart : charts) {
        // Lying charts pack better than standing ones. A quarter-turn keeps the chart's handedness.
        if (chart.size.y > chart.size.x)
            chart = {std::move(chart.triangles),
                     {chart.axes[1], -chart.axes[0]},
                     {chart.low.y, -chart.low.x - chart.size.x},
                     {chart.size.y, chart.size.x}};
        longest = std::max(longest, chart.size.x);
    }
    while (static_cast<double>(side) * side < 2.0 * leastChartTexels * static_cast<double>(charts.size()))
        side *= 2;

    double texelsPerMetre = (side - 2 * chartMargin) / longest;
    std::vector<stbrp_rect> rectangles = rectanglesOf(charts, texelsPerMetre);
    while (!packInto(rectangles, side))
        rectangles = rectanglesOf(charts, texelsPerMetre *= 0.96);

    std::deque<ExportMesh::Vertex> vertices;
    for (std::size_t i = 0; i < charts.size(); ++i) {
        const Vec2 corner = Vec2(rectangles[i].x, rectangles[i].y) + double{chartMargin};
        std::unordered_map<std::uint32_t, std::uint32_t> copies;
        for (ExportMesh::Triangle* triangle : charts[i].triangles) {
            for (std::uint32_t& index : triangle->vertices) {
                const auto [copy, isNew] = copies.try_emplace(index, vertices.size());
                if (const ExportMesh::Vertex& vertex = mesh.vertices[index]; isNew)
                    vertices.emplace_back(vertex).lightmapUv =
                        (corner + charts[i].placeOf(mesh.positions[vertex.position]) * texelsPerMetre) /
                        static_cast<double>(side);
                index = copy->second;
            }
        }
    }
    mesh.vertices = std::move(vertices);
    return side;
}

} // namespace mortise
