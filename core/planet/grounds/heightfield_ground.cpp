#include "core/planet/grounds/carver.h"
#include "core/planet/grounds/grounds.h"
#include "core/volume/expression/batch.h"

#include <algorithm>

namespace mortise::planet {
namespace {

constexpr int rowLength = chunkCells + 1;
constexpr int deepestSquare = 24;

using Int2 = glm::ivec2;

/// Cells go in blocks of four, each a fan round its middle vertex. So a vertex in the middle of a block's side has
/// one edge inward, and leaving it out changes nothing once it has morphed onto that side.
std::vector<std::uint32_t> gridIndices(unsigned coarserSides) {
    constexpr std::array<Int2, 8> ring{{{-1, -1}, {0, -1}, {1, -1}, {1, 0}, {1, 1}, {0, 1}, {-1, 1}, {-1, 0}}};
    const auto indexOf = [](const Int2& at) { return static_cast<std::uint32_t>(at.y * rowLength + at.x); };
    const auto leftOut = [&](const Int2& at) {
        const unsigned sides =
            (at.x == 0 ? 1 : 0) | (at.x == chunkCells ? 2 : 0) | (at.y == 0 ? 4 : 0) | (at.y == chunkCells ? 8 : 0);
        return (at.x + at.y) % 2 == 1 && (sides & coarserSides) != 0;
    };
    std::vector<std::uint32_t> indices;
    for (Int2 middle{1, 1}; middle.y < chunkCells; middle.y += 2) {
        for (middle.x = 1; middle.x < chunkCells; middle.x += 2) {
            for (std::size_t i = 0; i < ring.size(); ++i) {
                const Int2 from = middle + ring[i];
                i += leftOut(middle + ring[(i + 1) % 8]) ? 1 : 0;
                indices.insert(indices.end(), {indexOf(middle), indexOf(from), indexOf(middle + ring[(i + 1) % 8])});
            }
        }
    }
    indices.shrink_to_fit();
    return indices;
}

const std::shared_ptr<const std::vector<std::uint32_t>>& sharedGridIndices(unsigned coarserSides) {
    static const auto all = [] {
        std::array<std::shared_ptr<const std::vector<std::uint32_t>>, 16> lists;
        for (unsigned sides = 0; sides < lists.size(); ++sides)
            lists[sides] = std::make_shared<const std::vector<std::uint32_t>>(gridIndices(sides));
        return lists;
    }();
    return all[coarserSides];
}

/// A point of a grid lies in the middle of an edge of the grid with half as many. This leads to either end.
Int2 towardsCoarseEnds(const Int2& at) {
    const Int2 odd = at & 1;
    return odd == Int2(1) && (at.x / 2 + at.y / 2) % 2 == 1 ? Int2(1, -1) : odd;
}

/// The true surface over a square, at every half cell and one cell beyond.
class HeightSamples {
public:
    HeightSamples(const ChunkKey& key, const volume::Expression& height, double radius) : points_(count * count) {
        fillDirections(key, -1, 0.5, count, points_.data());
        std::vector<double> heights(points_.size());
        volume::evaluate(height, points_, heights);
        for (std::size_t i = 0; i < points_.size(); ++i)
            points_[i] *= radius + heights[i];
    }

    [[nodiscard]] const Vec3& at(const Int2& half) const { return points_[(half.y + 2) * count + half.x + 2]; }

    /// From differences, not the gradient, which would hold detail that the chunk cannot show.
    [[nodiscard]] Vec3 normalAt(const Int2& half, int reach) const {
        const Int2 u{reach, 0};
        const Int2 v{0, reach};
        return glm::normalize(glm::cross(at(half + u) - at(half - u), at(half + v) - at(half - v)));
    }

    /// The most that a sample between vertices lies above or below the triangles.
    [[nodiscard]] double error() const {
        double error = 0;
        for (Int2 half{0}; half.y <= 2 * chunkCells; ++half.y) {
            for (half.x = 0; half.x <= 2 * chunkCells; ++half.x) {
                const Int2 toEnd = towardsCoarseEnds(half);
                const double onTriangle = glm::length(at(half + toEnd) + at(half - toEnd)) / 2;
                error = std::max(error, std::abs(glm::length(at(half)) - onTriangle));
            }
        }
        return error;
    }

private:
    static constexpr int count = 2 * chunkCells + 5;
    std::vector<Vec3> points_;
};

class HeightfieldGround final : public Ground {
public:
    HeightfieldGround(const Recipe& recipe, std::span<const DigBrush> brushes)
        : Ground(recipe, brushes), carver_(*this) {
        while (greatestDepth_ < deepestSquare && cellSide(greatestDepth_) > recipe.detail)
            ++greatestDepth_;
    }

    [[nodiscard]] SharedChunk build(const ChunkKey& key, std::span<const std::uint32_t> touching,
                                    const Chunk*) const override {
        const HeightSamples samples(key, height(), recipe().radius);
        const Vec3 origin = samples.at(Int2(chunkCells));
        auto points = std::make_shared<ChunkPoints>();
        points->exact.reserve(rowLength * rowLength);
        points->drawn.reserve(rowLength * rowLength);
        for (Int2 at{0}; at.y < rowLength; ++at.y) {
            for (at.x = 0; at.x < rowLength; ++at.x) {
                points->exact.push_back(samples.at(2 * at));
                points->drawn.push_back(vertexOf(samples, at, origin));
            }
        }
        Chunk chunk{.key = key,
                    .extent = extentOf(origin, *points, *sharedGridIndices(0)),
                    .error = samples.error(),
                    .cellSide = cellSide(key.level),
                    .onGrid = true,
                    .points = points,
                    .indices = sharedGridIndices(0)};
        for (const std::uint32_t dig : touching)
            chunk.error = std::max(chunk.error, showsDigs(key) ? 0 : digs()[dig].size());
        return std::make_shared<const Chunk>(std::move(chunk));
    }

    [[nodiscard]] bool showsDigs(const ChunkKey& key) const override {
        return cellSide(key.level) * chunkCells <= carver_.widestChunk();
    }

    [[nodiscard]] Fit whatMatters(Fit fit) const override { return {fit.coarser, 0, std::move(fit.digs)}; }

    [[nodiscard]] SharedChunk fitted(const SharedChunk& plain, const Fit& fit, const Chunk*) const override {
        if (fit.coarser == 0 && fit.digs.empty())
            return plain;
        Chunk chunk = *plain;
        chunk.indices = sharedGridIndices(fit.coarser);
        // Its longest triangles are now longer, and dip further.
        chunk.extent = extentOf(chunk.extent.origin, *chunk.points, *chunk.indices);
        if (!fit.digs.empty())
            carver_.carve(chunk, fit.digs);
        return std::make_shared<const Chunk>(std::move(chunk));
    }

private:
    [[nodiscard]] double cellSide(int level) const { return cellAngle(level) * recipe().radius; }

    [[nodiscard]] ChunkVertex vertexOf(const HeightSamples& samples, const Int2& at, const Vec3& origin) const {
        const Int2 toEnd = towardsCoarseEnds(at);
        const Int2 first = 2 * (at + toEnd);
        const Int2 second = 2 * (at - toEnd);
        int side = 0;
        if (at.x % chunkCells == 0)
            side = at.x == 0 ? 1 : 2;
        else if (at.y % chunkCells == 0)
            side = at.y == 0 ? 3 : 4;
        ChunkVertex vertex = vertexAt(samples.at(2 * at), origin, recipe().radius);
        vertex.morph = (samples.at(first) + samples.at(second)) / 2.0 - samples.at(2 * at);
        vertex.normal = packed(samples.normalAt(2 * at, 1));
        vertex.coarseNormal = packed((samples.normalAt(first, 2) + samples.normalAt(second, 2)) / 2.0, side);
        return vertex;
    }

    Carver carver_;
};

} // namespace

std::shared_ptr<const Ground> heightfieldGround(const Recipe& recipe, std::span<const DigBrush> brushes) {
    return std::make_shared<HeightfieldGround>(recipe, brushes);
}

} // namespace mortise::planet
