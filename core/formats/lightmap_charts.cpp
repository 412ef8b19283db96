#include "core/formats/lightmap_charts.h"

#include "core/document/texture_projection.h"
#include "core/geometry/bounds.h"

#include <algorithm>
#include <numeric>
#include <span>
#include <unordered_map>

namespace mortise {
namespace {

/// A triangle may lean this far from its chart, about 37°, and so lose a fifth of its texels at most.
constexpr double leastChartCosine = 0.8;
/// Triangles that reach less far than this into each other, in metres, only touch.
constexpr double chartContact = 1e-7;

using FlatTriangle = std::array<Vec2, 3>;

bool hasSeparatingEdge(const FlatTriangle& own, const FlatTriangle& other) {
    for (std::size_t i = 0; i < 3; ++i) {
        const Vec2 edge = own[(i + 1) % 3] - own[i];
        const Vec2 across{edge.y, -edge.x};
        const auto along = [&](const Vec2& point) { return glm::dot(across, point - own[i]); };
        const auto [ownLow, ownHigh] = std::minmax({0.0, along(own[(i + 2) % 3])});
        const auto [low, high] = std::minmax({along(other[0]), along(other[1]), along(other[2])});
        if (std::min(ownHigh, high) - std::max(ownLow, low) <= chartContact * glm::length(edge))
            return true;
    }
    return false;
}

bool anyOverlap(std::vector<FlatTriangle> triangles) {
    for (FlatTriangle& triangle : triangles)
        std::ranges::sort(triangle, {}, [](const Vec2& corner) { return corner.x; });
    std::ranges::sort(triangles, {}, [](const FlatTriangle& triangle) { return triangle[0].x; });
    for (auto one = triangles.begin(); one != triangles.end(); ++one)
        for (auto other = one + 1; other != triangles.end() && (*other)[0].x < (*one)[2].x; ++other)
            if (!hasSeparatingEdge(*one, *other) && !hasSeparatingEdge(*other, *one))
                return true;
    return false;
}

class ChartMaker {
public:
    explicit ChartMaker(ExportMesh& mesh) : mesh_(mesh) {
        for (ExportMesh::Section& section : mesh.sections)
            for (ExportMesh::Triangle& triangle : section.triangles)
                triangles_.push_back(&triangle);
        areas_.reserve(triangles_.size());
        for (std::uint32_t index = 0; index < triangles_.size(); ++index) {
            const auto [a, b, c] = triangles_[index]->corners;
            areas_.push_back(glm::cross(mesh.positions[b] - mesh.positions[a], mesh.positions[c] - mesh.positions[a]));
            for (const std::uint64_t edge : {edgeKey(a, b), edgeKey(b, c), edgeKey(c, a)})
                byEdge_.emplace(edge, index);
        }
        taken_.resize(triangles_.size());
    }

    /// The largest triangles start charts, since their normals are the surest.
    std::vector<Chart> make() && {
        std::vector<std::uint32_t> seeds(triangles_.size());
        std::iota(seeds.begin(), seeds.end(), 0);
        std::ranges::stable_sort(seeds, std::greater(),
                                 [&](std::uint32_t index) { return glm::dot(areas_[index], areas_[index]); });
        for (const std::uint32_t seed : seeds) {
            const Vec3 normal = areas_[seed] == Vec3(0) ? Vec3(0, 1, 0) : glm::normalize(areas_[seed]);
            if (!taken_[seed])
                addCharts(grow(seed, normal), normal);
        }
        return std::move(charts_);
    }

private:
    static std::uint64_t edgeKey(std::uint32_t from, std::uint32_t to) { return std::uint64_t{from} << 32 | to; }

    /// In the order in which they are reached.
    std::vector<std::uint32_t> grow(std::uint32_t seed, const Vec3& normal) {
        constexpr double noArea = 1e-12;
        std::vector<std::uint32_t> members{seed};
        taken_[seed] = true;
        for (std::size_t next = 0; next < members.size(); ++next) {
            const auto [a, b, c] = triangles_[members[next]]->corners;
            for (const std::uint64_t edge : {edgeKey(b, a), edgeKey(c, b), edgeKey(a, c)}) {
                const auto found = byEdge_.find(edge);
                if (found == byEdge_.end() || taken_[found->second])
                    continue;
                if (const Vec3& area = areas_[found->second];
                    glm::dot(area, normal) + noArea >= leastChartCosine * glm::length(area)) {
                    taken_[found->second] = true;
                    members.push_back(found->second);
                }
            }
        }
        return members;
    }

    /// A spiral ramp lies over itself when it is flattened, and is halved until it does not.
    void addCharts(std::span<const std::uint32_t> members, const Vec3& normal) {
        Chart chart = tightestChart(members, normal);
        std::vector<FlatTriangle> flat;
        flat.reserve(members.size());
        for (const ExportMesh::Triangle* triangle : chart.triangles) {
            const auto [a, b, c] = triangle->corners;
            flat.push_back({chart.placeOf(mesh_.positions[a]), chart.placeOf(mesh_.positions[b]),
                            chart.placeOf(mesh_.positions[c])});
        }
        if (!anyOverlap(std::move(flat)))
            return charts_.push_back(std::move(chart));
        addCharts(members.first(members.size() / 2), normal);
        addCharts(members.subspan(members.size() / 2), normal);
    }

    /// Along the world's axes or along an edge of the first triangle, whichever needs the smallest rectangle.
    [[nodiscard]] Chart tightestChart(std::span<const std::uint32_t> members, const Vec3& normal) const {
        const auto [a, b, c] = triangles_[members.front()]->corners;
        const std::vector<Vec3>& at = mesh_.positions;
        std::optional<Chart> best;
        for (const Vec3& direction : {defaultProjection(normal).u, at[b] - at[a], at[c] - at[b], at[a] - at[c]}) {
            const Vec3 across = glm::cross(direction, normal);
            if (glm::length(across) < 1e-9)
                continue;
            Chart chart{.axes = {glm::cross(normal, glm::normalize(across)), glm::normalize(across)}};
            Bounds box;
            for (const std::uint32_t member : members)
                for (const std::uint32_t corner : triangles_[member]->corners)
                    box.include(Vec3(chart.placeOf(at[corner]), 0));
            chart.low = box.low;
            chart.size = box.size();
            if (!best || chart.size.x * chart.size.y < 0.999 * best->size.x * best->size.y)
                best = chart;
        }
        best->triangles.reserve(members.size());
        for (const std::uint32_t member : members)
            best->triangles.push_back(triangles_[member]);
        return std::move(*best);
    }

    const ExportMesh& mesh_;
    std::vector<ExportMesh::Triangle*> triangles_;
    /// Along each triangle's normal, and twice as long as it has area.
    std::vector<Vec3> areas_;
    std::unordered_map<std::uint64_t, std::uint32_t> byEdge_;
    std::vector<bool> taken_;
    std::vector<Chart> charts_;
};

} // namespace

std::vector<Chart> chartsOf(ExportMesh& mesh) {
    return ChartMaker(mesh).make();
}

} // namespace mortise
