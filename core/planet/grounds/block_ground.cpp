#include "core/planet/grounds/grounds.h"
#include "core/volume/expression/batch.h"
#include "core/volume/meshers/block_faces.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace mortise::planet {
namespace {

using volume::Int3;

/// 8,192 blocks to a face.
constexpr int blockDepth = 8;
constexpr int mostLayers = 160;
/// The walls round a chunk go this many layers below its lowest top, and so below a coarser neighbour's.
constexpr int skirtLayers = 4;
constexpr volume::Matter naturalBlock = 1;
constexpr volume::Matter dugBlock = 2;

/// The blocks of one chunk. In its lattice, x and y run along the square, z runs up, and air is all round.
class BlockColumns {
public:
    BlockColumns(const ChunkKey& key, const volume::Expression& height, double radius)
        : radius_(radius), directions_(count * count), heights_(directions_.size()),
          layerHeight_(cellAngle(std::min(key.level + 1, blockDepth)) * radius) {
        fillDirections(key, -1, 0.5, count, directions_.data());
        volume::evaluate(height, directions_, heights_);
    }

    /// Layers grow with the cells, so that neighbours are level and merge, and further if there would be too many.
    void chooseLayers(std::span<const Dig* const> digs) {
        auto [lowest, highest] = std::ranges::minmax(heights_);
        for (const Dig* dig : digs) {
            const double middle = glm::length(dig->bounds.centre()) - radius_;
            lowest = std::min(lowest, middle - dig->size());
            highest = std::max(highest, dig->brush.adds ? middle + dig->size() : highest);
        }
        lowest = std::max(lowest, -0.9 * radius_);
        while (highest - lowest > layerHeight_ * (digs.empty() ? mostLayers : 4 * mostLayers))
            layerHeight_ *= 2;
        bottom_ = std::floor(lowest / layerHeight_) - skirtLayers;
        layers_ = static_cast<int>(std::ceil(highest / layerHeight_) - bottom_) + 1;
    }

    [[nodiscard]] volume::Block fill(std::span<const Dig* const> digs) const {
        volume::Block block({.count = {chunkCells + 2, chunkCells + 2, layers_ + 2}});
        volume::forEachPoint(Int3(1), {chunkCells + 1, chunkCells + 1, 2}, [&](Int3 at) {
            for (const int top = topOf(at); at.z <= top; ++at.z)
                block.matter()[block.lattice().indexOf(at)] = naturalBlock;
        });
        for (const Dig* dig : digs)
            apply(*dig, block);
        return block;
    }

    /// The mean distance from the tops to the true surface. The greatest would be that of every step's edge.
    [[nodiscard]] double error() const {
        double sum = 0;
        volume::forEachPoint(Int3(1), {chunkCells + 1, chunkCells + 1, 2}, [&](const Int3& at) {
            sum += std::abs(heightOfLayer(topOf(at)) - heights_[sampleAt(2 * at.x - 2, 2 * at.y - 2)]);
        });
        return sum / (chunkCells * chunkCells);
    }

    /// Of a corner of the block mesher, which are counted from the air round the chunk.
    [[nodiscard]] Vec3 positionOf(const Int3& corner) const {
        const double fromCentre = std::max(0.0, radius_ + heightOfLayer(corner.z - 1));
        return directions_[sampleAt(2 * corner.x - 2, 2 * corner.y - 2)] * fromCentre;
    }

    /// In the finest blocks.
    [[nodiscard]] double layersAboveRadius(int corner) const {
        return heightOfLayer(corner - 1) / (cellAngle(blockDepth) * radius_) + 0.5;
    }

private:
    static constexpr int count = 2 * chunkCells + 5;

    [[nodiscard]] static std::size_t sampleAt(int halfU, int halfV) { return (halfV + 2) * count + halfU + 2; }
    [[nodiscard]] static std::size_t middleOf(const Int3& at) { return sampleAt(2 * at.x - 1, 2 * at.y - 1); }
    /// Of its upper face. The radius is in the middle of a layer, so that land stays land and sea stays sea.
    [[nodiscard]] double heightOfLayer(double layer) const { return (bottom_ + layer - 0.5) * layerHeight_; }
    [[nodiscard]] int topOf(const Int3& column) const {
        return static_cast<int>(std::ceil(heights_[middleOf(column)] / layerHeight_) - bottom_);
    }

    /// A block goes by its middle. The lowest layer stays, so that the chunk keeps its floor.
    void apply(const Dig& dig, volume::Block& block) const {
        volume::forEachPoint({1, 1, 2}, {chunkCells + 1, chunkCells + 1, layers_ + 1}, [&](const Int3& at) {
            if (!dig.contains(directions_[middleOf(at)] * (radius_ + heightOfLayer(at.z - 0.5))))
                return;
            const auto matterAt = [&](const Int3& point) -> volume::Matter& {
                return block.matter()[block.lattice().indexOf(point)];
            };
            const bool wasSolid = std::exchange(matterAt(at), dig.brush.adds ? dugBlock : volume::air) != volume::air;
            for (int side = 0; side < 6 && wasSolid && !dig.brush.adds; ++side)
                if (volume::Matter& next = matterAt(at + volume::unitAlong(side / 2) * (side % 2 * 2 - 1)))
                    next = dugBlock;
        });
    }

    double radius_;
    std::vector<Vec3> directions_;
    std::vector<double> heights_;
    double layerHeight_;
    double bottom_ = 0;
    int layers_ = 0;
};

class BlockGround final : public Ground {
public:
    BlockGround(const Recipe& recipe, std::span<const DigBrush> brushes) : Ground(recipe, brushes) {
        greatestDepth_ = blockDepth;
    }

    [[nodiscard]] SharedChunk build(const ChunkKey& key, std::span<const std::uint32_t> touching,
                                    const Chunk*) const override {
        Chunk chunk{.key = key, .cellSide = cellAngle(key.level) * recipe().radius, .rigid = true};
        std::vector<const Dig*> shown;
        for (const std::uint32_t index : touching) {
            const Dig& dig = digs()[index];
            chunk.error = std::max(chunk.error, std::min(dig.size(), chunk.cellSide / 8));
            if (dig.size() > chunk.cellSide / 2)
                shown.push_back(&dig);
        }
        BlockColumns columns(key, height(), recipe().radius);
        columns.chooseLayers(shown);
        std::vector<volume::BlockFace> faces = volume::exposedFaces(columns.fill(shown));
        // A merged face is flat, and the planet is not. This many cells dip by a fiftieth of one.
        const int longest = std::max(1, static_cast<int>(std::sqrt(0.16 / cellAngle(key.level))));
        volume::mergeFaces(faces, longest);
        chunk.error = std::max({chunk.error, columns.error(), chunk.cellSide / 50});
        takeMesh(volume::triangulate(faces), columns, chunk);
        return std::make_shared<const Chunk>(std::move(chunk));
    }

    [[nodiscard]] Fit whatMatters(Fit) const override { return {}; }
    [[nodiscard]] SharedChunk fitted(const SharedChunk& plain, const Fit&, const Chunk*) const override {
        return plain;
    }

private:
    void takeMesh(const volume::BlockMesh& mesh, const BlockColumns& columns, Chunk& chunk) const {
        constexpr int middle = chunkCells / 2 + 1;
        const Vec3 origin = columns.positionOf({middle, middle, skirtLayers});
        const int blocksPerCell = 1 << (blockDepth - chunk.key.level);
        ChunkPoints points;
        points.exact.reserve(mesh.vertices.size());
        points.drawn.reserve(mesh.vertices.size());
        for (const volume::BlockVertex& given : mesh.vertices) {
            const Int3 corner = given.corner;
            const Vec3 point = columns.positionOf(corner);
            ChunkVertex& vertex = points.drawn.emplace_back(vertexAt(point, origin, recipe().radius));
            vertex.normal = packed(normalOf(given, columns), given.matter == dugBlock ? 32767 : 0);
            vertex.grain = {(chunk.key.at[0] * chunkCells + corner.x - 1) * blocksPerCell,
                            (chunk.key.at[1] * chunkCells + corner.y - 1) * blocksPerCell,
                            columns.layersAboveRadius(corner.z)};
            // A face has the pattern of the block behind it.
            vertex.grain -= given.normal() * 0.5F;
            // As a solid, the chunk goes on to the centre.
            points.exact.push_back(corner.z == 1 ? Vec3(0) : point);
        }
        std::vector<std::uint32_t> indices;
        indices.reserve(3 * mesh.triangles.size());
        for (const auto& corners : mesh.triangles)
            if (const volume::BlockVertex& first = mesh.vertices[corners[0]]; first.corner.z > 1 || first.side != 4)
                indices.insert(indices.end(), corners.begin(), corners.end());
        chunk.extent = extentOf(origin, points, indices);
        chunk.points = std::make_shared<const ChunkPoints>(std::move(points));
        chunk.indices = std::make_shared<const std::vector<std::uint32_t>>(std::move(indices));
    }

    static Vec3 normalOf(const volume::BlockVertex& vertex, const BlockColumns& columns) {
        const Int3 corner{vertex.corner.x, vertex.corner.y, skirtLayers};
        const Vec3 up = glm::normalize(columns.positionOf(corner));
        const double sign = vertex.side % 2 == 1 ? 1 : -1;
        if (vertex.side / 2 == 2)
            return up * sign;
        const Vec3 along =
            columns.positionOf(corner + volume::unitAlong(1 - vertex.side / 2)) - columns.positionOf(corner);
        return glm::normalize(glm::cross(along, up)) * (vertex.side / 2 == 0 ? sign : -sign);
    }
};

} // namespace

std::shared_ptr<const Ground> blockGround(const Recipe& recipe, std::span<const DigBrush> brushes) {
    return std::make_shared<BlockGround>(recipe, brushes);
}

} // namespace mortise::planet
