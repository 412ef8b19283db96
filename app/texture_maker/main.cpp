#include "app/texture_maker/patterns.h"

#include <QDir>
#include <QImage>

#include <iostream>

namespace mortise::textures {
namespace {

constexpr int colourSide = 512;
constexpr int normalSide = 256;

QRgb pixelOf(const Vec3& colour) {
    const glm::ivec3 bytes(glm::round(glm::clamp(colour, 0.0, 1.0) * 255.0));
    return qRgb(bytes.r, bytes.g, bytes.b);
}

template <typename Colour>
QImage painted(int side, const Colour& colourAt) {
    QImage image(side, side, QImage::Format_RGB32);
    for (int y = 0; y < side; ++y)
        for (int x = 0; x < side; ++x)
            image.setPixel(x, y, pixelOf(colourAt((Vec2(x, y) + 0.5) / static_cast<double>(side))));
    return image;
}

/// Green points up the image.
Vec3 normalColour(const Pattern& pattern, const Vec2& at) {
    constexpr double reach = 0.6 / normalSide;
    const auto slope = [&](const Vec2& along) {
        return (pattern.at(at + along * reach).height - pattern.at(at - along * reach).height) / 1000 / (2 * reach);
    };
    return glm::normalize(Vec3(-slope({1, 0}), slope({0, 1}), 1)) * 0.5 + 0.5;
}

bool save(const Pattern& pattern, const QDir& folder) {
    const QString stem = folder.filePath(pattern.name);
    return painted(colourSide, [&](const Vec2& at) { return pattern.at(at).colour; })
               .save(stem + ".jpg", nullptr, 78) &&
           painted(normalSide, [&](const Vec2& at) {
               return normalColour(pattern, at);
           }).save(stem + "-normal.jpg", nullptr, 91);
}

} // namespace
} // namespace mortise::textures

int main(int argc, char** argv) {
    if (argc != 2) {
        std::cerr << "Usage: texture-maker FOLDER\n";
        return 2;
    }
    for (const mortise::textures::Pattern& pattern : mortise::textures::patterns()) {
        if (!mortise::textures::save(pattern, QDir(QString::fromLocal8Bit(argv[1])))) {
            std::cerr << argv[1] << ": the texture " << pattern.name << " cannot be written\n";
            return 1;
        }
    }
    return 0;
}
