#include "core/assets/wad_file.h"

#include "core/document/error.h"
#include "core/document/input_files.h"
#include "core/document/input_limits.h"
#include "core/document/paths.h"

#include <QDir>
#include <QtEndian>

#include <array>
#include <cstring>

namespace mortise {
namespace {

constexpr qint64 wadHeaderSize = 12;
constexpr qint64 wadEntrySize = 32;
constexpr qint64 paletteSize = 768;
constexpr char quakeTexture = 'D';
constexpr char halfLifeTexture = 'C';

/// A texture starts with its name, its width and height, and where each of its four mip levels is.
constexpr qint64 widthAt = 16;
constexpr qint64 heightAt = 20;
constexpr qint64 firstLevelAt = 24;
constexpr qint64 lastLevelAt = 36;
constexpr qint64 textureHeaderSize = 40;
constexpr qint64 longestSide = 8192;

qint64 wordAt(const QByteArray& bytes, qint64 place) {
    return qFromLittleEndian<quint32>(bytes.constData() + place);
}

QSize sizeInHeader(const QByteArray& texture) {
    if (texture.size() < textureHeaderSize ||
        std::max(wordAt(texture, widthAt), wordAt(texture, heightAt)) > longestSide)
        return {};
    return {static_cast<int>(wordAt(texture, widthAt)), static_cast<int>(wordAt(texture, heightAt))};
}

/// Empty if there are too few bytes.
QList<QRgb> paletteIn(const QByteArray& bytes) {
    QList<QRgb> colours;
    for (qsizetype i = 0; i < paletteSize && bytes.size() >= paletteSize; i += 3)
        colours << qRgb(bytes[i], bytes[i + 1], bytes[i + 2]);
    return colours;
}

/// Quake's palette is a run of colour ramps. These few stops of them give a close likeness.
QList<QRgb> likenessOfQuakePalette() {
    static constexpr std::array<std::pair<int, QRgb>, 52> stops{
        {{0, 0x000000},   {15, 0xececec},  {16, 0x100c08},  {24, 0x543c1c},  {31, 0x907024},  {32, 0x0c0c10},
         {39, 0x484868},  {47, 0x8c8ccc},  {48, 0x000000},  {56, 0x383808},  {63, 0x6c6c10},  {64, 0x080000},
         {79, 0x800000},  {80, 0x141400},  {87, 0x584408},  {95, 0xb06824},  {96, 0x241408},  {105, 0xa05034},
         {111, 0xfff41c}, {112, 0x0c0800}, {117, 0x543824}, {127, 0xe4b498}, {128, 0xac8ca4}, {135, 0x604048},
         {143, 0x100808}, {144, 0xbc74a0}, {151, 0x6c3c4c}, {159, 0x100808}, {160, 0xdcc4bc}, {167, 0x7c6454},
         {175, 0x100c08}, {176, 0x70847c}, {191, 0x080c08}, {192, 0xfff41c}, {199, 0x8c7408}, {207, 0x0c0800},
         {208, 0x0000ff}, {215, 0x303090}, {223, 0x0c0c10}, {224, 0x2c0000}, {233, 0xc44c1c}, {239, 0xf8d48c},
         {240, 0xa87c3c}, {243, 0xe8e458}, {244, 0x80c0ff}, {246, 0xd8ffff}, {247, 0x680000}, {251, 0xff0000},
         {252, 0xfff494}, {253, 0xfff8c8}, {254, 0xffffff}, {255, 0xa05c54}}};
    QList<QRgb> colours{qRgb(0, 0, 0)};
    for (std::size_t stop = 1; stop < stops.size(); ++stop) {
        const auto [first, from] = stops[stop - 1];
        const auto [last, to] = stops[stop];
        for (int step = 1, steps = last - first; step <= steps; ++step) {
            const auto between = [&](int a, int b) { return a + (b - a) * step / steps; };
            colours << qRgb(between(qRed(from), qRed(to)), between(qGreen(from), qGreen(to)),
                            between(qBlue(from), qBlue(to)));
        }
    }
    return colours;
}

} // namespace

WadFile::WadFile(const QString& path) : path_(path) {
    QFile file(path);
    openToRead(file);
    const QByteArray header = file.read(wadHeaderSize);
    ownPalettes_ = header.startsWith("WAD3");
    if (header.size() < wadHeaderSize || (!ownPalettes_ && !header.startsWith("WAD2")))
        throw Error(Error::tr("this is no WAD2 or WAD3 file")).at(path);
    const qint64 directorySize = wordAt(header, 4) * wadEntrySize;
    if (wordAt(header, 8) + directorySize > file.size() || !file.seek(wordAt(header, 8)))
        throw Error(Error::tr("the file ends before its directory does")).at(path);

    if (wordAt(header, 4) > limits::entriesPerWad)
        throw Error(Error::tr("it passes the limit of %1 entries a WAD").arg(limits::entriesPerWad)).at(path);
    const QByteArray directory = file.read(directorySize);
    for (qint64 entry = 0; entry + wadEntrySize <= directory.size(); entry += wadEntrySize) {
        const Lump lump{wordAt(directory, entry), std::min(wordAt(directory, entry + 4), file.size())};
        const char type = directory[entry + 12];
        const char* spelling = directory.constData() + entry + 16;
        const QString name = QString::fromLatin1(spelling, static_cast<qsizetype>(qstrnlen(spelling, 16)));
        const bool isTexture = type == quakeTexture || (ownPalettes_ && type == halfLifeTexture);
        if (isTexture && !name.isEmpty() && !textures_.contains(name.toLower())) {
            names_ << name;
            textures_.insert(name.toLower(), lump);
        } else if (name.toLower() == u"palette") {
            palette_ = lump;
        }
    }
}

QSize WadFile::size(const QString& name) const {
    const Lump lump = textures_.value(name.toLower());
    return sizeInHeader(bytesOf({lump.start, std::min(lump.size, textureHeaderSize)}));
}

QImage WadFile::image(const QString& name) const {
    const QByteArray bytes = bytesOf(textures_.value(name.toLower()));
    const QSize size = sizeInHeader(bytes);
    const qint64 area = qint64{size.width()} * size.height();
    if (size.isEmpty() || wordAt(bytes, firstLevelAt) + area > bytes.size())
        return {};
    // In WAD3, the smallest level is followed by a count of two bytes, and then by the colours.
    QList<QRgb> palette =
        ownPalettes_ ? paletteIn(bytes.mid(wordAt(bytes, lastLevelAt) + area / 64 + 2)) : sharedPalette();
    if (palette.isEmpty())
        return {};
    const bool masked = name.startsWith(u'{');
    if (masked)
        palette.back() = qRgba(0, 0, 0, 0);

    QImage indexed(size, QImage::Format_Indexed8);
    indexed.setColorTable(palette);
    const char* texels = bytes.constData() + wordAt(bytes, firstLevelAt);
    for (int row = 0; row < size.height(); ++row)
        std::memcpy(indexed.scanLine(row), texels + row * size.width(), size.width());
    return indexed.convertToFormat(masked ? QImage::Format_ARGB32 : QImage::Format_RGB32);
}

QByteArray WadFile::bytesOf(const Lump& lump) const {
    QFile file(path_);
    return lump.size > 0 && file.open(QIODevice::ReadOnly) && file.seek(lump.start) ? file.read(lump.size)
                                                                                    : QByteArray();
}

/// The file's own, or else the game's from where games keep it.
QList<QRgb> WadFile::sharedPalette() const {
    QList<QRgb> palette = paletteIn(bytesOf(palette_));
    const QDir folder = QFileInfo(path_).absoluteDir();
    for (const char* place : {"palette.lmp", "gfx/palette.lmp", "../palette.lmp", "../gfx/palette.lmp"})
        if (QFile file(locatedPath(folder.filePath(place))); palette.isEmpty() && file.open(QIODevice::ReadOnly))
            palette = paletteIn(file.read(paletteSize));
    return palette.isEmpty() ? likenessOfQuakePalette() : palette;
}

} // namespace mortise
