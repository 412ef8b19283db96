#pragma once

#include "core/assets/entity_classes.h"
#include "ui/browsers/placing_browser.h"

namespace mortise::ui {

/// The classes of entity: the built-in ones and those of the level's FGD files. One with brushes makes a model.
class EntityBrowser : public PlacingBrowser {
    Q_OBJECT

public:
    EntityBrowser(Session& session, const ViewArea& views);

    void addDefinitions(const QString& path);

protected:
    [[nodiscard]] std::vector<Asset> assets() override;
    [[nodiscard]] QImage thumbnail(const std::string& name, int side) override;
    void fillMenu(QMenu& menu, const std::string& name) override;
    void activated(const std::string& name) override;
    void place(Workbench& bench, const std::string& name, const commands::Landing& landing) override;

private:
    [[nodiscard]] EntityClass classNamed(const std::string& name) const;
};

} // namespace mortise::ui
