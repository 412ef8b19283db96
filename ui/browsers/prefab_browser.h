#pragma once

#include "ui/browsers/placing_browser.h"

namespace mortise::ui {

/// The level's prefabs, then those of the user's library files, then the built-in ones. Placing one copies it into the
/// level.
class PrefabBrowser : public PlacingBrowser {
    Q_OBJECT

public:
    PrefabBrowser(Session& session, const ViewArea& views);

    /// Where `saveToLibrary` writes. All scene files in it are read.
    [[nodiscard]] static QString ownLibraryFolder();
    void saveToLibrary(const std::string& name);
    /// Remembered for later runs.
    void addLibrary(const QString& path);

protected:
    [[nodiscard]] std::vector<Asset> assets() override;
    [[nodiscard]] QImage thumbnail(const std::string& name, int side) override;
    void fillMenu(QMenu& menu, const std::string& name) override;
    void place(Workbench& bench, const std::string& name, const commands::Landing& landing) override;

private:
    struct Library {
        /// Empty for the built-in one.
        QString path;
        std::unique_ptr<const Document> document;
    };

    void readLibraries();
    /// The level, or the first library with a prefab of this name. Null if none has one.
    [[nodiscard]] const Document* holderOf(const std::string& name) const;
    void noteEdit();

    std::vector<Library> libraries_;
    /// The level's prefabs as the thumbnails show them.
    std::vector<SharedNode> pictured_;
};

} // namespace mortise::ui
