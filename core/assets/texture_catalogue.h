#pragma once

#include "core/document/error.h"
#include "core/document/scene.h"

namespace mortise {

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

/// Where a map in `folder` has its textures: the WADs of its `wad` key that can be found, and a `textures` folder
/// beside it or beside its own. A WAD is also looked for by its bare name, in those places and in `hints`.
[[nodiscard]] QStringList textureSourcesOfMap(const Properties& worldKeys, const QString& folder,
                                              const QStringList& hints);

/// Whether the material names an image that cannot be read. Its paths must be absolute.
[[nodiscard]] bool hasBrokenImage(const Material& material);
/// Whether a material is a name alone, as a map's are until their images are found.
[[nodiscard]] bool isOnlyAName(const Material& material);

} // namespace mortise
