#include "core/assets/images.h"

#include "core/assets/wad_file.h"
#include "core/document/input_limits.h"
#include "core/document/paths.h"
#include "core/document/texture_projection.h"

#include <QBuffer>
#include <QDateTime>
#include <QFileInfo>
#include <QImageReader>
#include <QtEndian>

#include <stb/stb_image.h>

#include <mutex>

namespace mortise {
namespace {

struct ImagePlace {
    QString file;
    /// Empty unless the file is a WAD.
    QString lump;
};

qsizetype wadMarkIn(const QString& name) {
    return name.lastIndexOf(u".wad#", -1, Qt::CaseInsensitive);
}

ImagePlace placeOf(const std::string& name) {
    const QString text = QString::fromStdString(name);
    if (name.starts_with(builtinPrefix))
        return {":/builtin/textures/" + text.mid(builtinPrefix.size()) + ".jpg", {}};
    const qsizetype mark = wadMarkIn(text);
    return mark < 0 ? ImagePlace{locatedPath(text), {}}
                    : ImagePlace{locatedPath(text.left(mark + 4)), text.mid(mark + 5)};
}

/// A level asks for hundreds of textures of a few WADs, so directories are kept while their files stay the same.
std::shared_ptr<const WadFile> wadAt(const QString& path) {
    using Stamp = std::pair<QDateTime, qint64>;
    static std::mutex mutex;
    static std::map<QString, std::pair<Stamp, std::shared_ptr<const WadFile>>> known;
    const QFileInfo file(path);
    const Stamp now{file.lastModified(), file.size()};
    const std::scoped_lock lock(mutex);
    auto& [stamp, wad] = known[path];
    try {
        if (!wad || stamp != now)
            wad = std::make_shared<const WadFile>(path);
        stamp = now;
        return wad;
    } catch (const Error&) {
        return nullptr;
    }
}

/// Qt reads TGA only with a plugin, and then not the run-length coded files that games have.
bool isTarga(const QString& file) {
    return file.endsWith(u".tga", Qt::CaseInsensitive);
}

QSize targaSize(const QString& file) {
    QSize size;
    const bool known = stbi_info(QFile::encodeName(file).constData(), &size.rwidth(), &size.rheight(), nullptr) != 0;
    return known ? size : QSize();
}

QImage loadTarga(const QString& file) {
    QSize size;
    stbi_uc* texels = stbi_load(QFile::encodeName(file).constData(), &size.rwidth(), &size.rheight(), nullptr, 4);
    return texels ? QImage(texels, size.width(), size.height(), QImage::Format_RGBA8888, stbi_image_free, texels)
                  : QImage();
}

QSize claimedSizeAt(const ImagePlace& place) {
    if (place.lump.isEmpty())
        return isTarga(place.file) ? targaSize(place.file) : QImageReader(place.file).size();
    const auto wad = wadAt(place.file);
    return wad ? wad->size(place.lump) : QSize();
}

/// Empty past the limit, so that a damaged header cannot ask for all memory.
QSize sizeAt(const ImagePlace& place) {
    const QSize size = QFileInfo(place.file).isFile() ? claimedSizeAt(place) : QSize();
    return qint64{size.width()} * size.height() <= limits::texelsPerImage ? size : QSize();
}

/// Drops the chunks that speak of gamma, colour profiles, oblong texels and animation. Engines ignore them, as the
/// viewport does, and glTF asks that they are not there.
QByteArray plainPng(const QByteArray& png) {
    constexpr qsizetype signatureSize = 8;
    // A chunk is its length, its type, its data and a checksum.
    constexpr qsizetype framing = 12;
    static const QByteArrayList unwanted{"gAMA", "cHRM", "iCCP", "cICP", "acTL", "fcTL", "fdAT"};
    QByteArray plain = png.left(signatureSize);
    for (qsizetype at = signatureSize; at + framing <= png.size();) {
        const QByteArray chunk = png.mid(at, framing + qFromBigEndian<quint32>(png.constData() + at));
        const QByteArray type = chunk.mid(4, 4);
        if (!unwanted.contains(type) && (type != "pHYs" || chunk.mid(8, 4) == chunk.mid(12, 4)))
            plain += chunk;
        at += chunk.size();
    }
    return plain;
}

} // namespace

QImage loadImage(const std::string& name) {
    const ImagePlace place = placeOf(name);
    if (sizeAt(place).isEmpty())
        return {};
    if (place.lump.isEmpty())
        return isTarga(place.file) ? loadTarga(place.file) : QImage(place.file);
    const auto wad = wadAt(place.file);
    return wad ? wad->image(place.lump) : QImage();
}

std::optional<Vec2> imageSize(const std::string& name) {
    const QSize size = name.empty() ? QSize() : sizeAt(placeOf(name));
    return size.isEmpty() ? std::nullopt : std::optional(Vec2(size.width(), size.height()));
}

QString fileOfImage(const std::string& name) {
    return name.starts_with(builtinPrefix) ? QString() : placeOf(name).file;
}

bool isImageFile(const std::string& name) {
    return !name.starts_with(builtinPrefix) && wadMarkIn(QString::fromStdString(name)) < 0;
}

bool hasImageExtension(const QString& path) {
    static const QList<QByteArray> readable = QImageReader::supportedImageFormats();
    return isTarga(path) || readable.contains(QFileInfo(path).suffix().toLower().toLatin1());
}

bool hasHoles(const QImage& image) {
    if (!image.hasAlphaChannel())
        return false;
    const QImage alpha = image.convertToFormat(QImage::Format_Alpha8);
    for (int row = 0; row < alpha.height(); ++row)
        if (*std::min_element(alpha.scanLine(row), alpha.scanLine(row) + alpha.width()) < 128)
            return true;
    return false;
}

EncodedImage encodeImage(const std::string& name) {
    const QImage image = loadImage(name);
    if (image.isNull())
        return {};
    EncodedImage encoded{.hasHoles = hasHoles(image)};
    QFile file(placeOf(name).file);
    const QByteArray kind = QImageReader::imageFormat(file.fileName());
    encoded.jpeg = kind == "jpeg";
    if ((kind == "png" || encoded.jpeg) && file.open(QIODevice::ReadOnly)) {
        encoded.bytes = file.readAll();
    } else {
        QBuffer buffer(&encoded.bytes);
        image.save(&buffer, encoded.jpeg ? "JPEG" : "PNG");
    }
    if (!encoded.jpeg)
        encoded.bytes = plainPng(encoded.bytes);
    return encoded;
}

Material withAbsolutePaths(Material material, const std::string& folder) {
    for (std::string* image : {&material.texture, &material.normalMap})
        *image = rebasedPath(*image, folder, {});
    return material;
}

UvUnits UvUnits::of(const Material& material) {
    return {imageSize(material.texture).value_or(Vec2(assumedTextureSize)), material.textureScale};
}

UvUnits uvUnitsOf(const Materials& materials, const std::string& name, const std::string& folder) {
    const auto found = materials.find(name);
    return UvUnits::of(found == materials.end() ? Material{} : withAbsolutePaths(found->second, folder));
}

} // namespace mortise
