#include "ui/browsers/placing_browser.h"

#include "ui/viewport/view_area.h"
#include "ui/viewport/viewport.h"
#include "ui/window/session.h"

namespace mortise::ui {

PlacingBrowser::PlacingBrowser(Session& session, const ViewArea& views, const QString& searchPrompt)
    : AssetBrowser(session, searchPrompt, 58), views_(views) {}

void PlacingBrowser::activated(const std::string& name) {
    const View view = views_.current().view();
    dropped(name, {view, view.size / 2.0});
}

void PlacingBrowser::draggedOver(const std::string& name, const std::optional<Pointer>& pointer) {
    if (!pointer && !preview_)
        return;
    // The last preview goes first, or the pointer would land on it.
    session().run([&](Workbench& bench) {
        if (!pointer) {
            bench.document.cancel();
            bench.selection.set(std::exchange(preview_, std::nullopt)->selectedBefore);
        } else if (!preview_) {
            preview_ = Preview{bench.selection.nodes()};
            bench.document.begin({});
        } else if (bench.document.contains(preview_->node)) {
            bench.document.apply({}, {RemoveNode{preview_->node}});
        }
    });
    if (pointer)
        session().run([&](Workbench& bench) {
            place(bench, name, commands::landingUnder(bench, *pointer));
            preview_->node = bench.selection.nodes().front();
        });
}

void PlacingBrowser::dropped(const std::string& name, const Pointer& pointer) {
    session().runAsOneStep(tr("Place %1").arg(inQuotes(name)),
                           [&](Workbench& bench) { place(bench, name, commands::landingUnder(bench, pointer)); });
    views_.current().setFocus();
}

} // namespace mortise::ui
