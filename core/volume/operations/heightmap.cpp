#include "core/volume/operations/heightmap.h"

#include "core/volume/expression/batch.h"
#include "core/volume/expression/interval.h"
#include "core/volume/operations/root_search.h"

#include <algorithm>

namespace mortise::volume {
namespace {

class HeightSource : public Source {
public:
    explicit HeightSource(Matter matter) : matter_(matter) {}

    void fill(Block& block) const final {
        const Occupancy occupancy = occupancyOf(block.lattice().bounds());
        if (occupancy == Occupancy::Solid)
            std::ranges::fill(block.matter(), matter_);
        if (occupancy != Occupancy::Mixed)
            return;
        fillColumns(block);
        findCrossings(block, [&](std::span<const Vec3> points, std::span<double> values, std::span<Vec3> gradients) {
            heightsAt(points, values, gradients);
            for (std::size_t i = 0; i < points.size(); ++i) {
                values[i] = points[i].y - values[i];
                if (!gradients.empty())
                    gradients[i] = {-gradients[i].x, 1, -gradients[i].z};
            }
        });
    }

    [[nodiscard]] Occupancy occupancyOf(const Bounds& region) const final {
        const Interval heights = heightsOver(region);
        if (region.low.y >= heights.high)
            return Occupancy::Air;
        return region.high.y < heights.low ? Occupancy::Solid : Occupancy::Mixed;
    }

private:
    virtual void heightsAt(std::span<const Vec3> points, std::span<double> heights, std::span<Vec3> slopes) const = 0;
    [[nodiscard]] virtual Interval heightsOver(const Bounds& region) const = 0;

    void fillColumns(Block& block) const {
        const Lattice& lattice = block.lattice();
        const Int3 floor{lattice.count.x, 1, lattice.count.z};
        std::vector<Vec3> feet;
        forEachPoint(Int3(0), floor, [&](const Int3& foot) { feet.push_back(lattice.positionOf(foot)); });
        std::vector<double> heights(feet.size());
        heightsAt(feet, heights, {});
        auto height = heights.begin();
        forEachPoint(Int3(0), floor, [&](Int3 point) {
            for (; point.y < lattice.count.y && lattice.positionOf(point).y < *height; ++point.y)
                block.matter()[lattice.indexOf(point)] = matter_;
            ++height;
        });
    }

    Matter matter_;
};

class ExpressionHeights final : public HeightSource {
public:
    ExpressionHeights(const Expression& height, Matter matter) : HeightSource(matter) {
        ExpressionBuilder builder;
        ExpressionBuilder::Point onFloor = builder.point();
        onFloor[1] = builder.constant(0);
        height_ = builder.finish(builder.call(height, onFloor));
        footprint_.cost = 1 + height_.cost() / 4;
    }

private:
    void heightsAt(std::span<const Vec3> points, std::span<double> heights, std::span<Vec3> slopes) const override {
        evaluate(height_, points, heights, slopes);
    }
    [[nodiscard]] Interval heightsOver(const Bounds& region) const override { return rangeOf(height_, region); }

    Expression height_;
};

class ImageHeights final : public HeightSource {
public:
    ImageHeights(std::shared_ptr<const HeightImage> image, const Bounds& box, Matter matter)
        : HeightSource(matter), image_(std::move(image)), box_(box), last_(image_->width - 1, image_->height - 1),
          pixelsPerMetre_(Vec2(last_) / Vec2(box.size().x, box.size().z)) {
        footprint_.cost = 10;
    }

private:
    [[nodiscard]] Vec2 pixelAt(const Vec3& point) const {
        return Vec2(point.x - box_.low.x, point.z - box_.low.z) * pixelsPerMetre_;
    }
    [[nodiscard]] Vec2 inImage(const Vec2& pixel) const { return glm::clamp(pixel, Vec2(0), Vec2(last_)); }
    [[nodiscard]] double heightOf(int column, int row) const {
        const std::size_t index = static_cast<std::size_t>(std::min(row, last_.y)) * image_->width;
        return box_.low.y + box_.size().y * (image_->values[index + std::min(column, last_.x)] / 65535.0);
    }

    void heightsAt(std::span<const Vec3> points, std::span<double> heights, std::span<Vec3> slopes) const override {
        for (std::size_t i = 0; i < points.size(); ++i) {
            const Vec2 pixel = inImage(pixelAt(points[i]));
            const glm::ivec2 cell = glm::min(glm::ivec2(pixel), glm::max(last_ - 1, 0));
            const Vec2 within = pixel - Vec2(cell);
            const Vec2 left{heightOf(cell.x, cell.y), heightOf(cell.x, cell.y + 1)};
            const Vec2 rise = Vec2(heightOf(cell.x + 1, cell.y), heightOf(cell.x + 1, cell.y + 1)) - left;
            const Vec2 rows = left + rise * within.x;
            heights[i] = rows.x + (rows.y - rows.x) * within.y;
            if (!slopes.empty())
                slopes[i] = {glm::mix(rise.x, rise.y, within.y) * pixelsPerMetre_.x, 0,
                             (rows.y - rows.x) * pixelsPerMetre_.y};
        }
    }

    [[nodiscard]] Interval heightsOver(const Bounds& region) const override {
        constexpr double mostPixelsToScan = 1 << 14;
        const double rounding = 1e-9 * std::max(std::abs(box_.low.y), std::abs(box_.high.y));
        const glm::ivec2 low = inImage(glm::floor(pixelAt(region.low)));
        const glm::ivec2 high = inImage(glm::ceil(pixelAt(region.high)));
        Interval range{std::min(box_.low.y, box_.high.y), std::max(box_.low.y, box_.high.y)};
        if (static_cast<double>(high.x - low.x + 1) * (high.y - low.y + 1) <= mostPixelsToScan) {
            std::swap(range.low, range.high);
            for (int row = low.y; row <= high.y; ++row)
                for (int column = low.x; column <= high.x; ++column)
                    range = {std::min(range.low, heightOf(column, row)), std::max(range.high, heightOf(column, row))};
        }
        return {range.low - rounding, range.high + rounding};
    }

    std::shared_ptr<const HeightImage> image_;
    Bounds box_;
    glm::ivec2 last_;
    Vec2 pixelsPerMetre_;
};

} // namespace

SharedSource heightmapSource(const Expression& height, Matter matter) {
    return std::make_shared<ExpressionHeights>(height, matter);
}

SharedSource heightmapSource(std::shared_ptr<const HeightImage> image, const Bounds& box, Matter matter) {
    return std::make_shared<ImageHeights>(std::move(image), box, matter);
}

} // namespace mortise::volume
