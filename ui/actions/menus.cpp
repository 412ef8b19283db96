#include "ui/actions/menus.h"

#include "ui/window/main_window.h"
#include "ui/window/session.h"

#include <QMenuBar>

namespace mortise::ui {

Menus::Menus(MainWindow& window) : window_(window), session_(window.session()), table_(window.actionTable()) {}

void Menus::addAll() {
    addFileMenu();
    addEditMenu();
    addSelectMenu();
    addCreateMenu();
    addToolsMenu();
    addBrushMenu();
    addSurfaceMenu();
    addViewMenu();
    addWindowMenu();
    addHelpMenu();
}

void Menus::fillContextMenu(QMenu& menu) const {
    const char* ids =
        session_.selection().nodes().empty()
            ? "tool.draw tool.stairs create.light create.start | edit.paste select.all | view.frameAll view.showAll"
            : "brush.add brush.subtract brush.intersect | edit.duplicate edit.delete edit.rename edit.group "
              "edit.ungroup prefab.make | "
              "brush.hollow brush.convert create.array create.mirror | view.frame view.hide view.isolate view.showAll";
    table_.addTo(menu, ids);
}

void Menus::addCommand(ActionTable::Spec spec, Needs needs, std::function<void(Workbench&)> command) {
    if (needs != Needs::Nothing)
        spec.enabled = [&session = session_, needs] {
            return needs == Needs::Nodes ? !session.selection().nodes().empty() : !session.selection().empty();
        };
    table_.add(std::move(spec), [&session = session_, command = std::move(command)] { session.run(command); });
}

void Menus::addTool(ActionTable::Spec spec, ToolKind tool) {
    spec.checked = [&session = session_, tool] { return session.editor().tool() == tool; };
    table_.add(std::move(spec), [&session = session_, tool] {
        session.editor().setTool(tool);
        Q_EMIT session.changed();
    });
}

QMenu* Menus::beginMenu(const QString& title) {
    QMenu* menu = window_.menuBar()->addMenu(title);
    table_.setMenu(menu);
    return menu;
}

} // namespace mortise::ui
