#pragma once

#include "core/editing/prefab_commands.h"
#include "ui/browsers/asset_browser.h"

namespace mortise::ui {

class ViewArea;

/// A browser of things that become nodes. One that is dragged stands in the level already, and follows the mouse.
class PlacingBrowser : public AssetBrowser {
    Q_OBJECT

protected:
    PlacingBrowser(Session& session, const ViewArea& views, const QString& searchPrompt);

    /// Adds one node and selects it, after all that it needs. It may be called many times within one transaction.
    virtual void place(Workbench& bench, const std::string& name, const commands::Landing& landing) = 0;

    /// In the middle of the current view.
    void activated(const std::string& name) override;
    void draggedOver(const std::string& name, const std::optional<Pointer>& pointer) override;
    void dropped(const std::string& name, const Pointer& pointer) override;

private:
    struct Preview {
        std::vector<NodeKey> selectedBefore;
        NodeKey node = NodeKey::None;
    };

    const ViewArea& views_;
    std::optional<Preview> preview_;
};

} // namespace mortise::ui
