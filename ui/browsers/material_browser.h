#pragma once

#include "core/assets/texture_catalogue.h"
#include "ui/browsers/asset_browser.h"

class QComboBox;

namespace mortise {
struct Workbench;
}

namespace mortise::ui {

/// The level's materials, then the images of its texture folders and WADs, then the built-in ones. A material that is
/// not the level's becomes so when it is chosen.
class MaterialBrowser : public AssetBrowser {
    Q_OBJECT

public:
    explicit MaterialBrowser(Session& session);

    /// Offers the images of a folder or a WAD, and gives them to the materials that lack theirs.
    void addSource(const QString& path);

protected:
    [[nodiscard]] std::vector<Asset> assets() override;
    [[nodiscard]] QImage thumbnail(const std::string& name, int side) override;
    void fillMenu(QMenu& menu, const std::string& name) override;
    void clicked(const std::string& name) override;
    void activated(const std::string& name) override;
    void draggedOver(const std::string& name, const std::optional<Pointer>& pointer) override;
    void dropped(const std::string& name, const Pointer& pointer) override;

private:
    void readSources();
    [[nodiscard]] Material materialNamed(const std::string& name) const;
    /// Makes the material the level's and the one to draw and paint with, in one undo step with `use`.
    void take(const std::string& name, const std::function<void(Workbench&)>& use);
    void edit(const std::string& name);
    void addNewMaterial();
    void followChosen();

    QComboBox* scope_;
    /// What `catalogue_` was read from.
    std::vector<std::string> sources_;
    TextureCatalogue catalogue_;
    std::string chosen_;
};

} // namespace mortise::ui
