#pragma once

#include "core/document/scene.h"

#include <QByteArray>

class QImage;

/// Images by the names that materials give them, with any path made absolute. Any thread may read them.
namespace mortise {

/// Null if it is missing, damaged or too large.
[[nodiscard]] QImage loadImage(const std::string& name);
/// In texels, without reading them all. Nothing if it is missing or damaged.
[[nodiscard]] std::optional<Vec2> imageSize(const std::string& name);
/// The file on disk that holds it. Empty for one that is built in.
[[nodiscard]] QString fileOfImage(const std::string& name);
/// Whether the image is all of that file, so that other programs can find it by its name.
[[nodiscard]] bool isImageFile(const std::string& name);
/// Whether a file's name says that it is an image.
[[nodiscard]] bool hasImageExtension(const QString& path);

/// An image as any program reads it.
struct EncodedImage {
    /// Empty if it is missing or damaged.
    QByteArray bytes;
    /// Otherwise PNG.
    bool jpeg = false;
    /// Whether some texels are more than half transparent.
    bool hasHoles = false;
};

/// PNG and JPEG files keep their compressed texels, and all else becomes PNG.
[[nodiscard]] EncodedImage encodeImage(const std::string& name);
[[nodiscard]] bool hasHoles(const QImage& image);

/// The material with its images named so that no folder is needed.
[[nodiscard]] Material withAbsolutePaths(Material material, const std::string& folder);

/// What a face's texture coordinates are divided by to count repeats of the image.
struct UvUnits {
    /// The material's paths must be absolute.
    [[nodiscard]] static UvUnits of(const Material& material);
    [[nodiscard]] Vec2 perRepeat(bool inTexels) const { return inTexels ? texels : Vec2(scale); }

    Vec2 texels{1};
    double scale = 1;
};

/// Of a scene's material, or of one that the scene does not define.
[[nodiscard]] UvUnits uvUnitsOf(const Materials& materials, const std::string& name, const std::string& folder);

} // namespace mortise
