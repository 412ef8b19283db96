#include "plugins/map/map_textures.h"

#include <QDirIterator>
#include <QImageReader>

namespace mortise {
namespace {

/// File names cannot hold `*`, so texture packs spell it and its like in several ways.
QString textureKey(QString name) {
    name = name.toLower().replace(u'\\', u'/');
    name.replace(QStringLiteral("star_"), QStringLiteral("*")).replace(u'#', u'*');
    name.replace(QStringLiteral("plus_"), QStringLiteral("+"));
    if (name.endsWith(u"_fbr"))
        name.chop(4);
    return name;
}

/// Files each image under its name, and under that name with each longer run of the folders above it.
void indexImages(const QString& folder, std::map<QString, QString>& images) {
    const QList<QByteArray> readable = QImageReader::supportedImageFormats();
    QStringList paths;
    for (QDirIterator files(folder, QDir::Files, QDirIterator::Subdirectories); files.hasNext();)
        if (const QFileInfo file = files.nextFileInfo(); readable.contains(file.suffix().toLower().toLatin1()))
            paths << QDir::cleanPath(file.absoluteFilePath());
    paths.sort();
    for (const QString& path : std::as_const(paths)) {
        const QString key = textureKey(path.left(path.lastIndexOf(u'.')));
        for (qsizetype slash = key.indexOf(u'/'); slash >= 0; slash = key.indexOf(u'/', slash + 1))
            images.emplace(key.mid(slash + 1), path);
    }
}

} // namespace

void findMapTextures(Materials& materials, const QStringList& folders, Warnings& warnings) {
    std::map<QString, QString> images;
    for (const QString& folder : folders) {
        if (QFileInfo(folder).isDir())
            indexImages(folder, images);
        else if (QFileInfo::exists(folder))
            warnings << Error::tr("%1 is not used: textures are read from folders, not from WAD files").arg(folder);
        else
            throw Error(Error::tr("the texture folder %1 does not exist").arg(folder));
    }

    int missing = 0;
    for (auto& [name, material] : materials) {
        const auto found = images.find(textureKey(QString::fromStdString(name)));
        if (found == images.end())
            ++missing;
        else
            material.texture = found->second.toStdString();
    }
    if (missing > 0 && !folders.isEmpty())
        warnings << Error::tr("no texture was found for %1 of %2 materials").arg(missing).arg(materials.size());
}

} // namespace mortise
