#pragma once

#include "core/document/error.h"
#include "core/document/scene.h"

namespace mortise {

class Document;

/// The images in some folders and WAD files, by the names that materials have for them.
class TextureCatalogue {
public:
    /// A WAD, or a folder with all images and WADs below it. Of equal names, the one added first counts.
    /// Throws `Error` if the source itself cannot be read.
    void add(const QString& source, Warnings& warnings);

    /// In any letter case, and however a file's name spells `*` and `+`. Paths are absolute.
    [[nodiscard]] const Material* find(const std::string& name) const;
    /// Under their paths from their sources. A normal map is part of the material that it belongs to.
    [[nodiscard]] const Materials& materials() const { return materials_; }

private:
    void addWad(const QString& path);
    void addImages(const QString& folder, const QStringList& paths);

    Materials materials_;
    std::map<QString, Material> byKey_;
};

/// Gives the materials that have no image the catalogue's of their name. Returns how many it found.
std::size_t findTextures(Materials& materials, const TextureCatalogue& catalogue);

/// The same for the materials whose texture cannot be read. Their paths start from `folder`.
std::size_t replaceBrokenTextures(Materials& materials, const std::string& folder, const TextureCatalogue& catalogue);

/// Where a map in `folder` has its textures: the WADs of its `wad` key that can be found, and a `textures` folder
/// beside it or beside its own. A WAD is also looked for by its bare name, in those places and in `hints`.
[[nodiscard]] QStringList textureSourcesOfMap(const Properties& worldKeys, const QString& folder,
                                              const QStringList& hints);

/// The sorted names of the materials with an image that cannot be read. In a level that has a `wad` key or texture
/// sources, those that are a name and nothing else count too, as a map's are until their images are found.
[[nodiscard]] std::vector<std::string> missingTextures(const Document& document);

} // namespace mortise
