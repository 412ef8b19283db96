#include "ui/inspectors/patch_picture.h"

#include "ui/render/colours.h"

#include <algorithm>

namespace mortise::ui {
namespace {

/// Points are pixels, with a depth in pixels too.
class DepthCanvas {
public:
    explicit DepthCanvas(const QSize& size)
        : image(size, QImage::Format_RGB32),
          depths_(static_cast<std::size_t>(size.width()) * size.height(), std::numeric_limits<float>::max()) {
        image.fill(colours::drawingBoard);
    }

    void triangle(const Vec3& a, const Vec3& b, const Vec3& c, QRgb colour) {
        const Vec3 normal = glm::cross(b - a, c - a);
        const Vec2 last(image.width() - 1, image.height() - 1);
        const glm::ivec2 low(glm::clamp(Vec2(glm::min(a, glm::min(b, c))), Vec2(0), last));
        const glm::ivec2 high(glm::clamp(Vec2(glm::max(a, glm::max(b, c))), Vec2(0), last));
        // Faces step back by their slope, so that the edges on them show.
        const double bias = 0.5 + (std::abs(normal.x) + std::abs(normal.y)) / normal.z;
        for (int y = low.y; y <= high.y; ++y) {
            for (int x = low.x; x <= high.x; ++x) {
                const Vec2 p(x + 0.5, y + 0.5);
                const auto side = [&](const Vec3& u, const Vec3& v) {
                    return (v.x - u.x) * (p.y - u.y) - (v.y - u.y) * (p.x - u.x);
                };
                const Vec3 weights(side(b, c), side(c, a), side(a, b));
                if (weights.x >= 0 && weights.y >= 0 && weights.z >= 0)
                    plot(x, y, glm::dot(weights, Vec3(a.z, b.z, c.z)) / normal.z + std::min(bias, 6.0), colour);
            }
        }
    }

    void line(const Vec3& from, const Vec3& to, QRgb colour) {
        const int steps = 1 + static_cast<int>(std::min(glm::length(Vec2(to - from)), 20'000.0));
        for (int i = 0; i <= steps; ++i) {
            const Vec3 point = glm::mix(from, to, static_cast<double>(i) / steps);
            if (point.x >= 0 && point.y >= 0 && point.x < image.width() && point.y < image.height())
                plot(static_cast<int>(point.x), static_cast<int>(point.y), point.z, colour);
        }
    }

    QImage image;

private:
    void plot(int x, int y, double depth, QRgb colour) {
        float& nearest = depths_[static_cast<std::size_t>(y) * image.width() + x];
        if (depth < nearest) {
            nearest = static_cast<float>(depth);
            reinterpret_cast<QRgb*>(image.scanLine(y))[x] = colour;
        }
    }

    std::vector<float> depths_;
};

} // namespace

QImage pictureOf(std::span<const Patch> patches, const View& view, double pixelRatio) {
    // Twice as large, and shrunk, for smooth lines.
    const double scale = 2 * pixelRatio;
    const QSize size(static_cast<int>(view.size.x), static_cast<int>(view.size.y));
    DepthCanvas canvas(size * scale);
    for (const Patch& patch : patches) {
        std::vector<Vec3> points;
        points.reserve(patch.positions.size());
        for (const Vec3& position : patch.positions)
            points.push_back(scale * Vec3(view.project(position).value(),
                                          glm::dot(position - view.eye, view.forward) / view.metresPerPixel));
        for (const Patch::Triangle& triangle : patch.triangles) {
            const std::array corners{points[triangle.corners[0]], points[triangle.corners[1]],
                                     points[triangle.corners[2]]};
            const Vec3 away = glm::cross(corners[2] - corners[0], corners[1] - corners[0]);
            if (!(away.z > 0))
                continue;
            const double light = 0.72 + 0.28 * glm::dot(glm::normalize(away), Vec3(0.35, 0.7, 0.62));
            const glm::ivec3 colour(light * (triangle.flipped ? Vec3(255, 190, 190) : Vec3(225, 228, 234)));
            canvas.triangle(corners[0], corners[2], corners[1], qRgb(colour.r, colour.g, colour.b));
            for (std::size_t i = 0; i < 3; ++i)
                if (((triangle.outline >> i) & 1) != 0)
                    canvas.line(corners[i], corners[(i + 1) % 3], qRgb(10, 12, 20));
        }
    }
    QImage picture = canvas.image.scaled(size * pixelRatio, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    picture.setDevicePixelRatio(pixelRatio);
    return picture;
}

} // namespace mortise::ui
