#include "core/planet/grounds/grounds.h"
#include "core/planet/grounds/smooth_density.h"
#include "core/volume/expression/batch.h"
#include "core/volume/hermite/packed_block.h"
#include "core/volume/meshers/marching_cubes.h"
#include "core/volume/operations/density.h"

#include <algorithm>
#include <utility>

namespace mortise::planet {
namespace {

constexpr int deepestCube = 25;
constexpr volume::Matter dugSkin = 2;

/// A chunk's triangles by the cell that they lie in, to morph its children from.
class CoarseSurface {
public:
    CoarseSurface(const Chunk& chunk, const volume::Lattice& lattice)
        : chunk_(chunk), lattice_(lattice), lastInCell_(lattice.size(), none), earlier_(chunk.triangleCount()) {
        for (std::uint32_t triangle = 0; triangle < earlier_.size(); ++triangle)
            earlier_[triangle] = std::exchange(lastInCell_[cellOf(middleOf(triangle))], triangle);
    }

    /// Leads the vertex to the plane of the nearest triangle in its cell, if there is one.
    void giveMorph(const Vec3& point, ChunkVertex& vertex) const {
        std::uint32_t nearest = lastInCell_[cellOf(point)];
        if (nearest == none)
            return;
        for (std::uint32_t next = earlier_[nearest]; next != none; next = earlier_[next])
            if (glm::distance(middleOf(next), point) < glm::distance(middleOf(nearest), point))
                nearest = next;
        const Vec3 across =
            glm::cross(corner(nearest, 1) - corner(nearest, 0), corner(nearest, 2) - corner(nearest, 0));
        if (across != Vec3(0))
            vertex.morph = across * (glm::dot(across, corner(nearest, 0) - point) / glm::dot(across, across));
        Vec3 normal{0};
        for (std::size_t i = 0; i < 3; ++i)
            normal += Vec3(chunk_.points->drawn[indexOf(nearest, i)].normal) / (3.0 * 32767);
        vertex.coarseNormal = packed(normal);
    }

private:
    static constexpr std::uint32_t none = ~std::uint32_t{0};

    [[nodiscard]] std::uint32_t indexOf(std::size_t triangle, std::size_t i) const {
        return (*chunk_.indices)[3 * triangle + i];
    }
    [[nodiscard]] const Vec3& corner(std::size_t triangle, std::size_t i) const {
        return chunk_.points->exact[indexOf(triangle, i)];
    }
    [[nodiscard]] Vec3 middleOf(std::size_t triangle) const {
        return (corner(triangle, 0) + corner(triangle, 1) + corner(triangle, 2)) / 3.0;
    }
    [[nodiscard]] int cellOf(const Vec3& point) const {
        const Vec3 cells = (point - lattice_.positionOf(volume::Int3(0))) / lattice_.spacing();
        return lattice_.indexOf(glm::clamp(volume::Int3(cells), 0, chunkCells - 1));
    }

    const Chunk& chunk_;
    volume::Lattice lattice_;
    std::vector<std::uint32_t> lastInCell_;
    std::vector<std::uint32_t> earlier_;
};

class SmoothGround final : public Ground {
public:
    SmoothGround(const Recipe& recipe, std::span<const DigBrush> brushes)
        : Ground(recipe, brushes), bare_(bareDensity(height(), recipe.radius)),
          density_(cavedDensity(bare_, recipe.caves, recipe.seed)), source_(volume::densitySource(density_, 1)),
          grid_{Vec3(0), recipe.detail} {
        // Room for what is built on it too. Digs must not decide this: chunks are kept while they come and go.
        const double width = 2.5 * (recipe.radius + std::max(0.0, heights().high));
        grid_.voxel = std::max(std::min(grid_.voxel, width / 256), std::ldexp(width / chunkCells, -deepestCube));
        while (std::ldexp(grid_.voxel * chunkCells, greatestDepth_) < width)
            ++greatestDepth_;
        for (const Dig& dig : digs())
            digSources_.push_back(volume::densitySource(densityOf(dig), 1));
    }

    [[nodiscard]] std::vector<ChunkKey> roots() const override { return {{}}; }
    [[nodiscard]] int childCount() const override { return 8; }
    [[nodiscard]] int sideCount() const override { return 6; }

    [[nodiscard]] std::optional<ChunkKey> beside(const ChunkKey& key, int side) const override {
        ChunkKey next = key;
        const int at = next.at[side / 2] += side % 2 == 0 ? -1 : 1;
        return at >= 0 && at < 1 << key.level ? std::optional(next) : std::nullopt;
    }

    [[nodiscard]] bool touches(const Dig& dig, const ChunkKey& key) const override {
        return dig.bounds.grown(grid_.voxel).overlaps(latticeOf(key).bounds());
    }

    [[nodiscard]] SharedChunk build(const ChunkKey& key, std::span<const std::uint32_t> touching,
                                    const Chunk* parent) const override {
        const volume::Lattice lattice = latticeOf(key);
        const volume::Block block = read(lattice, touching);
        Chunk chunk{.key = key, .cellSide = lattice.spacing(), .data = std::make_shared<volume::PackedBlock>(block)};
        takeSurface(volume::marchingCubes(block), parent, chunk);
        chunk.error = errorOf(chunk);
        // Cells that see no surface may still hide a small cave or a small planet. Look closer from nearby.
        if (source_->occupancyOf(lattice.bounds()) == volume::Occupancy::Mixed)
            chunk.error = std::max(chunk.error, chunk.cellSide / 200);
        for (const std::uint32_t dig : touching)
            chunk.error = std::max(chunk.error, std::min(digs()[dig].size(), chunk.cellSide / 8));
        return std::make_shared<const Chunk>(std::move(chunk));
    }

    [[nodiscard]] Fit whatMatters(Fit fit) const override { return {0, fit.finer, std::move(fit.digs)}; }

    [[nodiscard]] SharedChunk fitted(const SharedChunk& plain, const Fit& fit, const Chunk* parent) const override {
        if (fit.finer == 0)
            return plain;
        volume::Block block(plain->data->lattice());
        plain->data->pasteInto(block);
        Chunk chunk = *plain;
        const auto readSheet = [&](const volume::Lattice& sheet) { return read(sheet, fit.digs); };
        takeSurface(volume::transvoxel(block, fit.finer, readSheet), parent, chunk);
        return std::make_shared<const Chunk>(std::move(chunk));
    }

private:
    [[nodiscard]] volume::Lattice latticeOf(const ChunkKey& key) const {
        const int step = 1 << (greatestDepth_ - key.level);
        const volume::Int3 halves = 2 * volume::Int3(key.at[0], key.at[1], key.at[2]) - (1 << key.level);
        return {grid_, halves * (chunkCells / 2 * step), volume::Int3(chunkCells + 1), step};
    }

    [[nodiscard]] volume::Block read(const volume::Lattice& lattice, std::span<const std::uint32_t> touching) const {
        volume::Block block(lattice);
        source_->fill(block);
        for (const std::uint32_t dig : touching) {
            volume::Block brush(lattice);
            digSources_[dig]->fill(brush);
            brush.forEachEdge([&](const volume::Edge& edge) {
                brush.setCrossing(edge, {brush.crossing(edge).normal, brush.crossing(edge).at, dugSkin});
            });
            combine(block, brush,
                    digs()[dig].brush.adds ? volume::Combination::Union : volume::Combination::Difference);
        }
        return block;
    }

    void takeSurface(const volume::Surface& surface, const Chunk* parent, Chunk& chunk) const {
        const Bounds cube = latticeOf(chunk.key).bounds();
        ChunkPoints points;
        points.exact.reserve(surface.places.size());
        for (const Vec3& place : surface.places)
            points.exact.push_back(grid_.toSpace(place));
        const Vec3 origin = points.exact.empty() ? cube.centre() : points.exact.front();
        points.drawn.reserve(surface.places.size());
        for (const Vec3& point : points.exact)
            points.drawn.push_back(vertexAt(point, origin, recipe().radius));
        std::vector<std::uint32_t> indices;
        indices.reserve(3 * surface.triangles.size());
        for (const auto& [corners, normals, matter] : surface.triangles) {
            indices.insert(indices.end(), corners.begin(), corners.end());
            for (std::size_t i = 0; i < 3; ++i)
                points.drawn[corners[i]].normal = packed(normals[i], matter == dugSkin ? 32767 : 0);
        }
        shadeOpenGround(points, chunk.cellSide);
        if (parent && !indices.empty())
            giveMorphs(points, *parent, cube);
        chunk.extent = indices.empty() ? Extent{origin, glm::dmat3(1), {cube.low - origin, cube.high - origin}}
                                       : extentOf(origin, points, indices);
        chunk.points = std::make_shared<const ChunkPoints>(std::move(points));
        chunk.indices = std::make_shared<const std::vector<std::uint32_t>>(std::move(indices));
    }

    /// Hermite normals hold every octave, and would sparkle from afar. In caves and digs they stay.
    void shadeOpenGround(ChunkPoints& points, double cellSide) const {
        std::vector<Vec3> probes;
        probes.reserve(4 * points.exact.size());
        for (const Vec3& point : points.exact) {
            const glm::dmat3 axes = uprightAt(point) * (cellSide / 2);
            probes.insert(probes.end(), {point + axes[0], point - axes[0], point + axes[2], point - axes[2]});
        }
        std::vector<double> around(probes.size());
        std::vector<double> above(points.exact.size());
        volume::evaluate(bare_, probes, around);
        volume::evaluate(bare_, points.exact, above);
        for (std::size_t i = 0; i < points.drawn.size(); ++i) {
            ChunkVertex& vertex = points.drawn[i];
            const Vec3 slope{around[4 * i] - around[4 * i + 1], cellSide, around[4 * i + 2] - around[4 * i + 3]};
            if (vertex.normal.w == 0 && above[i] > -cellSide / 8)
                vertex.normal = packed(uprightAt(points.exact[i]) * glm::normalize(slope));
            else if (vertex.normal.w == 0)
                vertex.normal.w = static_cast<std::int16_t>(
                    -32767 * std::min(1.0, 0.3 - 8 * above[i] / std::max(recipe().caves, cellSide)));
            vertex.coarseNormal = {glm::vec<3, std::int16_t>(vertex.normal), 0};
        }
    }

    /// Vertices on the cube's faces are the neighbours' too, and stay.
    void giveMorphs(ChunkPoints& points, const Chunk& parent, const Bounds& cube) const {
        const CoarseSurface coarse(parent, latticeOf(parent.key));
        for (std::size_t i = 0; i < points.exact.size(); ++i) {
            coarse.giveMorph(points.exact[i], points.drawn[i]);
            if (largestComponent(glm::max(cube.low - points.exact[i], points.exact[i] - cube.high)) >= 0)
                points.drawn[i].morph = glm::vec3(0);
        }
    }

    /// By the density in the middle of triangles of the open ground. The lip of a cave is never within much less than
    /// a cell, so a chunk with caves is refined only until its cells are a few times the setting.
    [[nodiscard]] double errorOf(const Chunk& chunk) const {
        const auto& [exact, drawn] = *chunk.points;
        std::vector<Vec3> middles;
        double error = 0;
        for (auto corner = chunk.indices->begin(); corner != chunk.indices->end(); corner += 3) {
            if (drawn[corner[0]].normal.w == 0 && drawn[corner[1]].normal.w == 0 && drawn[corner[2]].normal.w == 0)
                middles.push_back((exact[corner[0]] + exact[corner[1]] + exact[corner[2]]) / 3.0);
            else
                error = chunk.cellSide / 16;
        }
        std::vector<double> densities(middles.size());
        volume::evaluate(bare_, middles, densities);
        // The widest gap is seldom in the middle.
        constexpr double margin = 1.25;
        for (const double density : densities)
            error = std::max(error, std::min(margin * std::abs(density), chunk.cellSide / 2));
        return error;
    }

    volume::Expression bare_;
    volume::Expression density_;
    volume::SharedSource source_;
    std::vector<volume::SharedSource> digSources_;
    volume::Grid grid_;
};

} // namespace

std::shared_ptr<const Ground> smoothGround(const Recipe& recipe, std::span<const DigBrush> brushes) {
    return std::make_shared<SmoothGround>(recipe, brushes);
}

} // namespace mortise::planet
