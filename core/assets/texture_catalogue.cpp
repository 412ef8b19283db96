#include "core/assets/texture_catalogue.h"

#include "core/assets/images.h"
#include "core/assets/property_values.h"
#include "core/assets/wad_file.h"
#include "core/document/document.h"
#include "core/document/paths.h"

#include <QDirIterator>

#include <set>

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

QString withoutExtension(const QString& path) {
    return path.left(path.lastIndexOf(u'.'));
}

/// The key of the image that goes with this one as its normal map, as texture packs name them.
QString normalMapKey(QString key, const std::map<QString, QString>& images) {
    for (const QString ending : {"_d", "_diff", "_diffuse", "_color", "_albedo", "_basecolor"})
        if (key.endsWith(ending) && !images.contains(key + "_n"))
            key.chop(ending.size());
    for (const char* ending : {"_n", "_norm", "_normal", "_normalgl", "_local"})
        if (images.contains(key + ending))
            return key + ending;
    return {};
}

/// Empty if it is in none of the places where a map's compilers would look.
QString wadNamed(const QFileInfo& named, const QStringList& bases) {
    for (const QString& base : bases)
        for (const QString& path : {named.filePath(), named.fileName(), "wads/" + named.fileName()})
            if (QString found = locatedPath(QDir::cleanPath(QDir(base).filePath(path))); QFileInfo(found).isFile())
                return found;
    return {};
}

bool isBrokenImage(const std::string& image, const std::string& folder) {
    return !image.empty() && !imageSize(rebasedPath(image, folder, {}));
}

} // namespace

void TextureCatalogue::add(const QString& source, Warnings& warnings) {
    const QFileInfo place(locatedPath(source));
    const QString path = QDir::cleanPath(place.absoluteFilePath());
    if (place.isFile())
        return addWad(path);
    if (!place.isDir())
        throw Error(Error::tr("the texture folder %1 does not exist").arg(source));

    QStringList images;
    QStringList wads;
    for (QDirIterator files(path, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        const QString file = files.next();
        if (hasImageExtension(file))
            images << file;
        else if (file.endsWith(u".wad", Qt::CaseInsensitive))
            wads << file;
    }
    images.sort();
    wads.sort();
    addImages(path, images);
    for (const QString& wad : std::as_const(wads)) {
        try {
            addWad(wad);
        } catch (const Error& error) {
            warnings << error.message();
        }
    }
}

const Material* TextureCatalogue::find(const std::string& name) const {
    QString key = textureKey(QString::fromStdString(name));
    auto found = byKey_.find(key);
    // Doom 3 spells out the folder that Quake 3 implies, and the source may have another name.
    if (found == byKey_.end() && key.startsWith(u"textures/"))
        found = byKey_.find(key.section(u'/', 1));
    return found == byKey_.end() ? nullptr : &found->second;
}

void TextureCatalogue::addWad(const QString& path) {
    const WadFile wad(path);
    for (const QString& name : wad.names()) {
        const Material material{.texture = (path + u'#' + name).toStdString()};
        if (byKey_.emplace(textureKey(name), material).second)
            materials_.emplace(name.toStdString(), material);
    }
}

void TextureCatalogue::addImages(const QString& folder, const QStringList& paths) {
    std::map<QString, QString> images;
    for (const QString& path : paths)
        images.emplace(textureKey(withoutExtension(path)), path);
    std::set<QString> normalMaps;
    for (const auto& [key, path] : images)
        normalMaps.insert(normalMapKey(key, images));

    for (const auto& [key, path] : images) {
        Material material{.texture = path.toStdString()};
        if (const QString normalMap = normalMapKey(key, images); !normalMap.isEmpty())
            material.normalMap = images.at(normalMap).toStdString();
        // Under its name, and under that name with each longer run of the folders above it.
        for (qsizetype slash = key.indexOf(u'/'); slash >= 0; slash = key.indexOf(u'/', slash + 1))
            byKey_.emplace(key.mid(slash + 1), material);
        if (!normalMaps.contains(key))
            materials_.emplace(withoutExtension(QDir(folder).relativeFilePath(path)).toStdString(), material);
    }
}

std::size_t findTextures(Materials& materials, const TextureCatalogue& catalogue) {
    std::size_t count = 0;
    for (auto& [name, material] : materials) {
        const Material* found = material.texture.empty() && !material.color ? catalogue.find(name) : nullptr;
        if (!found)
            continue;
        material.texture = found->texture;
        if (material.normalMap.empty())
            material.normalMap = found->normalMap;
        ++count;
    }
    return count;
}

std::size_t replaceBrokenTextures(Materials& materials, const std::string& folder, const TextureCatalogue& catalogue) {
    std::size_t count = 0;
    for (auto& [name, material] : materials) {
        if (!isBrokenImage(material.texture, folder))
            continue;
        const Material* found = catalogue.find(name);
        if (!found && isImageFile(material.texture))
            found =
                catalogue.find(QFileInfo(QString::fromStdString(material.texture)).completeBaseName().toStdString());
        if (found) {
            material.texture = found->texture;
            if (isBrokenImage(material.normalMap, folder) && !found->normalMap.empty())
                material.normalMap = found->normalMap;
            ++count;
        }
    }
    return count;
}

QStringList textureSourcesOfMap(const Properties& worldKeys, const QString& folder, const QStringList& hints) {
    const QStringList bases{folder, folder + "/.."};
    QStringList sources;
    for (const auto& [key, value] : worldKeys) {
        if (!QStringList{"wad", "_wad"}.contains(QString::fromStdString(key), Qt::CaseInsensitive))
            continue;
        for (const QString& entry :
             QString::fromStdString(value).replace(u'\\', u'/').split(u';', Qt::SkipEmptyParts)) {
            if (const QString found = wadNamed(QFileInfo(entry.trimmed()), bases + hints); !found.isEmpty())
                sources << found;
        }
    }
    for (const QString& base : bases)
        if (const QString textures = locatedPath(QDir::cleanPath(base + "/textures")); QFileInfo(textures).isDir())
            sources << textures;
    sources.removeDuplicates();
    return sources;
}

std::vector<std::string> missingTextures(const Document& document) {
    const bool namesImages = !document.settings().textureSources.empty() || valueOf(document.properties(), "wad");
    std::vector<std::string> names;
    for (const auto& [name, material] : document.materials())
        if (isBrokenImage(material.texture, document.folder()) ||
            isBrokenImage(material.normalMap, document.folder()) || (namesImages && material == Material{}))
            names.push_back(name);
    return names;
}

} // namespace mortise
